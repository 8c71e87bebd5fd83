"""The software events alone, for a tree that lives in another tool."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields

from faulttree.engine.elements import Attribute, Element
from faulttree.engine.quantities import quantify
from faulttree.formats.mef.spelling import one_line
from faulttree.formats.mef.writer import model_data_bytes
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.exporting import FileType, figure_notes, notes_sheet
from faulttree.studies.tree.provenance import flags_of, is_provisional, software_origins, source_text, tasks_behind
from topaas.i18n import gettext as _
from topaas.tables.writer import Cell, Dialect, csv_chunks
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes


@dataclass(frozen=True, kw_only=True)
class ListedEvent:
    name: str
    description: str
    probability: float | None
    """None while a figure that it needs is missing."""
    source: str
    role: str
    module: str = ""
    task: str = ""
    assessment: int | None = None
    revision: int | None = None
    flags: str = ""
    also_fails_with: str = ""
    """The other events that belong in the task's OR gate."""


@dataclass(frozen=True)
class EventList:
    events: tuple[ListedEvent, ...]
    notes: tuple[str, ...]


def tree_of_tasks(tasks: Iterable[int]) -> TreeDocument:
    """Its names hold a space, so that they take none that compiling would give."""
    nodes = [Node(f"task {task}", "task", task=task) for task in tasks]
    return TreeDocument((Node("all tasks", "or", inputs=tuple(node.name for node in nodes)), *nodes))


def list_events(tree: CompiledTree, about: str, *, stale: bool = False) -> EventList:
    quantities = quantify(tree.model, tree.document.mission_time)
    values, others = quantities.probabilities, _other_events(tree)
    labels = {event.name: event.label for event in tree.model.basic_events}
    events = []
    for name, origin in software_origins(tree).items():
        behind, assessed = tasks_behind(tree, origin), origin.role == "decision_logic"
        missing = not assessed and any(task.unexpected_input is None for task in behind)
        flags = ["missing"] if missing else [*flags_of(tree, origin)]
        flags += ["provisional"] if assessed and is_provisional(behind) else []
        flags += ["stale"] if stale else []
        task = tree.figures.tasks[origin.tasks[0]] if len(origin.tasks) == 1 else None
        events.append(
            ListedEvent(
                name=name,
                description=labels[name],
                probability=None if missing else values[name],
                source=source_text(tree, origin),
                role=origin.role,
                module=task.module if task else "",
                task=task.name if task else "",
                assessment=task.assessment if task and assessed else None,
                revision=task.revision if task and assessed else None,
                flags=" ".join(flags),
                also_fails_with=_per_copy(others[origin.tasks[0]]) if task else "",
            )
        )
    shared = dict.fromkeys(name for copies in others.values() for names in copies.values() for name in names)
    for name in shared:
        if (pk := (origin := tree.origins[name]).component) is not None:
            component = tree.figures.components[pk]
            hours = f"{quantities.mission_time or 0:.15g}"
            time = _("for a mission of %(hours)s hours") % {"hours": hours}
            period = _("per day") if tree.document.daily else time if component.failure.kind == "mission" else ""
            source = "; ".join(filter(None, (component.source, period)))
            role, flag = "library" if origin.role == "library" else "host", "archived" if component.archived else ""
            events.append(
                ListedEvent(
                    name=name, description=labels[name], probability=values[name], source=source, role=role, flags=flag
                )
            )
    return EventList(tuple(events), (about, *figure_notes(tree, quantities), *_advice(events)))


def events_file(listing: EventList, file_type: FileType, dialect: Dialect = "standard") -> bytes:
    if file_type == "xml":
        events = [(_element(event), event.probability) for event in listing.events]
        return model_data_bytes(events, " ".join(listing.notes))
    header, rows = [field.name for field in fields(ListedEvent)], map(_row, listing.events)
    if file_type == "csv":
        return "".join(csv_chunks(header, rows, dialect=dialect)).encode()
    return xlsx_bytes([Sheet(_("Software events"), header, rows), notes_sheet(listing.notes)])


def _row(event: ListedEvent) -> list[Cell]:
    """A spreadsheet would calculate with an empty cell as 0."""
    return list((vars(event) | ({"probability": "missing"} if event.probability is None else {})).values())


def _other_events(tree: CompiledTree) -> dict[int, dict[str, tuple[str, ...]]]:
    """By task and by copy of it: the events of its libraries and hosts, and what it shares with other versions."""
    found: dict[int, dict[str, tuple[str, ...]]] = defaultdict(dict)
    inputs = tree.model.inputs
    for node in tree.document.nodes:
        if node.task is not None and node.name in inputs:
            events = dict.fromkeys(event for name in inputs[node.name] for event in inputs.get(name, [name]))
            found[node.task][node.name] = tuple(name for name in events if tree.origins[name].tasks != (node.task,))
    return found


def _per_copy(copies: dict[str, tuple[str, ...]]) -> str:
    if len(set(copies.values())) > 1:
        return "; ".join(f"{copy}: {' '.join(names)}".strip() for copy, names in copies.items())
    return " ".join(next(iter(copies.values()), ()))


def _advice(events: list[ListedEvent]) -> Iterator[str]:
    yield _("A task is the OR of its two events. Use the same events for every copy of it.")
    if any(event.also_fails_with for event in events):
        yield _("Add the events in “also_fails_with” to that OR: its libraries, hosts and common causes.")
    if any(event.probability is None for event in events):
        yield _("An event without a probability still needs a figure for unexpected input. It is not 0.")


def _element(event: ListedEvent) -> Element:
    details = {key: value for key, value in vars(event).items() if key not in ("name", "description", "probability")}
    attributes = (Attribute(key, text) for key, value in details.items() if (text := one_line(str(value or ""))))
    label = f"{event.description} [{event.source}]" if event.source else event.description
    return Element(event.name, label=one_line(label), attributes=tuple(attributes))
