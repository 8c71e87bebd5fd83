"""JSON data into a bowtie."""

from graphlib import CycleError, TopologicalSorter
from typing import Any

from faulttree.studies.bowtie.document import LISTS, Bowtie
from faulttree.studies.bowtie.escalation import MOST_ON_A_BARRIER
from faulttree.studies.bowtie.parts import LEAF_KINDS, Cause, Consequence, Escalation
from faulttree.studies.fields import LARGEST_AMOUNT, Fields, as_name, as_number, as_text, list_of
from faulttree.studies.settings import read_settings
from faulttree.studies.tree.document import Node
from faulttree.studies.tree.reading import read_node
from topaas.i18n import gettext as _

MOST = {"causes": 100, "barriers": 300, "consequences": 50, "escalations": 100}
LARGEST_FACTOR = 1e12


def read(data: Any) -> Bowtie:
    """Raises InvalidInputError with every fault under its path."""
    fields = Fields(data)
    bowtie = Bowtie(
        central_event=fields.required("central_event", as_name, ""),
        causes=tuple(map(_cause, fields.objects("causes"))),
        barriers=tuple(map(_leaf, fields.objects("barriers"))),
        consequences=tuple(map(_consequence, fields.objects("consequences"))),
        escalations=tuple(map(_escalation, fields.objects("escalations"))),
        **read_settings(fields),
    )
    if not bowtie.causes:
        fields.refuse("causes", _("A bowtie needs at least one cause."))
    if bowtie.formulas == "pairs":
        fields.refuse("formulas", _("A bowtie does not take the formulas for pairs. Choose others."))
    for key, most in MOST.items():
        if len(getattr(bowtie, key)) > most:
            fields.refuse(key, _("A bowtie has at most %(most)s of these.") % {"most": most})
    fields.refuse_the_rest()
    fields.raise_errors()
    # Each check counts on the ones before it.
    for check in (_check_names, _check_references, _check_escalations):
        check(bowtie, fields)
        fields.raise_errors()
    return bowtie


def _leaf(fields: Fields) -> Node:
    node = read_node(fields)
    if node.kind and node.kind not in LEAF_KINDS:
        fields.refuse("kind", _("Choose one of: %(choices)s.") % {"choices": ", ".join(LEAF_KINDS)})
    return node


def _barriers(fields: Fields) -> tuple[str, ...]:
    return fields.optional("barriers", list_of(as_name)) or ()


def _cause(fields: Fields) -> Cause:
    barriers = _barriers(fields)
    return Cause(_leaf(fields), barriers)


def _consequence(fields: Fields) -> Consequence:
    name, description = fields.name(), fields.optional("description", as_text) or ""
    consequence = Consequence(name, description, fields.optional("damage", _as_damage), _barriers(fields))
    fields.refuse_the_rest()
    return consequence


def _escalation(fields: Fields) -> Escalation:
    escalation = Escalation(
        fields.name(),
        fields.required("barrier", as_name, ""),
        fields.required("factor", _as_factor, 1.0),
        fields.optional("description", as_text) or "",
        _barriers(fields),
    )
    fields.refuse_the_rest()
    return escalation


def _as_damage(value: Any) -> float:
    if not 0 <= (damage := as_number(value)) <= LARGEST_AMOUNT:
        raise ValueError(_("The damage is an amount from 0 to 1e15."))
    return damage


def _as_factor(value: Any) -> float:
    if not 1 <= (factor := as_number(value)) <= LARGEST_FACTOR:
        raise ValueError(_("An escalation factor is from 1 to 1e12: it cannot make a barrier better."))
    return factor


def _check_names(bowtie: Bowtie, fields: Fields) -> None:
    seen = {bowtie.central_event}
    for key in LISTS:
        for index, part in enumerate(getattr(bowtie, key)):
            if part.name in seen:
                message = _("“%(name)s” is defined twice. Rename or remove one.")
                fields.refuse(f"{key}.{index}.name", message % {"name": part.name})
            seen.add(part.name)


def _check_references(bowtie: Bowtie, fields: Fields) -> None:
    def refuse(owner: str, key: str, message: str, barrier: str = "") -> None:
        fields.refuse(f"{bowtie.paths[owner]}.{key}", message % {"name": owner, "barrier": barrier})

    defined = {barrier.name for barrier in bowtie.barriers}
    unknown = _("“%(name)s”: there is no barrier “%(barrier)s”.")
    for line in bowtie.lines:
        for name in dict.fromkeys(line.barriers):
            if name not in defined:
                refuse(line.name, "barriers", unknown, name)
            elif line.barriers.count(name) > 1:
                refuse(line.name, "barriers", _("“%(name)s” has the barrier “%(barrier)s” twice. Remove one."), name)
    for escalation in bowtie.escalations:
        if escalation.barrier not in defined:
            refuse(escalation.name, "barrier", unknown, escalation.barrier)
    for barrier in bowtie.barriers:
        if not bowtie.lines_with(barrier.name):
            refuse(barrier.name, "name", _("The barrier “%(name)s” stands on no line. Put it on one, or remove it."))


def _check_escalations(bowtie: Bowtie, fields: Fields) -> None:
    waits_for = {}
    for escalation in bowtie.escalations:
        guards = escalation.barriers
        waits_for[escalation.name] = [other.name for guard in guards for other in bowtie.escalations_on(guard)]
        if bowtie.escalations_on(escalation.barrier).index(escalation) == MOST_ON_A_BARRIER:
            message = _("“%(name)s”: one barrier takes at most %(most)s escalation factors.")
            values = {"name": escalation.name, "most": MOST_ON_A_BARRIER}
            fields.refuse(f"{bowtie.paths[escalation.name]}.barrier", message % values)
    try:
        TopologicalSorter(waits_for).prepare()
    except CycleError as error:
        name = error.args[1][0]
        message = _("“%(name)s”: a barrier cannot guard against its own escalation, not through other barriers either.")
        fields.refuse(f"{bowtie.paths[name]}.barriers", message % {"name": name})
