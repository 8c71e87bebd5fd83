"""What a reader should know about barriers that are not what they seem."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from faulttree.engine.problems import Remark
from faulttree.studies.bowtie.parts import Cause, identity_of
from faulttree.studies.bowtie.wiring import events_under
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree, place_of
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.bowtie.document import Bowtie


def notes_on_bowtie(bowtie: "Bowtie", tree: CompiledTree) -> list[Remark]:
    return [
        *_on_causes_per_demand(bowtie, tree),
        *_twice_on_a_line(bowtie),
        *_on_both_sides(bowtie),
        *_on_escalation(bowtie, tree),
        *_on_damage(bowtie),
        *_on_mitigating_software(bowtie, tree),
    ]


def unfit_causes(bowtie: "Bowtie", tree: CompiledTree) -> Iterator[Remark]:
    message = _(
        "A repaired component gives the share of time that it is down, which is far less than the probability that "
        "it fails in a period. As a cause, give that probability as a number, or use a component that is not "
        "repaired, with the period as the mission time."
    )
    for cause in bowtie.causes:
        if _kind_of(cause, tree) in ("revealed", "hidden"):
            yield Remark("cause_is_downtime", message, place_of(cause.name))


def _on_causes_per_demand(bowtie: "Bowtie", tree: CompiledTree) -> Iterator[Remark]:
    if names := [cause.name for cause in bowtie.causes if _kind_of(cause, tree) in ("task", "on_demand")]:
        message = _(
            "The figures of these causes are for one demand. With more in the period, they are too low: %(names)s."
        )
        yield Remark("cause_per_demand", message % {"names": listed(names)})


def _kind_of(cause: Cause, tree: CompiledTree) -> str:
    pk = cause.event.component
    return cause.event.kind if pk is None else tree.figures.components[pk].failure.kind


def _standing_on(cause: Cause) -> tuple[str, ...]:
    return cause.name, *cause.barriers


def _twice_on_a_line(bowtie: "Bowtie") -> Iterator[Remark]:
    message = _("On the line of “%(line)s”, “%(name)s” adds nothing: it is the same event as “%(other)s”.")
    for line in bowtie.lines:
        first = {}
        for name in _standing_on(line) if isinstance(line, Cause) else line.barriers:
            if (identity := identity_of(bowtie.leaves[name])) not in first:
                first[identity] = name
            else:
                values = {"line": line.name, "name": name, "other": first[identity]}
                yield Remark("same_event", message % values, place_of(name))


def _on_both_sides(bowtie: "Bowtie") -> Iterator[Remark]:
    left = {cause.name: {identity_of(bowtie.leaves[name]) for name in _standing_on(cause)} for cause in bowtie.causes}
    for name in dict.fromkeys(name for consequence in bowtie.consequences for name in consequence.barriers):
        if causes := [cause for cause, events in left.items() if identity_of(bowtie.leaves[name]) in events]:
            message = (
                _("“%(name)s” mitigates nothing: whatever causes the central event, it has then failed already.")
                if len(causes) == len(left)
                else _("“%(name)s” mitigates nothing after %(causes)s: it has then failed already.")
            )
            yield Remark("both_sides", message % {"name": name, "causes": listed(causes)}, place_of(name))


def _on_escalation(bowtie: "Bowtie", tree: CompiledTree) -> Iterator[Remark]:
    for escalation in bowtie.escalations:
        twins = [one.name for one in bowtie.barriers if escalation in bowtie.escalations_on(one.name)]
        if len(twins) > 1:
            message = _("“%(name)s” weakens all of %(barriers)s, since those are one event.")
            yield Remark("escalates_twins", message % {"name": escalation.name, "barriers": listed(twins)})
    weakened = [one.barrier for one in bowtie.wiring.escalated]
    on_a_line = {name for line in bowtie.lines for name in (line.name, *line.barriers)}
    pairs = [
        *(
            (one, name)
            for one in weakened
            for name, leaf in bowtie.leaves.items()
            if name in on_a_line and identity_of(leaf) != identity_of(bowtie.leaves[one])
        ),
        *((one.barrier, guard) for one in bowtie.escalations for guard in one.barriers),
    ]
    events = {name: set(events_under(tree.model, name)) for name in {name for pair in pairs for name in pair}}
    if names := list(dict.fromkeys(name for a, b in pairs if events[a] & events[b] for name in (a, b))):
        message = _(
            "%(names)s have software or hardware in common. An escalation factor adds a failure of its own barrier "
            "only. If it really weakens what they share, this is too optimistic: raise that figure instead."
        )
        yield Remark("escalation_not_shared", message % {"names": listed(names)})


def _on_mitigating_software(bowtie: "Bowtie", tree: CompiledTree) -> Iterator[Remark]:
    preventing = set(events_under(tree.model, bowtie.central_event))
    tasks = [barrier.name for barrier in bowtie.barriers if barrier.task is not None]
    if names := [name for name in tasks if not preventing.issuperset(events_under(tree.model, name))]:
        message = _(
            "The target, software's share, the uncertainty band and the ranking of answers are about the central "
            "event. For what these tasks do after it, see the worth of the barriers: %(names)s."
        )
        yield Remark("mitigating_software", message % {"names": listed(names)})


def _on_damage(bowtie: "Bowtie") -> Iterator[Remark]:
    names = [consequence.name for consequence in bowtie.consequences if consequence.damage is None]
    if 0 < len(names) < len(bowtie.consequences):
        message = _("The risk leaves out these consequences, which have no damage: %(names)s.")
        yield Remark("damage_missing", message % {"names": listed(names)})
