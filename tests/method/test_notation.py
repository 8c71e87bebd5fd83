from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from topaas import notation
from topaas.notation import (
    format_apart,
    format_bound,
    format_fraction,
    format_number,
    format_probability,
    format_share,
    parse_number,
)


@pytest.mark.parametrize(
    ("text", "number"), [("0,0001", 1e-4), (" 1E-4 ", 1e-4), ("1,5e−3", 0.0015), (".5", 0.5), ("0e-999", 0)]
)
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1_0", "1.000,5", "1/3", "4\0", "٤", "1e999", "1e-999"])
def test_what_is_no_finite_number_or_would_round_to_zero_is_refused(text):
    with pytest.raises(ValueError, match="number"):
        parse_number(text)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("-13/3", "−4⅓"),
        ("-1/2", "−½"),
        ("2/3", "⅔"),
        ("0", "0"),
        ("-2", "−2"),
        ("-11/5", "−2 1/5"),
        ("1/5", "1/5"),
    ],
)
def test_fractions(value, text):
    assert format_fraction(Fraction(value)) == text


def test_only_a_positive_fraction_gets_a_plus():
    assert [format_fraction(Fraction(n, 3), signed=True) for n in (-1, 0, 1)] == ["−⅓", "0", "+⅓"]


@pytest.mark.parametrize(
    ("value", "text"),
    [(4.6416e-5, "4.6e-5"), (1e-5, "1.0e-5"), (9.96e-5, "1.0e-4"), (0.464, "0.46"), (1, "1")],
)
def test_probabilities_have_two_digits(value, text):
    assert format_probability(value) == text


def test_dutch_has_a_decimal_comma(monkeypatch):
    monkeypatch.setattr(notation, "language", lambda: "nl")
    assert (format_probability(4.6416e-5), format_number(0.25)) == ("4,6e-5", "0,25")


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_an_entered_number_reads_back_unchanged(value):
    assert parse_number(format_number(value)) == value


@pytest.mark.parametrize(
    ("one", "other", "texts"),
    [
        (3.1e-4, 1.2e-4, ("3.1e-4", "1.2e-4")),
        (1.0004e-4, 1e-4, ("1.0004e-4", "1.0000e-4")),
        (0.1 + 0.2, 0.3, ("0.30", "0.30")),
        (0.9999, 1, ("0.9999", "1")),
    ],
)
def test_different_probabilities_read_differently(one, other, texts):
    assert format_apart(one, other) == texts


def test_a_bound_is_rounded_outward():
    assert [format_bound(7.04e-2, upper=upper) for upper in (False, True)] == ["7.0e-2", "7.1e-2"]
    assert [format_bound(7.1e-2, upper=upper) for upper in (False, True)] == ["7.1e-2", "7.1e-2"]


def test_only_none_and_all_read_as_such():
    shares = [format_share(share) for share in (0, 1e-9, 0.1234, 0.5, 0.99999, 1)]
    assert shares == ["0%", "< 0.1%", "12.3%", "50%", "> 99.9%", "100%"]
