from datetime import date, time

import pytest

from topaas.tables.cells import as_number, as_text, as_whole_number


@pytest.mark.parametrize("value", [4, 4.0, "4", "04", "4.0", "4,00", "+4", "4.00E+00"])
def test_spellings_of_four(value):
    assert as_whole_number(value) == 4


@pytest.mark.parametrize(("value", "number"), [("", None), ("0,001", 0.001), (1.234, 1.234), ("1E-05", 1e-5)])
def test_numbers(value, number):
    assert as_number(value) == number


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("1.000", "thousands separator"),
        ("1,000", "thousands separator"),
        (date(2024, 3, 1), "date"),
        (time(4), "date or time"),
        ("1-mrt", "date"),
        ("01/03/2024", "date"),
        (True, "cannot be read as a number"),
        ("NaN", "cannot be read as a number"),
        (float("inf"), "cannot be read as a number"),
        (4.5, "whole number"),
        ("9007199254740993", "15 digits"),
    ],
)
def test_what_is_not_plainly_a_whole_number_is_refused(value, cause):
    with pytest.raises(ValueError, match=cause):
        as_whole_number(value)


def test_a_number_as_a_name_has_no_decimals():
    assert as_text(50.0) == "50"


def test_a_name_that_became_a_date_is_refused():
    with pytest.raises(ValueError, match="date"):
        as_text(date(2024, 3, 1))
