"""A model as a tree sheet, in CSV or XLSX."""

import re
from collections.abc import Iterator, Sequence

from faulttree.engine.components import FIELDS
from faulttree.engine.elements import BasicEvent, Component, Element, Formula, Gate, HouseEvent
from faulttree.engine.expressions import MissionTime, Operation
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark
from faulttree.formats.draft import LINK, Draft, remark
from faulttree.formats.flattening import flattened
from faulttree.formats.reading import MAX_BYTES
from faulttree.formats.sheet.cells import as_name
from faulttree.formats.sheet.columns import COLUMNS
from faulttree.formats.sheet.reader import add_sheets
from topaas.i18n import gettext as _
from topaas.tables.cells import trimmed
from topaas.tables.writer import Cell, Dialect, csv_chunks
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

_Row = dict[str, Cell]
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


def sheet_bytes(model: Model, *, drop_documentation: bool, dialect: Dialect = "standard", links: bool = False) -> bytes:
    _refuse_losses(model, drop_documentation)
    header, rows = _table(model, links=links)
    spelt = ([unambiguous(cell, dialect) for cell in row] for row in rows)
    return _readable("".join(csv_chunks(header, spelt, dialect=dialect)).encode(errors="replace"))


def workbook_bytes(model: Model, *, drop_documentation: bool, links: bool = False, more: Sequence[Sheet] = ()) -> bytes:
    _refuse_losses(model, drop_documentation)
    return _readable(xlsx_bytes([Sheet(_("Fault tree"), *_table(model, links=links)), *more]))


def _refuse_losses(model: Model, drop_documentation: bool) -> None:
    if problems := [*_unfit(model), *(() if drop_documentation else _documentation(model))]:
        raise ModelError(problems)


def _readable(content: bytes) -> bytes:
    add_sheets(Draft(), [(content, _("the sheet being written"))], max(len(content), MAX_BYTES), None)
    return content


def _unfit(model: Model) -> Iterator[Remark]:
    for element in model.parameters:
        message = _("A sheet cannot hold the parameter “%(name)s”. Write the model as MEF.")
        yield remark("unwritable", element.place, message, name=element.name)
    for group in model.ccf_groups:
        message = _("A sheet cannot hold the common-cause group “%(name)s”. Write the model as MEF.")
        yield remark("unwritable", group.place, message, name=group.name)
    for event in model.basic_events:
        if as_component(event) is None:
            message = _("A sheet cannot hold the expression of “%(name)s”. Write the model as MEF.")
            yield remark("unwritable", event.place, message, name=event.name)
    for row in _with_a_row(model):
        if not is_sheet_name(row.name):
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


def is_sheet_name(name: str) -> bool:
    try:
        return as_name(trimmed(name)) == name
    except ValueError:
        return False


def as_component(event: BasicEvent) -> Component | None:
    match event.probability:
        case Component() as component:
            return component
        case float(probability) | int(probability):
            return Component("fixed", probability=probability)
        case Operation("exponential", (float(rate), MissionTime())):
            return Component("mission", failure_rate=rate)
    return None


def _table(model: Model, *, links: bool) -> tuple[list[str], list[list[Cell]]]:
    taken = {element.name for element in _with_a_row(model)}
    gates = [part for gate in model.gates for part in flattened(gate, taken)]
    rows = [_row(element) for element in (*gates, *model.basic_events, *model.house_events)]
    columns = [*(column.name for column in COLUMNS), *([LINK] if links else [])]
    header = [name for name in columns if any(row.get(name) not in (None, "") for row in rows)]
    return header, [[row.get(name) for name in header] for row in rows]


def _row(element: Element) -> _Row:
    link = next((attribute.value for attribute in element.attributes if attribute.name == LINK), None)
    row: _Row = {"name": element.name, "description": element.label, LINK: link}
    match element:
        case Gate(formula=Formula(operator, arguments, k)):
            row |= {"kind": operator, "inputs": " ".join(map(str, arguments)), "k": k}
        case HouseEvent(state=state):
            row |= {"kind": "house", "probability": state}
        case BasicEvent() if component := as_component(element):
            figures = {field: getattr(component, field) for field in FIELDS}
            row |= {"kind": component.kind, **{key: float(one) for key, one in figures.items() if one is not None}}
    return row


def unambiguous(cell: Cell, dialect: Dialect) -> Cell:
    """8.765 would be refused on reading, as it could have a thousands separator."""
    if isinstance(cell, float) and _THREE_DECIMALS.fullmatch(digits := repr(cell)):
        return (digits.replace(".", ",") if dialect == "excel-nl" else digits) + "0"
    return cell
