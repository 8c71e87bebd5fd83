import csv
import io
from datetime import UTC, datetime
from itertools import count, islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from topaas.tables.writer import csv_chunks

ROW = ["Sluis, noord", -4, -1 / 3, 4.641588833612782e-05, True, False, None]


def written(rows, dialect="standard"):
    return "".join(islice(csv_chunks(["a"], rows, dialect=dialect), 1, None))


def test_standard_file():
    assert "".join(csv_chunks(["a", "b"], [ROW])) == (
        'a,b\r\n"Sluis, noord",-4,-0.3333333333333333,4.641588833612782e-05,true,false,\r\n'
    )


def test_dutch_excel_file():
    assert "".join(csv_chunks(["a", "b"], [ROW], dialect="excel-nl")) == (
        "\ufeffa;b\r\nSluis, noord;-4;-0,3333333333333333;4,641588833612782e-05;true;false;\r\n"
    )


def test_time_is_iso_8601():
    assert written([[datetime(2011, 4, 1, 9, 30, tzinfo=UTC)]]) == "2011-04-01T09:30:00+00:00\r\n"


@pytest.mark.parametrize("text", ["=1+1", "+31 6", "-13/3", "@A1", "\tx", "\rx", "  =1", "\n=1", "＝1"])
def test_text_that_opens_like_a_formula_gets_an_apostrophe(text):
    [[cell]] = csv.reader(io.StringIO(written([[text]]), newline=""))
    assert cell.startswith("'")
    assert cell.replace("'", "") == text


@pytest.mark.parametrize("text", ["SOBEK-BOS", "a = b", "x@example.org", "one; two", 'the "main" path', "a\nb"])
def test_other_text_is_unchanged(text):
    assert list(csv.reader(io.StringIO(written([[text]]), newline=""))) == [[text]]


def test_minus_infinity_is_not_a_formula():
    assert written([[float("-inf")]]) == "'-inf\r\n"


@given(
    texts=st.lists(st.text('=+-@;,"\t\r\n a', max_size=8), min_size=1, max_size=3),
    dialect=st.sampled_from(["standard", "excel-nl"]),
    separator=st.sampled_from(",;"),
)
def test_no_cell_is_a_formula_whichever_separator_excel_splits_on(texts, dialect, separator):
    rows = csv.reader(io.StringIO(written([texts], dialect), newline=""), delimiter=separator)
    assert not [cell for row in rows for cell in row if cell.lstrip().startswith(tuple("=+-@"))]


def test_rows_are_streamed_and_none_is_lost_between_chunks():
    endless = ([number] for number in count())
    lines = "".join(islice(csv_chunks(["n"], endless), 4)).split()
    assert lines == ["n", *map(str, range(1500))]
