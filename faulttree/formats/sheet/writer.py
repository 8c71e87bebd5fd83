"""A model as a tree sheet in CSV."""

import re
from collections.abc import Iterator
from itertools import count

from faulttree.engine.components import FIELDS
from faulttree.engine.elements import Argument, BasicEvent, Component, Element, Formula, Gate
from faulttree.engine.expressions import MissionTime, Operation
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark
from faulttree.formats.draft import Draft, remark
from faulttree.formats.sheet.cells import as_name
from faulttree.formats.sheet.columns import COLUMNS
from faulttree.formats.sheet.reader import add_sheets
from topaas.i18n import gettext as _
from topaas.tables.cells import trimmed
from topaas.tables.writer import Cell, csv_chunks

_Row = dict[str, Cell]
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


def sheet_bytes(model: Model, *, drop_documentation: bool) -> bytes:
    problems = [*_unfit(model), *(() if drop_documentation else _documentation(model))]
    if problems:
        raise ModelError(problems)
    rows = list(_rows(model))
    header = [column.name for column in COLUMNS if any(row.get(column.name) not in (None, "") for row in rows)]
    content = "".join(csv_chunks(header, ([row.get(name) for name in header] for row in rows))).encode(errors="replace")
    add_sheets(Draft(), [(content, _("the sheet being written"))], len(content), None)  # refuses what cannot be read
    return content


def _unfit(model: Model) -> Iterator[Remark]:
    for element in model.parameters:
        message = _("A sheet cannot hold the parameter “%(name)s”. Write the model as MEF.")
        yield remark("unwritable", element.place, message, name=element.name)
    for group in model.ccf_groups:
        message = _("A sheet cannot hold the common-cause group “%(name)s”. Write the model as MEF.")
        yield remark("unwritable", group.place, message, name=group.name)
    for event in model.basic_events:
        if _component(event) is None:
            message = _("A sheet cannot hold the expression of “%(name)s”. Write the model as MEF.")
            yield remark("unwritable", event.place, message, name=event.name)
    for row in _with_a_row(model):
        if not _is_sheet_name(row.name):
            message = _("A sheet cannot hold the name “%(name)s”. Use one without spaces, commas or semicolons.")
            yield remark("unwritable", row.place, message, name=row.name)


def _documentation(model: Model) -> Iterator[Remark]:
    for element in _with_a_row(model):
        if element.attributes:
            message = _("A sheet cannot hold the attributes of “%(name)s”. Remove them, or write the model as MEF.")
            yield remark("unwritable", element.place, message, name=element.name)
    whole = Element(model.name or model.tops[0], label=model.label, attributes=model.attributes)
    for group in (whole, *model.containers):
        if group.label or group.attributes:
            message = _(
                "A sheet cannot hold the label or attributes of the model, fault tree or component “%(name)s”. "
                "Remove them, or write the model as MEF."
            )
            yield remark("unwritable", group.place, message, name=group.name)


def _with_a_row(model: Model) -> tuple[Element, ...]:
    return (*model.gates, *model.basic_events, *model.house_events)


def _is_sheet_name(name: str) -> bool:
    try:
        return as_name(trimmed(name)) == name
    except ValueError:
        return False


def _component(event: BasicEvent) -> Component | None:
    match event.probability:
        case Component() as component:
            return component
        case float(probability) | int(probability):
            return Component("fixed", probability=probability)
        case Operation("exponential", (float(rate), MissionTime())):
            return Component("mission", failure_rate=rate)
    return None


def _rows(model: Model) -> Iterator[_Row]:
    taken = {element.name for element in _with_a_row(model)}
    for gate in model.gates:
        yield from _gate_rows(gate, taken)
    for event in model.basic_events:
        if component := _component(event):
            figures = {field: _figure(getattr(component, field)) for field in FIELDS}
            yield {"name": event.name, "kind": component.kind, "description": event.label, **figures}
    for house in model.house_events:
        yield {"name": house.name, "kind": "house", "probability": house.state, "description": house.label}


def _gate_rows(gate: Gate, taken: set[str]) -> Iterator[_Row]:
    """A nested formula becomes a gate and a constant a house event, both named after the gate."""
    free_names = (free for number in count(1) if (free := f"{gate.name}_{number}") not in taken)
    formula = gate.formula if isinstance(gate.formula, Formula) else Formula("or", (gate.formula,))
    waiting: list[tuple[str, Argument]] = [(gate.name, formula)]
    for name, part in waiting:
        if not isinstance(part, Formula):
            yield {"name": name, "kind": "house", "probability": part}
            continue
        inputs = [argument if isinstance(argument, str) else next(free_names) for argument in part.arguments]
        taken.update(inputs)
        waiting += (pair for pair in zip(inputs, part.arguments, strict=True) if not isinstance(pair[1], str))
        label = gate.label if name == gate.name else ""
        yield {"name": name, "kind": part.operator, "inputs": " ".join(inputs), "k": part.k, "description": label}


def _figure(value: float | None) -> Cell:
    if value is None:
        return None
    digits = repr(float(value))
    # 8.765 would be refused on reading, as it could have a thousands separator.
    return digits + "0" if _THREE_DECIMALS.fullmatch(digits) else float(value)
