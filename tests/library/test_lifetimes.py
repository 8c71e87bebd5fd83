"""Lifetime distributions and planned downtime, alone and on their way through models and files."""

import math

import pytest
from scipy import integrate, stats

from faulttree.engine import Component
from faulttree.engine.component_checks import component_faults, component_warnings
from faulttree.engine.components import failure_rate
from faulttree.engine.lifetimes import Exponential, Gamma, Normal, Weibull
from faulttree.engine.quantities import unavailability
from faulttree.studies.figures import ComponentFigure, Figures
from faulttree.studies.reliability.lifetimes import conditional
from faulttree.studies.tree.reading import read_tree

PAIRS = [
    (Exponential(0.1), stats.expon(scale=10)),
    (Normal(10, 2), stats.norm(10, 2)),
    (Gamma(3, 4), stats.gamma(3, scale=4)),
    (Gamma(0.5, 4), stats.gamma(0.5, scale=4)),
    (Weibull(2.5, 12), stats.weibull_min(2.5, scale=12)),
    (Weibull(0.7, 12), stats.weibull_min(0.7, scale=12)),
]
PARTS = {
    "weibull": Component("mission", weibull_shape=2.0, weibull_scale=1e5),
    "aged": Component("mission", weibull_shape=2.0, weibull_b=1e-10, initial_age=5e4, planned_downtime=8.76),
    "planned": Component("revealed", mtbf=990.0, repair_time=10.0, planned_downtime=87.6),
    "gamma": Component("mission", gamma_shape=2.0, gamma_scale=1e4, initial_age=1e4),
    "normal": Component("mission", normal_mean=12_000.0, normal_deviation=1000.0),
}
AFTER_10_000_HOURS = {
    "weibull": 1 - math.exp(-0.01),
    "aged": 1 - math.exp(0.25 - 0.36) + 0.001,
    "planned": 0.02,
    "gamma": 1 - 1.5 / math.e,
    "normal": math.erfc(math.sqrt(2)) / 2,
}


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0)


def test_the_handbooks_values():
    assert round(Exponential(0.1).reliability(5), 4) == 0.6065
    assert round(conditional(Exponential(0.1), 3, 5).reliability, 4) == 0.8187
    assert round(conditional(Normal(10, 2), 10, 15).reliability, 5) == 0.01242
    assert Gamma(3, 1 / 0.5).mttf == 3 / 0.5
    assert Weibull.from_coefficient(2, 0.01) == Weibull(2, close(10))
    assert Weibull.from_coefficient(1.7, 0.02).reliability(6) == close(math.exp(-0.02 * 6**1.7))


@pytest.mark.parametrize(("lifetime", "reference"), PAIRS)
def test_the_curves_agree_with_scipy_stats(lifetime, reference):
    assert (lifetime.mttf, lifetime.quantile(0.3)) == close((reference.mean(), reference.ppf(0.3)))
    for time in (1e-9, 0.5, 11, 60):
        found = [
            lifetime.reliability(time),
            lifetime.unreliability(time),
            lifetime.density(time),
            lifetime.hazard(time),
        ]
        density = reference.pdf(time)
        assert found == close([reference.sf(time), reference.cdf(time), density, density / reference.sf(time)])


def test_conditional_reliability_holds_where_reliability_underflows():
    assert Gamma(3, 1).reliability(2000) == Normal(10, 2).reliability(110) == 0
    erlang = math.exp(-1) * (1 + 2001 + 2001**2 / 2) / (1 + 2000 + 2000**2 / 2)
    assert conditional(Gamma(3, 1), 2000, 2001).reliability == close(erlang)
    beyond = [integrate.quad(lambda u: math.exp(-50 * u - u * u / 2), start, 2)[0] for start in (0.05, 0)]
    assert conditional(Normal(10, 2), 110, 110.1).reliability == close(beyond[0] / beyond[1], 1e-7)
    assert conditional(Weibull(2, 1), 100, 100.01).reliability == close(math.exp(-2.0001))


def test_a_short_step_keeps_its_digits():
    assert Gamma(2, 1).failure_within(1e-14, age=3) == close(1e-14 * 3 / 4)


@pytest.mark.parametrize("name", PARTS)
def test_unavailability(name):
    assert unavailability(PARTS[name], 10_000) == close(AFTER_10_000_HOURS[name])
    assert failure_rate(PARTS[name]) == (1 / 990 if name == "planned" else None)


def test_planned_downtime_stops_at_certainty():
    assert unavailability(Component("fixed", probability=0.9, planned_downtime=4380)) == 1


@pytest.mark.parametrize(
    ("figures", "field"),
    [
        ({"weibull_shape": 2}, "weibull_scale"),
        ({"weibull_b": 2}, "weibull_shape"),
        ({"weibull_shape": 2, "weibull_scale": 1, "weibull_b": 1}, "weibull_b"),
        ({"weibull_shape": 2, "weibull_scale": 1, "mtbf": 1}, "mtbf"),
        ({"weibull_shape": 2, "weibull_scale": 1, "gamma_shape": 1}, "gamma_shape"),
        ({"weibull_shape": 0.02, "weibull_b": 1e-300}, "weibull_b"),
        ({"gamma_shape": 1e308, "gamma_scale": 1}, "gamma_shape"),
        ({"normal_mean": 5, "normal_deviation": 0}, "normal_deviation"),
        ({"mtbf": 5, "initial_age": -1}, "initial_age"),
        ({"mtbf": 5, "planned_downtime": 8761}, "planned_downtime"),
    ],
)
def test_impossible_figures_are_refused_at_their_field_in_words(figures, field):
    [(found, message)] = component_faults(Component("mission", **figures))
    assert found == field
    assert "_" not in message


@pytest.mark.parametrize(("deviation", "codes"), [(2, []), (5, ["mass_below_zero"])])
def test_a_normal_lifetime_warns_of_mass_below_zero(deviation, codes):
    part = Component("mission", normal_mean=10, normal_deviation=deviation)
    assert [code for code, _message in component_warnings(part, 1)] == codes


@pytest.mark.parametrize("name", PARTS)
def test_figures_travel_in_a_node_and_in_a_runs_inputs(name):
    data = {"name": name, **{key: value for key, value in vars(PARTS[name]).items() if value is not None}}
    [node] = read_tree({"nodes": [data]}).nodes
    assert (node.failure, node.as_data()) == (PARTS[name], data)
    figures = Figures(floor=1e-5, components={1: ComponentFigure(name=name, failure=PARTS[name])})
    assert Figures.from_data(figures.as_data()) == figures


def test_a_plain_component_keeps_the_form_that_stored_runs_have_a_digest_of():
    figures = Figures(
        floor=1e-5, components={1: ComponentFigure(name="a", failure=Component("fixed", probability=0.1))}
    )
    failure = {"kind": "fixed", "probability": 0.1}
    assert figures.essence()["components"] == {"1": {"failure": failure, "archived": False, "doubts": ()}}
