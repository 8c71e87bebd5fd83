"""Files into a document, with no figure changed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from faulttree.engine.elements import BasicEvent, Component, Element, Formula, Gate, HouseEvent
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.quantities import quantify
from faulttree.formats.draft import LINK
from faulttree.formats.flattening import flattened
from faulttree.formats.reading import read_with_placeholders
from faulttree.studies.naming import listed
from faulttree.studies.settings import DEFAULT_ERROR_FACTOR
from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.links import NO_LINK, NOTE_START, Link, link_of, read_link
from faulttree.studies.tree.reading import read_tree
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class Imported:
    document: TreeDocument
    name: str
    """A proposal; it may be empty."""
    notes: tuple[Remark, ...]


def import_files(
    files: Sequence[tuple[bytes, str]],
    *,
    sheet: str | None = None,
    mission_time: float | None = None,
    earlier: TreeDocument | None = None,
) -> Imported:
    """Raises ModelError or TableError. A setting that is neither given nor in the files is that of `earlier`."""
    model, placeholders = read_with_placeholders(files, sheet=sheet)
    top, settings = _exported_top(model)
    if mission_time is None:
        mission_time = settings.mission_time or (earlier.mission_time if earlier else None)
    warnings = (*model.warnings, *quantify(model, mission_time).warnings)
    elements = _flat_elements(model)
    document = TreeDocument(
        nodes=tuple(_node(element, element.name in placeholders) for element in elements),
        top=top or (earlier.top if earlier and earlier.top in model.tops else ""),
        mission_time=mission_time,
        error_factor=settings.error_factor or (earlier.error_factor if earlier else DEFAULT_ERROR_FACTOR),
        formulas=settings.formulas or (earlier.formulas if earlier else "default"),
        parameters=model.parameters,
        ccf_groups=model.ccf_groups,
    )
    parts = {"nodes": elements, "parameters": model.parameters, "ccf_groups": model.ccf_groups}
    notes = (*warnings, *_changes(model, elements, exported=settings != NO_LINK))
    return Imported(_storable(document, parts, ", ".join(name for _content, name in files)), model.name, notes)


def nodes_of(model: Model) -> list[Node]:
    return [_node(element, placeholder=False) for element in _flat_elements(model)]


def _exported_top(model: Model) -> tuple[str, Link]:
    links = ((gate.name, read_link(gate.attributes) or NO_LINK) for gate in model.gates)
    marked = [(name, link) for name, link in links if link.error_factor]
    if len(marked) == 1:
        name, link = marked[0]
        return name if name in model.tops else "", link
    return "", NO_LINK


def _flat_elements(model: Model) -> list[Element]:
    members = [Element(name, place=group.place) for group in model.ccf_groups for name in group.members]
    events = [*model.basic_events, *model.house_events, *members]
    taken = {element.name for element in (*model.gates, *events)}
    return [*(part for gate in model.gates for part in flattened(gate, taken)), *events]


def _node(element: Element, placeholder: bool) -> Node:
    node = Node(element.name, "member", element.label, attributes=element.attributes)
    match element:
        case Gate(formula=Formula(operator, arguments, k)):
            node = replace(node, kind=operator, inputs=tuple(map(str, arguments)), k=k)
            return _without_export_note(node) if node.attributes else node
        case HouseEvent(state=state):
            return replace(node, kind="house", state=state)
        case BasicEvent() if placeholder:
            return replace(node, kind="undeveloped")
        case BasicEvent(probability=Component() as failure):
            return replace(node, kind=failure.kind, failure=failure)
        case BasicEvent(probability=float(probability)):
            return replace(node, kind="fixed", failure=Component("fixed", probability=probability))
        case BasicEvent(probability=expression) if not isinstance(expression, Component):
            return replace(node, kind="expression", expression=expression)
    return node


def _without_export_note(node: Node) -> Node:
    """It describes the file, and would soon be untrue of the tree."""
    if not (link := link_of(node)).error_factor:
        return node
    attributes = replace(link, error_factor=None, mission_time=None, formulas=None).added_to(node.attributes)
    return replace(node, description=node.description.partition(NOTE_START)[0].strip(), attributes=attributes)


def _storable(document: TreeDocument, parts: dict[str, Any], files: str) -> TreeDocument:
    try:
        return read_tree(document.as_data())
    except InvalidInputError as error:
        problems = []
        for path, messages in error.errors.items():
            part, index, *_rest = *path.split("."), ""
            place = parts[part][int(index)].place if index else files
            problems += [Remark("unstorable", message, place) for message in messages]
        raise ModelError(problems) from None


def _changes(model: Model, elements: list[Element], *, exported: bool) -> Iterator[Remark]:
    known = {*model.inputs, *(house.name for house in model.house_events)}
    added = [one.name for one in elements if isinstance(one, Gate | HouseEvent) and one.name not in known]
    whole = [] if exported else [Element(model.name or model.tops[0], label=model.label, attributes=model.attributes)]
    undocumented = [one.name for one in (*whole, *model.containers) if one.label or one.attributes]
    undocumented += [one.name for one in (*model.parameters, *model.ccf_groups) if one.attributes]
    containers = [one.name for one in model.containers]
    unreadable = [one.name for one in elements if read_link(one.attributes) is None]
    for code, names, message in (
        ("nested", added, _("Nested formulas and constants have become gates and events of their own: %(names)s.")),
        (
            "containers",
            containers if len(containers) > 1 else [],
            _("The grouping into these fault trees and components is not kept, but their contents are: %(names)s."),
        ),
        (
            "documentation",
            undocumented,
            _(
                "Labels and attributes of the model, its fault trees and components are not kept, "
                "nor attributes of parameters and common-cause groups: %(names)s."
            ),
        ),
        (
            "bad_link",
            unreadable,
            _("The “%(link)s” of these cannot be read, so check their tasks, hosts and diverse versions: %(names)s."),
        ),
    ):
        if names:
            yield Remark(code, message % {"names": listed(names), "link": LINK})
