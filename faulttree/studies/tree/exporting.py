"""A compiled tree as a file for another tool, from which it can also be imported again."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

from faulttree.engine.elements import BasicEvent, Element, Formula, Gate
from faulttree.engine.formulas import formulas_label
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.quantities import Quantities, quantify
from faulttree.formats import write_mef
from faulttree.formats.draft import LINK
from faulttree.formats.mef.writer import writable_attributes
from faulttree.formats.sheet.writer import as_component, is_sheet_name, sheet_bytes, workbook_bytes
from faulttree.studies.naming import Names, listed
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.links import NO_LINK, NOTE_START, Link, TaskName, read_link
from faulttree.studies.tree.provenance import is_provisional, software_origins, source_text
from topaas.i18n import gettext as _
from topaas.tables.writer import Dialect
from topaas.tables.xlsx_writer import Sheet

FileType = Literal["xml", "csv", "xlsx"]
_Part = TypeVar("_Part", bound=Element)


@dataclass(frozen=True)
class Exported:
    content: bytes
    mission_time: float | None
    """If the figures depend on it."""


def export_tree(
    tree: CompiledTree, file_type: FileType, about: str, *, dialect: Dialect = "standard", point_values: bool = False
) -> Exported:
    """`about` says which tree and figures these are. Raises ModelError for what cannot be written."""
    if tree.obstacles:
        raise ModelError(tree.obstacles)
    quantities = quantify(tree.model, tree.document.mission_time)
    notes = [about, *figure_notes(tree, quantities)]
    if file_type == "xml":
        return Exported(write_mef(model_for_mef(tree, notes)), quantities.mission_time)
    model = _annotated(tree)
    if unfit := beyond_a_sheet(model):
        if not point_values:
            message = _(
                "A sheet cannot hold these parameters, expressions and common-cause groups: %(names)s. "
                "Export as MEF, or choose to write point values."
            )
            raise ModelError([Remark("unwritable", message % {"names": listed(unfit)})])
        model = _as_point_values(model, quantities)
        notes.append(_("Parameters, expressions and common-cause groups are written as point values."))
    if any(one.name != LINK for part in _parts(model) for one in part.attributes):
        notes.append(_("Attributes are left out."))
    model = _with_sheet_names(_with_notes(model, tree.top, notes))
    if file_type == "csv":
        content = sheet_bytes(model, drop_documentation=True, dialect=dialect, links=True)
    else:
        content = workbook_bytes(model, drop_documentation=True, links=True, more=[notes_sheet(notes)])
    return Exported(content, quantities.mission_time)


def model_for_mef(tree: CompiledTree, notes: list[str]) -> Model:
    model = _annotated(tree)
    if unfit := [part.name for part in _parts(model) if writable_attributes(part) != part.attributes]:
        notes = [*notes, _("Attributes that MEF cannot hold are left out of %(names)s.") % {"names": listed(unfit)}]
        model = _with_each(model, lambda part: replace(part, attributes=writable_attributes(part)))
    return replace(_with_notes(model, tree.top, notes), label=" ".join(notes))


def figure_notes(tree: CompiledTree, quantities: Quantities) -> Iterator[str]:
    if is_provisional(tree.figures.tasks.values()):
        yield _("PROVISIONAL: some figures come from assessments that are not approved.")
    if tree.document.daily:
        yield _("Every probability is per day, not per demand, and hardware has its current strategy.")
    if tree.source.formulas != "default":
        message = _("This file does not follow the model's setting “%(formulas)s”: it gives the default's result.")
        yield message % {"formulas": formulas_label(tree.source.formulas)}
    if quantities.mission_time is not None:
        message = _("The figures depend on the mission time: calculate with %(hours)s hours.")
        yield message % {"hours": f"{quantities.mission_time:.15g}"}


def notes_sheet(notes: Iterable[str]) -> Sheet:
    return Sheet(_("About"), [_("About this file")], [[note] for note in notes])


def beyond_a_sheet(model: Model) -> list[str]:
    expressions = (event for event in model.basic_events if as_component(event) is None)
    return [part.name for part in (*model.parameters, *expressions, *model.ccf_groups)]


def _parts(model: Model) -> tuple[Element, ...]:
    return (*model.gates, *model.basic_events, *model.house_events)


def _with_each(model: Model, change: Callable[[Any], Any]) -> Model:
    return replace(
        model,
        gates=tuple(map(change, model.gates)),
        basic_events=tuple(map(change, model.basic_events)),
        house_events=tuple(map(change, model.house_events)),
    )


def _noted(label: str, note: str) -> str:
    return f"{label} [{note}]".lstrip()


def _annotated(tree: CompiledTree) -> Model:
    sources = {name: source_text(tree, origin) for name, origin in software_origins(tree).items()}

    def annotate(part: _Part) -> _Part:
        # Following a link on import would put the figure for one demand in place of that for a day.
        link = None if tree.document.daily else _link(tree, part.name)
        if part.name == tree.top:
            link = link or read_link(part.attributes) or NO_LINK
            link = replace(link, error_factor=tree.document.error_factor, mission_time=tree.document.mission_time)
            link = replace(link, formulas=tree.document.formulas) if tree.document.first_order else link
        if part.name in sources:
            part = replace(part, label=_noted(part.label, sources[part.name]))
        return part if link is None else replace(part, attributes=link.added_to(part.attributes))

    gates = sorted(map(annotate, tree.model.gates), key=lambda gate: gate.name != tree.top)
    return replace(tree.model, gates=tuple(gates), basic_events=tuple(map(annotate, tree.model.basic_events)))


def _link(tree: CompiledTree, name: str) -> Link | None:
    node, origin, figures = tree.document.by_name.get(name), tree.origins.get(name), tree.figures

    def task_name(task: int) -> TaskName:
        return figures.tasks[task].module, figures.tasks[task].name

    def with_group(link: Link, task: int) -> Link:
        if (group := tree.software.groups.get(task)) is None:
            return link
        link = replace(link, group=group.name, versions=tuple(map(task_name, group.tasks)))
        return replace(link, beta=group.beta, unexpected_input_beta=group.unexpected_input_beta)

    if node and node.task is not None:
        link = Link(task=task_name(node.task), host=None if node.host is None else figures.components[node.host].name)
        return with_group(link, node.task)
    component = node.component if node else origin.component if origin else None
    if component is not None:
        return Link(component=figures.components[component].name)
    if origin is None:
        return None
    if len(origin.tasks) > 1:
        return Link(common_to=tree.software.groups[origin.tasks[0]].name)
    link = Link(part_of=task_name(origin.tasks[0]))
    return with_group(link, origin.tasks[0]) if origin.role == "task" else link


def _with_notes(model: Model, top: str, notes: list[str]) -> Model:
    """On the top event, since a CSV file has no other place and every tool shows it."""
    note = f"{NOTE_START}{' '.join(notes)}]"
    gates = (replace(gate, label=f"{gate.label} {note}".lstrip()) if gate.name == top else gate for gate in model.gates)
    return replace(model, gates=tuple(gates))


def _as_point_values(model: Model, quantities: Quantities) -> Model:
    """A member of a common-cause group becomes the OR of its causes, as in the engine, so the result is the same."""
    used = {name for names in model.inputs.values() for name in names}
    members = {member: causes for member, causes in quantities.causes.items() if member in used}
    note = _("point value")
    events = [
        event
        if as_component(event)
        else replace(event, probability=quantities.probabilities[event.name], label=_noted(event.label, note))
        for event in model.basic_events
    ]
    for cause in dict.fromkeys(cause for causes in members.values() for cause in causes):
        events.append(BasicEvent(cause, quantities.probabilities[cause], label=_noted(_("Common-cause model"), note)))
    gates = (*model.gates, *(Gate(member, Formula("or", causes)) for member, causes in members.items()))
    return replace(model, gates=gates, basic_events=tuple(events), parameters=(), ccf_groups=())


def _with_sheet_names(model: Model) -> Model:
    names = Names(part.name for part in _parts(model))
    unfit = (part.name for part in _parts(model) if not is_sheet_name(part.name))
    new = {name: names.claim(re.sub(r"[^\w.\[\]-]+", "_", name)) for name in unfit}

    def rename(part: Element) -> Element:
        if isinstance(part, Gate) and isinstance(part.formula, Formula):
            inputs = tuple(new.get(name, name) for name in model.inputs[part.name])
            part = replace(part, formula=replace(part.formula, arguments=inputs))
        if part.name not in new:
            return part
        note = _("renamed from “%(name)s”") % {"name": part.name}
        return replace(part, name=new[part.name], label=_noted(part.label, note))

    return _with_each(model, rename)
