from io import BytesIO

import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from topaas.errors import TopaasError
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes


def test_another_reader_finds_every_value_as_it_was():
    values = [0.1 + 0.2, 4.641588833612782e-05, 5e-324, 7, True, "=1+1", "#N/A", "007", "a\x0bb", "_x0041_", " a\nb"]
    content = xlsx_bytes([Sheet("a/b", ["value"], ([value] for value in values))])
    rows = CalamineWorkbook.from_filelike(BytesIO(content)).get_sheet_by_name("a b").to_python()
    assert [row[0] for row in rows] == ["value", *values]


def test_every_sheet_has_a_bold_frozen_header_and_fitting_columns():
    book = load_workbook(BytesIO(xlsx_bytes([Sheet("one", ["a", "b"], [["x" * 30, None]]), Sheet("two", ["c"], [])])))
    assert [(tab.title, tab.freeze_panes, tab["A1"].font.b) for tab in book] == [
        ("one", "A2", True),
        ("two", "A2", True),
    ]
    assert book["one"].column_dimensions["A"].width > 30 > book["one"].column_dimensions["B"].width


def test_a_text_is_never_cut_short():
    with pytest.raises(TopaasError, match="row 2, column A"):
        xlsx_bytes([Sheet("one", ["a"], [["x" * 32_768]])])
