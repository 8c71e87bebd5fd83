from datetime import date

import pytest

from tests.tables.files import HEADER, SAMPLES, edited, ods, ods_text, read, refusal, values, xlsx, zipped
from topaas.tables import Limits

PARTS = [HEADER, ["Pump", 4.5]]


def test_the_table_is_found_on_any_sheet_and_keeps_its_row_numbers():
    cells = {"C2": "Title", "C4": "Naam", "E4": "Repair time", "C7": " Pump ", "E7": "4,5"}
    content = xlsx(cells, Cover=[["Nothing here", "#REF!"]], Parts=[])
    assert values(content) == [("Pump", 4.5)]
    assert str(read(content).rows[0].at("repair_time")) == "parts, sheet “Parts”, row 7, column E (Repair time)"


def test_of_several_matching_sheets_none_is_guessed():
    content = xlsx(Old=PARTS, New=[HEADER, ["Valve", 2]])
    assert "Several sheets hold such a table: “Old”, “New”" in refusal(content)
    assert values(content, sheet="new") == [("Valve", 2)]
    assert "no sheet named “Newer”" in refusal(content, sheet="Newer")


@pytest.mark.parametrize(
    ("cell", "value", "place", "cause"),
    [
        ("B2", "#N/A", "row 2, column B", "holds an error"),
        ("B2", "=2+2", "row 2, column B", "no stored value"),
        ("A9", "=A2", "row 9, column A", "no stored value"),
        ("C1", "#REF!", "row 1, column C", "holds an error"),
        ("B2", date(2024, 3, 1), "row 2, column B", "date"),
        ("D2", 3, "row 2, column D", "no header"),
        ("A2", "a_x0000_b", "row 2, column A", "NUL byte"),
    ],
)
def test_no_bad_cell_passes_for_an_empty_one(cell, value, place, cause):
    message = refusal(xlsx({cell: value}, Parts=PARTS))
    assert place in message
    assert cause in message


def test_an_error_in_a_column_that_is_not_wanted_does_no_harm():
    assert values(xlsx({"C1": "cost", "C2": "#DIV/0!"}, Parts=PARTS)) == [("Pump", 4.5)]


def test_an_error_is_placed_in_a_sheet_without_cell_references():
    content = xlsx({"B2": "#N/A"}, Parts=PARTS)
    for reference in (b' r="A2"', b' r="B2"', b' r="2"'):
        content = edited(content, reference, b"")
    assert "row 2, column B (repair_time): This cell holds an error" in refusal(content)


def test_a_cell_merged_downward_holds_for_each_row():
    assert values(xlsx(merged=["B2:B3"], Parts=[*PARTS, ["Valve"]])) == [("Pump", 4.5), ("Valve", 4.5)]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ('<table:table-cell table:formula="of:=2+2"/>', "no stored value"),
        ("<table:table-cell><text:p>4</text:p></table:table-cell>", "without a type"),
        (
            '<table:table-cell office:value-type="float" office:value="0" calcext:value-type="error"/>',
            "error",
        ),
    ],
)
def test_no_bad_ods_cell_passes_for_a_value(cell, cause):
    message = refusal(ods(ods_text("Pump") + cell))
    assert "row 2, column B" in message
    assert cause in message


def test_ods_repeats_are_unpacked_and_empty_padding_is_free():
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    assert values(ods(ods_text("7", 'table:number-columns-repeated="2"') + padding, 2)) == [("7", 7)] * 2
    assert values(ods(padding, 1_000_000)) == []


@pytest.mark.parametrize(
    ("cell", "cause"),
    [("XFD1048576", "200000 rows"), ("XFD2", "1000 columns"), ("ALL200000", "10000000 cells")],
)
def test_a_stray_cell_far_away_is_refused_before_the_sheet_is_loaded(cell, cause):
    assert cause in refusal(xlsx({cell: 1}, Parts=PARTS))


def test_what_unpacks_past_the_limit_is_refused():
    limits = Limits(unpacked_bytes=100_000)
    long_text = "x" * 30_000
    shared = edited((SAMPLES / "faults.xlsx").read_bytes(), b">Gate<", f">{long_text * 2}<".encode())
    for content in (zipped({"content.xml": long_text * 4}), ods(ods_text(long_text), 4), shared):
        assert "unpacks to more than 0.1 MB" in refusal(content, limits=limits)
    assert "200000 rows" in refusal(ods(ods_text("Pump"), 10**9))


def test_damaged_and_foreign_files_are_refused():
    sound = xlsx(Parts=PARTS)
    for content in (
        sound[:-100],
        edited(sound, b"</sheetData>", b""),
        edited(sound, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
        zipped({"word/document.xml": "<document/>"}),
        (SAMPLES / "faults.xls").read_bytes()[:600],
    ):
        assert refusal(content).startswith("parts: The file is damaged")
