import io

import openpyxl
import pytest

from faulttree.engine.elements import BasicEvent, Component, Formula, Gate, HouseEvent
from faulttree.engine.problems import ModelError
from faulttree.formats import read_sheet
from topaas.tables import TableError

HEADER = "name;kind;inputs;k;probability;mtbf;repair_time"


def sheet(*rows: str, header: str = HEADER) -> bytes:
    """The given rows start at row 3."""
    lines = [line + ";" * (header.count(";") - line.count(";")) for line in (header, "top;or;a", *rows)]
    return "\n".join(lines).encode()


def test_a_dutch_sheet():
    text = (
        "Gemaal Noord\n\nNaam;Soort;Ingangen;K;Faalkans;MTBF (uur);Hersteltijd;Omschrijving\n"
        "top;Ten minste;1a  P/1\xa0h;2;;;;Geen afvoer\n"
        "1a;MERKBAAR;;;;700,8;48;\nP/1;vast;;;0,001;;;\nh;huis;;;WAAR;;;\n"
    )
    model = read_sheet(text.encode("utf-16"), "t.csv")
    assert model.gates == (Gate("top", Formula("atleast", ("1a", "P/1", "h"), 2), label="Geen afvoer"),)
    assert model.basic_events == (
        BasicEvent("1a", Component("revealed", mtbf=700.8, repair_time=48)),
        BasicEvent("P/1", Component("fixed", probability=0.001)),
    )
    assert model.house_events == (HouseEvent("h", True),)
    assert model.gates[0].place == "t.csv, row 4"


def test_a_workbook_with_numbers_for_names_and_a_chosen_tab():
    book = openpyxl.Workbook()
    for title, probability in (("old", 0.5), ("new", 1e-13)):
        tab = book.create_sheet(title)
        for row in (["name", "kind", "inputs", "probability"], ["top", "nor", 7], [7, "fixed", None, probability]):
            tab.append(row)
    book.save(content := io.BytesIO())
    model = read_sheet(content.getvalue(), "t.xlsx", sheet="new")
    assert model.basic_events == (BasicEvent("7", Component("fixed", probability=1e-13)),)
    assert model.gates[0].formula == Formula("nor", ("7",))


@pytest.mark.parametrize(("text", "state"), [("0", False), ("1", True), ("FALSE", False), ("1,0", True)])
def test_house_states(text, state):
    assert read_sheet(sheet(f"a;house;;;{text}"), "t.csv").house_events[0].state is state


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        ("a;fixed;;;80085", "probability", "from 0 to 1"),
        ("a;fixed", "probability", "needs a probability"),
        ("a;fixed;;;NaN", "probability", "cannot be read as a number"),
        ("a;fixed;;;1%", "probability", "cannot be read as a number"),
        ("a;fixed;;;1.000", "probability", "thousands separator"),
        ("a;revealed;;;;8,760;1", "mtbf", "thousands separator"),
        ("a;fixed;;;0.1;100", "mtbf", "takes no MTBF"),
        ("a;fixed;b;;0.1", "inputs", "does not use this column"),
        ("a;or;b;2", "k", "does not use this column"),
        ("a;or;b;;0", "probability", "does not use this column"),
        ("a;atleast;b c;1,5", "k", "whole number"),
        ("a;or;b, c", "inputs", "with spaces only"),
        ("a;house", "probability", "needs its state"),
        ("a;house;;;0.5", "probability", "needs its state"),
        ("a;¬and;b", "kind", "not a kind"),
        ("a;;;;0.1", "kind", "no kind"),
        (";fixed;;;0.1", "name", "empty"),
        ("pump a;fixed;;;0.1", "name", "holds a space"),
    ],
)
def test_faulty_cells(row, column, cause):
    with pytest.raises(TableError) as caught:
        read_sheet(sheet(row), "t.csv")
    (problem,) = caught.value.problems
    assert (problem.place.row, problem.place.heading) == (3, column)
    assert cause in problem.message


@pytest.mark.parametrize(
    "heading",
    ["test_duraton", "duration", "Test duration (min)", "failure rate (1/year)", "τ", "unit", "failure_rate %"],
)
def test_a_column_that_may_hold_a_figure_is_never_passed_over(heading):
    with pytest.raises(TableError) as caught:
        read_sheet(sheet("a;fixed;;;0.1", header=f"{HEADER};{heading}"), "t.csv")
    assert [problem.place.heading for problem in caught.value.problems] == [heading]


def test_other_columns_are_named_in_a_warning():
    model = read_sheet(sheet("a;fixed;;;0.1", header=f"{HEADER};owner;MTBF source"), "t.csv")
    assert [warning.message for warning in model.warnings] == ["These columns were not read: owner, MTBF source."]


def test_an_assumed_code_page_is_a_warning():
    model = read_sheet(sheet("a;fixed;;;0.1", "é;not;top").decode().encode("cp1252"), "t.csv")
    assert model.tops == ["é"]
    assert "Windows-1252" in model.warnings[0].message


def test_faults_in_the_logic_have_their_row():
    with pytest.raises(ModelError, match=r"t\.csv, row 3: .*“b”, which is not defined"):
        read_sheet(sheet("a;and;b"), "t.csv")
