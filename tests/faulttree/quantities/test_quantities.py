import math
from dataclasses import replace

import pytest

from faulttree.engine.elements import Component, Parameter
from faulttree.engine.expressions import ParameterRef
from faulttree.engine.quantities import quantify
from tests.faulttree.quantities.building import TIME, close, model_of, op, probability, problems, warning_codes

AGEING = {"risk": op("exponential", 1e-5, ParameterRef("hours")), "hours": TIME}


@pytest.mark.parametrize("figure", [0.0, 0, 1e-13, 1.0, 1])
def test_a_plain_probability_is_kept(figure):
    assert probability(figure) == figure


@pytest.mark.parametrize("figure", [80085.0, 80085, -1e-300, 1 + 1e-15, math.nan, math.inf, op("add", 0.6, 0.6)])
def test_what_is_no_probability_is_refused_even_if_unused(figure):
    assert [problem.place for problem in problems(model_of({"unused": figure}))] == ["at unused"]


def test_all_faults_come_at_once_and_only_at_their_source():
    events = {"a": 2.0, "b": ParameterRef("misspelt"), "c": Component("fixed"), "d": ParameterRef("broken")}
    loops = {"x": ParameterRef("y"), "y": op("neg", ParameterRef("x")), "z": ParameterRef("z")}
    found = problems(model_of(events | {"e": ParameterRef("x")}, loops | {"broken": op("div", 1, 0)}), -1)
    assert {(problem.code, problem.place) for problem in found} == {
        ("bad_mission_time", ""),
        ("cycle", "at x"),
        ("cycle", "at z"),
        ("bad_expression", "at broken"),
        ("bad_probability", "at a"),
        ("undefined", "at b"),
        ("bad_component", "at c"),
    }
    assert "x → y → x" in found[1].message


def test_very_many_cycles_are_still_refused():
    loops = {f"p{number}": ParameterRef(f"p{number}") for number in range(1000)}
    assert {problem.code for problem in problems(model_of({"a": ParameterRef("p999")}, loops))} == {"cycle"}


@pytest.mark.parametrize("time", [-1, math.nan, math.inf])
def test_a_bad_mission_time_is_refused_even_if_unneeded(time):
    assert [problem.code for problem in problems(model_of({"a": 0.1}), time)] == ["bad_mission_time"]


@pytest.mark.parametrize(
    ("given", "used", "codes"), [(None, 8760, ["default_mission_time"]), (24, 24, []), (0, 0, ["zero_mission_time"])]
)
def test_the_mission_time_reaches_an_event_through_parameters(given, used, codes):
    found = quantify(model_of({"a": ParameterRef("risk")}, AGEING), given)
    assert found.mission_time == used
    assert found.probabilities["a"] == close(1 - math.exp(-1e-5 * used))
    assert [warning.code for warning in found.warnings] == codes


@pytest.mark.parametrize("given", [None, 24])
def test_a_mission_time_that_no_event_needs_is_not_reported(given):
    found = quantify(model_of({"a": 0.1}, AGEING), given)
    assert (found.mission_time, found.warnings) == (None, ())


def test_a_mission_component_needs_the_mission_time():
    assert warning_codes(Component("mission", mtbf=1e6), None) == ["default_mission_time"]


def test_a_unit_other_than_hours_is_warned_of():
    model = replace(model_of(), parameters=(Parameter("interval", 1.0, "years"), Parameter("repair", 8.0, "hours")))
    [warning] = quantify(model).warnings
    assert (warning.code, "interval" in warning.message) == ("unit_not_converted", True)


def test_a_chain_of_ten_thousand_parameters():
    chain = {f"p{number}": op("add", ParameterRef(f"p{number + 1}"), 1e-5) for number in range(10_000)}
    found = quantify(model_of({"a": ParameterRef("p0")}, chain | {"p10000": 0.0}))
    assert found.probabilities["a"] == close(0.1)


def test_an_expression_ten_thousand_deep():
    expression = 0.0
    for _ in range(10_000):
        expression = op("add", expression, 1e-5)
    assert probability(expression) == close(0.1)
