"""A TOPAAS task as a component."""

import math

import pytest

from faulttree.engine.elements import Component
from faulttree.engine.limits import Limits
from faulttree.studies.figures import ComponentFigure, Figures, TaskFigure
from faulttree.studies.jobs import perform
from tests.maintenance.networks import component, kpi, network, planned, strategy
from topaas.errors import InvalidInputError


def task(decision_logic, **fields):
    return TaskFigure(name=f"Task {decision_logic}", module="PLC", decision_logic=decision_logic, **fields)


def figures(*tasks, **components):
    parts = {pk: ComponentFigure(name=name, failure=one) for pk, (name, one) in enumerate(components.items(), 1)}
    return Figures(floor=1e-5, tasks=dict(enumerate(tasks, 1)), components=parts)


def program(name, pk, demands, provides="Control", **fields):
    return component(name, {provides: 1}, task=pk, demands_per_day=demands, **{"strategies": [], **fields})


def control(*components, requires=("Control",), **settings):
    return network([kpi("Steer", dict.fromkeys(requires, 1), unplanned=1000)], list(components), **settings)


@pytest.mark.parametrize("demands", [0.25, 1, 40])
def test_both_events_count_for_each_demand_and_so_do_their_costs(demands):
    result = planned(control(program("PLC", 1, demands, repair_cost=200)), figures(task(1e-3, unexpected_input=1e-4)))
    daily = 1 - (0.999 * 0.9999) ** demands

    assert result.current.probability == pytest.approx(daily)
    assert result.current.cost == pytest.approx(365 * daily * 1200)
    assert result.costs(result.current).total == pytest.approx(result.current.cost)


def test_copies_fail_together_and_only_their_hardware_is_redundant():
    choice = [strategy("Run to failure", 10), strategy("Planned", 50, 1, 1e6)]
    content = control(*(program(name, 1, 10, strategies=choice) for name in "AB"))
    software = 1 - 0.999**10

    front = planned(content, figures(task(1e-3))).front

    expected = [software + (1 - software) * both for both in (0.1 * 0.1, 0.1 * 0.02, 0.02 * 0.02)]
    assert [plan.probability for plan in front.plans] == pytest.approx(expected)


def test_a_task_without_an_assessment_fails_every_day():
    choice = [strategy("Run to failure", 10), strategy("Planned", 50, 1, 1e6)]
    front = planned(control(program("PLC", 1, 0.01, strategies=choice)), figures(task(1.0))).front

    assert [(plan.probability, plan.choices) for plan in front.plans] == [(1, (0,))]


def test_a_library_sees_the_demands_of_all_its_users():
    content = control(program("A", 1, 3), program("B", 2, 4, "Alarm"), requires=("Control", "Alarm"))
    tasks = figures(task(1e-3, libraries=(3,)), task(1e-4, libraries=(3,)), task(1e-2))

    assert planned(content, tasks).current.probability == pytest.approx(1 - 0.999**3 * 0.9999**4 * 0.99**7)


@pytest.mark.parametrize(
    ("failure", "works_all_day"),
    [
        (Component("fixed", probability=0.01), 0.99**5),
        (Component("mission", failure_rate=1e-3), math.exp(-0.024)),
        (Component("revealed", failure_rate=1e-3, repair_time=2), math.exp(-0.024) / 1.002),
        # One that wears out counts by its mean life, unless it is older and a day at its age is worse.
        (Component("mission", weibull_shape=3, weibull_scale=1e4), math.exp(-24 / (1e4 * math.gamma(4 / 3)))),
        (Component("mission", gamma_shape=4, gamma_scale=500, planned_downtime=87.6), math.exp(-24 / 2000) - 0.01),
        (Component("mission", weibull_shape=3, weibull_scale=1e4, initial_age=2e4), math.exp(2**3 - 2.0024**3)),
    ],
)
def test_a_host_counts_for_the_whole_day(failure, works_all_day):
    result = planned(control(program("PLC", 1, 5)), figures(task(1e-3, hosts=(1,)), Rack=failure))

    assert result.current.probability == pytest.approx(1 - 0.999**5 * works_all_day)


def test_diverse_versions_share_a_part_of_their_daily_figure():
    content = control(program("A", 1, 10), program("B", 2, 10), diverse=[{"name": "AB", "tasks": [1, 2], "beta": 0.1}])
    daily = 1 - 0.999**10
    common = 0.1 * daily

    result = planned(content, figures(task(1e-3), task(1e-3)))

    assert result.current.probability == pytest.approx(common + (daily - common) ** 2 / (1 - common))


def test_the_uncertainty_band_and_the_previous_figures_are_per_day_too():
    job = {"kind": "maintenance", "content": control(program("PLC", 1, 20)), "options": {"samples": 100_000}}
    job |= {"figures": figures(task(1e-4)).as_data(), "previous_figures": figures(task(1e-3)).as_data(), "schemes": {}}

    result = perform(job, Limits())

    assert result["tops"][0]["uncertainty"]["percentile_95"] == pytest.approx(1 - 0.999**20, rel=0.05)
    assert [change["probability"] for change in result["mission"]["changes"]] == pytest.approx([1 - 0.999**20])


@pytest.mark.parametrize(
    ("other", "place"),
    [
        (program("B", 1, 6), "components.1.demands_per_day"),
        (program("B", 9, 6, "Unused"), "components.1.task"),
        (program("B", 1, 5, host=9), "components.1.host"),
    ],
)
def test_faulty_tasks_are_named(other, place):
    with pytest.raises(InvalidInputError) as caught:
        planned(control(program("A", 1, 5), other), figures(task(1e-3)))

    assert list(caught.value.errors) == [place]
