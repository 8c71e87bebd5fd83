from datetime import UTC, date, datetime, time

import pytest

from topaas.tables.cells import ERROR_CELL
from topaas.tables.dates import as_date


@pytest.mark.parametrize(
    "value",
    [
        *("2024-03-04", "2024/3/4", "20240304", "2024-03-04T10:00:00+01:00", "4-3-2024", "04/03/2024", "4.3.2024"),
        *(
            "4-3-2024 0:00",
            "4 mrt. 2024",
            "4 March 2024",
            "04-Mar-2024",
            date(2024, 3, 4),
            datetime(2024, 3, 4, 9, tzinfo=UTC),
        ),
    ],
)
def test_the_fourth_of_march(value):
    assert as_date(value) == date(2024, 3, 4)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("3/13/2024", "month before the day"),
        ("2024-13-03", "not a day"),
        ("4-3-24", "two digits"),
        ("30-02-2024", "not a day"),
        (45355.0, "cannot be read as a date"),
        ("2024", "cannot be read as a date"),
        (time(10), "cannot be read as a date"),
        (date(1905, 7, 16), "year 1905"),
        (ERROR_CELL, "holds an error"),
    ],
)
def test_what_is_no_certain_day(value, cause):
    with pytest.raises(ValueError, match=cause):
        as_date(value)
