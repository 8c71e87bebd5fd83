from io import BytesIO

import pytest
from openpyxl import load_workbook

from faulttree.services.portable import layouts
from faulttree.studies.maintenance.reading import read
from faulttree.studies.portable.envelope import located
from faulttree.studies.portable.workbook_reading import read_workbook
from faulttree.studies.portable.workbook_writing import workbook_bytes
from tests.maintenance.station import GENERATOR, station
from tests.portable.test_model_files import cell, edited, put
from topaas.errors import InvalidInputError, TopaasError


@pytest.fixture(scope="module")
def workbook():
    envelope = {"format": 1, "kind": "maintenance", "name": "Station"}
    return workbook_bytes(envelope, read(station()).as_data(), layouts()["maintenance"], {})


def taken(content):
    file = read_workbook(content, "m.xlsx", layouts())
    try:
        return read(file.content)
    except InvalidInputError as error:
        raise located(error, file.locate) from None


def test_strategies_have_a_sheet_that_names_their_component(workbook):
    book = load_workbook(BytesIO(workbook))
    rows = list(book["strategies"].values)
    assert rows[:2] == [
        ("component", "name", "mtbf", "tasks_per_year", "cost_per_task"),
        (GENERATOR, "Wait", 200, 0, 0),
    ]
    assert len(rows) == 1 + 3 + 2 + 2 + 2
    assert "strategies" not in next(book["components"].values)
    assert cell(book["components"], 4, "requires").value == "Power = 1.5"
    assert taken(workbook) == read(station())


def test_the_advice_is_in_days_and_euros(workbook):
    advice = " ".join(line for (line,) in load_workbook(BytesIO(workbook))["# About"].values)
    assert "in days, and costs in euros" in advice
    assert "hour" not in advice


def test_a_strategy_may_stand_on_any_row_and_sheets_in_any_order(workbook):
    def change(book):
        book["strategies"].append([" Large pump", "Replace", "912,5", 1, 50])
        book.move_sheet("strategies", -2)

    added = taken(edited(workbook, change)).components[1].strategies
    assert [(one.name, one.mtbf) for one in added] == [("Wait", 50), ("Service", 400), ("Replace", 912.5)]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (put("strategies", 8, "mtbf", 0.5), r"“strategies”, row 8, column C \(mtbf\): “Pump 1, Service”: The MTBF"),
        (put("strategies", 8, "mtbf", "1.000"), r"“strategies”, row 8, column C \(mtbf\): .*thousands"),
        (put("strategies", 8, "cost_per_task", None), r"“strategies”, row 8, column E \(cost_per_task\): .*needed"),
        (put("strategies", 4, "name", "Wait"), r"“strategies”, row 4, column B \(name\): .*defined twice"),
        (lambda book: book["strategies"].append(["Large pump", "Late", 0, 0, 0]), r"“strategies”, row 11, column C"),
        (put("strategies", 5, "component", "Large pmup"), r"row 5, column A .*no row “Large pmup”.*is “Large pump”"),
        (put("strategies", 6, "component", None), r"“strategies”, row 6, column A \(component\): Give the name"),
        (put("strategies", 1, "component", "# owner"), r"“strategies”.*component"),
        (put("strategies", 1, "mtbf", "mttf"), r"“strategies”, row 1, column C \(mttf\): There is no such column"),
        (put("components", 5, "name", "Pump 1"), r"“components”, row 5, column A \(name\): .*defined twice"),
        (put("components", 5, "name", None), r"“components”, row 5, column A \(name\): A name cannot be blank"),
        (put("components", 4, "requires", "Powr = 1"), r"“components”, row 4, column . \(requires\): .*“Powr”"),
        (put("components", 4, "current_strategy", "Pray"), r"“components”, row 4, column . \(current_strategy\)"),
        (lambda book: book.remove(book["model"]), r"m.xlsx: .*needs a sheet “model” .*“kind” with maintenance"),
        (put("model", 1, "setting", "field"), r"m.xlsx: .*the columns “setting” and “value”"),
        (lambda book: book.remove(book["strategies"]), r"“components”, row 2: .*at least one strategy"),
        (lambda book: book.remove(book["components"]), r"“strategies”, row 2, column A .*“components” has no row"),
    ],
)
def test_a_fault_has_its_sheet_row_and_column(workbook, change, expected):
    with pytest.raises(TopaasError, match=expected):
        taken(edited(workbook, change))
