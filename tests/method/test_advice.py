"""Advice and range against trying every set of answers."""

from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.method import best_changes, builtin_scheme, exponent_range, fewest_changes
from tests.examples import VALVE
from tests.method.schemes import cases, full_answer_sets, is_refused, literal_sum, load, missing


@settings(deadline=None)
@given(cases())
def test_best_changes_are_all_single_changes_that_gain(case):
    data, answers = case
    expected = set()
    for item in data["factors"]:
        for option in range(2, len(item["options"]) + 1):
            changed = answers | {item["number"]: option}
            total = literal_sum(data, changed)[0]
            allowed = not is_refused(data, changed) and missing(data, changed) <= missing(data, answers)
            if allowed and total < literal_sum(data, answers)[0]:
                expected.add((total, item["number"], option))
    found = [
        (plan.result.exponent, change.factor, change.to_option)
        for plan in best_changes(load(data), answers)
        for change in plan.changes
    ]
    assert sorted(found) == sorted(expected)
    assert [line[0] for line in found] == sorted(line[0] for line in expected)


@settings(deadline=None)
@given(cases(), st.integers(0, 3))
def test_fewest_changes_are_the_fewest_and_then_the_best(case, orders):
    data, answers = case
    reaching = []
    for full, total in full_answer_sets(data):
        changed = [option for number, option in full.items() if option != answers.get(number, 1)]
        if 1 not in changed and min(total, 0) <= -orders:
            reaching.append((len(changed), total))
    plan = fewest_changes(load(data), answers, float(f"1e-{orders}"))
    assert (plan and (len(plan.changes), plan.result.exponent)) == min(reaching, default=None)
    if plan:
        followed = answers | {change.factor: change.to_option for change in plan.changes}
        assert literal_sum(data, followed) == (plan.result.exponent, [])


@settings(deadline=None)
@given(cases())
def test_range_spans_every_way_to_settle_the_unknown_factors(case):
    data, answers = case
    known = {number: option for number, option in answers.items() if option != 1}
    totals = [total for full, total in full_answer_sets(data) if known.items() <= full.items()]
    assert exponent_range(load(data), answers) == ((min(totals), max(totals)) if totals else None)


def test_proved_traceability_helps_the_valve_controller_most():
    best = best_changes(builtin_scheme(), VALVE)[0]
    assert [(change.factor, change.from_option, change.to_option) for change in best.changes] == [(11, None, 7)]
    assert best.result.exponent == Fraction(-13, 3) - 2


def test_a_change_of_sil_names_the_factors_that_it_rescores():
    answers = {1: 5, 2: 4, 10: 5, 11: 7, 12: 7, 14: 3}
    changes = [plan.changes[0] for plan in best_changes(builtin_scheme(), answers)]
    by_option = {change.to_option: change for change in changes if change.factor == 1}
    assert (by_option[4].rescores, by_option[4].weaker_claim) == ((2, 10, 11, 12), True)
    assert (by_option[6].rescores, by_option[6].weaker_claim) == ((), False)
