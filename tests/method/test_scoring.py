import json
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.method import builtin_scheme, score
from assessments.method.result_data import from_stored_form, stored_form
from tests.examples import VALVE
from tests.method.schemes import SOBEK, cases, factor, is_refused, literal_sum, load, missing, scheme_data
from topaas.errors import InvalidInputError

SCHEME = builtin_scheme()


def codes(result):
    return [warning.code for warning in result.warnings]


def test_every_nvt_answer_is_refused_with_its_reason():
    with pytest.raises(InvalidInputError) as caught:
        score(SCHEME, {1: 5, 2: 2, 10: 4, 11: 1})
    assert caught.value.errors.keys() == {"answers.2", "answers.11"}
    assert "NVT" in caught.value.errors["answers.2"][0]
    assert str(SCHEME.replacing[2].reason) in caught.value.errors["answers.2"][0]


@pytest.mark.parametrize(
    ("number", "option"), [(16, 1), (0, 1), (4, 0), (4, -1), (4, 5), (4, True), (4, "4"), (4, None)]
)
def test_an_unknown_factor_or_option_is_refused(number, option):
    with pytest.raises(InvalidInputError) as caught:
        score(SCHEME, {number: option})
    assert list(caught.value.errors) == [f"answers.{number}"]


@pytest.mark.parametrize(("sil_option", "exponent"), [(5, "-5/3"), (6, "-8/3")])
def test_skipping_is_no_way_round_a_penalty_at_sil_3_and_4(sil_option, exponent):
    result = score(SCHEME, {1: sil_option, 2: 3})
    assert (result.complete, result.missing) == (False, (10, 11, 12, 14))
    assert (result.exponent, codes(result)) == (Fraction(exponent), ["incomplete"])


@pytest.mark.parametrize(
    ("answers", "exponent", "probability", "order", "claimed", "warnings"),
    [
        ({5: 2, 3: 2}, "5/3", 1, 0, 1, ["capped"]),
        ({2: 2, 3: 4}, "0", 1, 0, 1, []),
        ({3: 4}, "-1/3", 0.464159, 0, 0.464159, []),
        ({1: 4, 11: 7, 14: 5}, "-5", 1e-5, -5, 1e-5, []),
        ({1: 4, 11: 7, 14: 5, 10: 5}, "-17/3", 2.154435e-6, -5, 1e-5, ["below_calibration"]),
        ({1: 6, 2: 4, 10: 5, 11: 7, 12: 7, 14: 5}, "-14/3", 2.154435e-5, -4, 2.154435e-5, []),
    ],
)
def test_cap_order_floor_and_warnings(answers, exponent, probability, order, claimed, warnings):
    result = score(SCHEME, answers)
    assert (result.exponent, result.order, codes(result)) == (Fraction(exponent), order, warnings)
    assert result.probability == pytest.approx(probability)
    assert result.claimed_probability() == pytest.approx(claimed)


def test_a_project_may_have_its_own_floor():
    assert score(SCHEME, VALVE).claimed_probability(1e-3) == 1e-3
    assert score(SCHEME, {1: 4, 11: 7, 14: 5, 12: 6}).claimed_probability(1e-7) == 1e-6


@pytest.mark.parametrize("extreme", ["-10", "-29/3", "10"])
def test_probability_stays_within_bounds_past_the_range_of_a_float(extreme):
    scheme = load(scheme_data([factor(number, "0", extreme) for number in range(1, 41)]))
    assert 0 < score(scheme, dict.fromkeys(range(1, 41), 2)).probability <= 1


@given(st.permutations(list(SOBEK.items())))
def test_the_order_of_answers_is_irrelevant(answers):
    assert score(SCHEME, dict(answers)) == score(SCHEME, SOBEK)


@settings(deadline=None)
@given(cases(scorable=False))
def test_any_scheme_scores_as_the_literal_sum(case):
    data, answers = case
    if is_refused(data, answers):
        with pytest.raises(InvalidInputError, match="NVT"):
            score(load(data), answers)
        return
    result = score(load(data), answers)
    assert result.exponent == literal_sum(data, answers)[0]
    assert result.exponent == sum(line.score for line in result.factors + result.corrections)
    assert set(result.missing) == missing(data, answers)
    assert 0 < result.probability <= 10.0**result.order <= 1
    assert from_stored_form(json.loads(json.dumps(stored_form(result)))) == result
