import math

import pytest

from faulttree.engine.component_checks import component_faults
from faulttree.engine.elements import Component
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import quantify
from faulttree.engine.unavailability import as_expression
from tests.faulttree.quantities.building import close, model_of, probability, warning_codes


def hidden(**changes):
    figures = {"failure_rate": 1e-5, "test_interval": 730, "test_duration": 1, "repair_time": 10}
    return Component("hidden", **figures | changes)


def on_demand(**changes):
    figures = {"probability": 1e-4, "test_interval": 2190, "test_duration": 0, "repair_time": 1}
    return Component("on_demand", **figures | changes)


POWER = Component("revealed", failure_rate=1e-6, repair_time=10)


@pytest.mark.parametrize(
    ("component", "default", "first_order"),
    [
        pytest.param(hidden(), 0.00510074, 0.00511986, id="B1, B2"),
        pytest.param(hidden(test_interval=2190, test_duration=5, repair_time=2), 0.01310930, 0.01325311, id="B5, B7"),
        pytest.param(on_demand(), 1.000457e-4, 1.000457e-4, id="B4"),
        pytest.param(POWER, 9.9999e-6, 1e-5, id="B3, B6"),
    ],
)
def test_the_handbook_example(component, default, first_order):
    assert probability(component) == close(default, 1e-6)
    assert probability(component, first_order=True) == close(first_order, 1e-6)
    assert warning_codes(component) == []


@pytest.mark.parametrize(
    ("component", "expected"),
    [
        (Component("fixed", probability=1e-13), 1e-13),
        (Component("revealed", mtbf=17496, repair_time=24), 5 * 24 / 87600),
        (Component("revealed", failure_rate=0, repair_time=24), 0),
        (hidden(failure_rate=None, mtbf=164165, test_interval=168, test_duration=0, repair_time=1), 85 / 164250),
        (hidden(test_duration=730), 1),
        (on_demand(probability=0.01, test_interval=100, test_duration=2, repair_time=10), 0.031),
        (Component("mission", mtbf=10), 1 - math.exp(-0.5)),
        (Component("mission", failure_rate=1e-18), 5e-18),
    ],
)
def test_other_figures(component, expected):
    assert probability(component, 5) == close(expected)


@pytest.mark.parametrize(
    ("component", "fields"),
    [
        (Component("worn"), ["kind"]),
        (Component("fixed"), ["probability"]),
        (Component("fixed", probability=80085), ["probability"]),
        (Component("fixed", probability=0.1, mtbf=10, repair_time=0), ["mtbf", "repair_time"]),
        (Component("revealed"), ["failure_rate", "repair_time"]),
        (Component("mission", mtbf=0), ["mtbf"]),
        (hidden(repair_time=None), ["repair_time"]),
        (hidden(failure_rate=-1e-5, repair_time=math.nan), ["failure_rate", "repair_time"]),
        (hidden(test_interval=0), ["test_interval"]),
        (hidden(test_interval=math.inf), ["test_interval"]),
        (hidden(test_duration=731), ["test_duration"]),
        (hidden(mtbf=99_000), ["mtbf"]),
        (on_demand(repair_time=None, test_interval=None), ["repair_time", "test_interval"]),
        (on_demand(probability=0.9, test_duration=1000), ["probability"]),
    ],
)
def test_faults_name_their_field(component, fields):
    assert [field for field, _message in component_faults(component)] == fields
    with pytest.raises(ModelError):
        as_expression(component)


@pytest.mark.parametrize(("rate", "used"), [(5.72e-5, 5.72e-5), (5.71e-5, 1 / 17496)])
def test_of_a_rate_and_an_mtbf_that_agree_the_worse_counts(rate, used):
    found = quantify(model_of({"pump": Component("mission", failure_rate=rate, mtbf=17496)}), 1)
    assert found.failure_rates == {"pump": used}
    assert found.probabilities["pump"] == close(-math.expm1(-used))


@pytest.mark.parametrize(
    ("component", "default", "first_order"),
    [
        (hidden(test_duration=None), ["no_test_duration"], ["no_test_duration"]),
        (on_demand(test_duration=None), ["no_test_duration"], ["no_test_duration"]),
        (hidden(failure_rate=1.3e-4), [], []),
        (hidden(failure_rate=1.4e-4), ["formula_out_of_range"], ["formula_out_of_range"]),
        (Component("revealed", mtbf=100, repair_time=0), ["never_down"], ["never_down"]),
        (Component("revealed", mtbf=100, repair_time=20), [], ["formula_out_of_range"]),
        (Component("mission", mtbf=2000), [], ["formula_out_of_range"]),
    ],
)
def test_warnings(component, default, first_order):
    assert warning_codes(component) == default
    assert warning_codes(component, first_order=True) == first_order


def test_rates_and_repairable_components_are_listed():
    events = {"trip": hidden(), "power": POWER, "run": Component("mission", mtbf=8), "start": on_demand(), "plain": 0.1}
    found = quantify(model_of(events))
    assert found.failure_rates == {"trip": 1e-5, "power": 1e-6, "run": 0.125}
    assert found.repairable == {"trip", "power"}
