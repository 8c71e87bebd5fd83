"""The built-in scheme against the tables and examples of the TOPAAS report, version 2.0."""

import json
from fractions import Fraction

import pytest

from assessments.method import builtin_scheme, score
from assessments.method.scheme_file import BUILTIN_FILE
from tests.examples import VALVE
from tests.method.schemes import SOBEK, load
from topaas.errors import InvalidInputError

SCORES = {
    1: "0 1/2 -1/2 -1 -2 -3",
    2: "0 1/3 0 -1/2",
    3: "0 2/3 0 -1/3",
    4: "0 1/3 0 -1/2",
    5: "0 1 1/2 0 -1/2",
    6: "0 1/2 0 -1/2",
    7: "0 1/2 0 -1/3 -1/2",
    8: "0 1/2 1/3 0 -1/3 -1/2",
    9: "0 1/2 1/3 0 -1/2",
    10: "0 1/3 0 -1/2 -2/3",
    11: "0 1/3 0 -1/3 -2/3 -1 -2",
    12: "0 0 -1/3 -1/2 -2/3 -1 -4/3",
    13: "0 1/2 1/3 0 -1/3",
    14: "0 1/3 0 -1 -2",
    15: "0 1/3 0 -1/3 -1/2",
}
SCORES_AT_SIL_3_AND_4 = {
    2: "NVT NVT 1/3 0",
    10: "NVT NVT 1/3 0 -1/3",
    11: "NVT NVT NVT 1/3 0 -1/3 -1/2",
    12: "NVT NVT NVT 2/3 1/2 0 -1/3",
    14: "NVT 1/3 0 -1/3 -1/2",
}


def contribution(answers):
    try:
        return score(builtin_scheme(), answers).exponent
    except InvalidInputError:
        return "NVT"


def test_there_are_no_other_factors_or_options():
    counts = {factor.number: len(factor.options) for factor in builtin_scheme().factors}
    assert counts == {number: len(scores.split()) for number, scores in SCORES.items()}


@pytest.mark.parametrize("factor", SCORES)
def test_every_option_alone(factor):
    for option, expected in enumerate(SCORES[factor].split(), start=1):
        assert contribution({factor: option}) == Fraction(expected)
        assert builtin_scheme().by_number[factor].option(option).score == Fraction(expected)


@pytest.mark.parametrize("sil_option", range(1, 7))
def test_every_option_at_every_sil(sil_option):
    table = SCORES | SCORES_AT_SIL_3_AND_4 if sil_option >= 5 else SCORES
    own = Fraction(SCORES[1].split()[sil_option - 1])
    for factor in table.keys() - {1}:
        expected = [cell if cell == "NVT" else own + Fraction(cell) for cell in table[factor].split()]
        options = range(1, len(expected) + 1)
        assert [contribution({1: sil_option, factor: option}) for option in options] == expected, factor


@pytest.mark.parametrize(
    ("answers", "exponent", "probability", "order"),
    [(VALVE, "-13/3", 4.64e-5, -4), (SOBEK, "-9/2", 3.16e-5, -4), ({}, "0", 1, 0)],
)
def test_worked_examples(answers, exponent, probability, order):
    result = score(builtin_scheme(), answers)
    assert (result.exponent, result.order, result.warnings) == (Fraction(exponent), order, ())
    assert result.probability == pytest.approx(probability, rel=1e-3)


def test_the_two_scores_that_the_report_uses_in_its_example_give_its_printed_sum():
    data = json.loads(BUILTIN_FILE.read_bytes())
    data["factors"][9 - 1]["options"][4 - 1]["score"] = "-1/3"
    data["factors"][13 - 1]["options"][3 - 1]["score"] = "1/2"
    result = score(load(data), SOBEK)
    assert (result.exponent, result.order) == (Fraction(-14, 3), -4)
    assert f"{result.probability:.1e}" == "2.2e-05"
