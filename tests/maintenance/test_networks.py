"""What a supply network means, and what is refused."""

import pytest

from faulttree.studies.maintenance import wiring
from faulttree.studies.maintenance.notes import notes_on_network
from faulttree.studies.maintenance.reading import read
from faulttree.studies.maintenance.results import conflicts
from tests.maintenance.networks import component, kpi, network, planned, strategy
from topaas.errors import InvalidInputError


def pumps(sizes, need):
    parts = [component(f"Pump {size}.{n}", {"Water": size}, mtbf=10 * n) for n, size in enumerate(sizes, 1)]
    return network([kpi("Fight fire", {"Water": need})], parts)


def probability(content):
    return planned(content).current.probability


@pytest.mark.parametrize(("form", "cost"), [("yearly", 87_020), ("thesis", 76_828)])
def test_the_worked_cost(form, cost):
    engine = component("Engine", {"Thrust": 1}, strategies=[strategy("Planned", 400, 12, 400)], repair_cost=1200)
    result = planned(network([kpi("Sail", {"Thrust": 1}, 10_000, 6_000)], [engine], cost_form=form))

    assert (result.current.cost, result.current.probability) == pytest.approx((cost, 1 / 400))
    failures = (365 if form == "yearly" else 1) / 400
    assert result.costs(result.current) == pytest.approx((failures * 10_000, failures * 1200, 72_000, 4800))


@pytest.mark.parametrize(
    ("sizes", "need", "expected"),
    [
        ([34, 34], 30, 1 / 10 * 1 / 20),
        ([10, 20, 30], 20, 1 / 20 * 1 / 30),
        ([10, 20, 30], 30, 1 / 30 * (1 - 9 / 10 * 19 / 20)),
        ([0.1, 0.7], 0.8, 1 - 9 / 10 * 19 / 20),
    ],
)
def test_working_providers_must_cover_the_demand_together(sizes, need, expected):
    assert probability(pumps(sizes, need)) == pytest.approx(expected)


def test_only_the_consumers_within_a_kpi_count_and_cost():
    generators = [component(f"Generator {n}", {"Power": 100}, mtbf=10) for n in (1, 2)]
    users = [component(name, {name: 1}, {"Power": 60}, mtbf=1e15, repair_cost=1e15) for name in ("Radar", "Winch")]
    one = planned(network([kpi("See", {"Radar": 1})], generators + users))

    assert one.current.probability == pytest.approx(0.1**2)
    assert one.current.cost == pytest.approx(365)
    assert probability(network([kpi("Both", {"Radar": 1, "Winch": 1})], generators + users)) == pytest.approx(0.19)


def test_a_component_that_never_matters_gets_its_cheapest_strategy():
    content = pumps([10, 20, 30], 20)
    content["components"][0] |= {"strategies": [strategy("Dear", 900, 1, 50), strategy("Cheap", 9, 1, 5)]}
    content["components"][0]["current_strategy"] = "Dear"
    result = planned(content)

    assert [(plan.cost, plan.choices) for plan in result.front.plans] == [(5, (1, 0, 0))]
    assert result.ranking == ()


def generator_and_pump(*others):
    generator = component("Generator", {"Power": 9}, {"Cooling": 1}, mtbf=10)
    pump = component("Pump", {"Cooling": 1}, {"Power": 1}, mtbf=20)
    return network([kpi("Light", {"Power": 1})], [generator, pump, *others])


def test_a_loop_keeps_running_until_a_component_fails():
    assert probability(generator_and_pump()) == pytest.approx(1 - 0.9 * 0.95)
    assert notes_on_network(read(generator_and_pump())) == []


def test_links_that_feed_each_other_are_pointed_out():
    parts = [component(f"Generator {side}", {side: 9}) for side in "AB"]
    parts += [component(f"Tie to {to}", {to: 9}, {source: 1}) for to, source in ("AB", "BA")]
    (note,) = notes_on_network(read(network([kpi("Light", {"A": 1})], parts)))

    assert note.code == "self_sustaining_loop"
    assert note.message.endswith(": “Tie to A”, “Tie to B” (running without “Generator A”, “Generator B”).")


def cooled_sides(*ties):
    """Each generator is in a loop of its own, through a pump on its bus."""
    parts = [component(f"Generator {side}", {side: 9, f"Feed {side}": 9}, {f"Cooling {side}": 1}) for side in "AB"]
    parts += [component(f"Pump {side}", {f"Cooling {side}": 1}, {side: 1}) for side in "AB"]
    (note,) = notes_on_network(read(network([kpi("Light", {"A": 1})], [*parts, *ties])))
    return note.message.partition("Check these: ")[2]


def test_so_are_links_within_a_larger_loop_and_they_come_first():
    direct = [component(f"Tie to {to}", {to: 9}, {source: 1}) for to, source in ("AB", "BA")]
    long = [component(f"To {to}", {to: 9}, {source: 1}) for source, to in ("AX", "XB", "BY", "YA")]

    assert cooled_sides(*direct).startswith("“Tie to A”, “Tie to B” (running without “Generator A”, “Generator B”);")
    assert "“To X”, “To B”, “To Y”, “To A” (running without “Generator A”, “Generator B”)" in cooled_sides(*long)


@pytest.mark.parametrize("also_the_bus", [False, True])
def test_links_that_require_the_source_are_not_among_them(also_the_bus):
    ties = [
        component(f"Tie to {to}", {to: 9}, {f"Feed {source}": 1} | ({source: 1} if also_the_bus else {}))
        for to, source in ("AB", "BA")
    ]
    assert "without “Generator A”, “Generator B”" not in cooled_sides(*ties)


@pytest.mark.parametrize(("tasks", "codes"), [(11, []), (12, ["impossible_downtime"])])
def test_more_downtime_than_a_year_has_is_pointed_out(tasks, codes):
    engine = component("Engine", {"Thrust": 1}, strategies=[strategy("Planned", 365, tasks)], downtime=30)

    assert [note.code for note in notes_on_network(read(network([kpi("Sail", {"Thrust": 1})], [engine])))] == codes


def test_a_loop_that_needs_its_source_is_not():
    parts = [component("Well", {"Water": 1}), component("Return", {"Water": 1}, {"Steam": 1})]
    parts.append(component("Boiler", {"Steam": 2}, {"Water": 2}))

    assert notes_on_network(read(network([kpi("Heat", {"Steam": 1})], parts))) == []


def test_two_kpis_can_want_different_strategies():
    choice = [strategy("Run to failure", 10), strategy("Planned", 100, 1, 500)]
    parts = [component("Generator", {"Power": 1}, strategies=choice), component("Tank", {"Fuel": 1})]
    kpis = [kpi("Sail", {"Power": 1, "Fuel": 1}, budget=500), kpi("Cook", {"Power": 1, "Fuel": 1}, max_probability=0.2)]

    results = [planned(network([one], parts)) for one in kpis]

    assert conflicts(results) == {"Generator": {"Sail": "Planned", "Cook": "Run to failure"}}


def changed(path, value):
    content = part = pumps([10, 20], 20)
    *steps, last = (int(step) if step.isdecimal() else step for step in path.split("."))
    for step in steps:
        part = part[step]
    part[last] = value
    return content


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        ("components.1.strategies.0.mtbf", 0.5, "", "“Pump 20.2, Run to failure”: The MTBF is in days, from 1"),
        ("components.1.strategies.0.cost_per_task", -1, "", "from 0 to 1e15"),
        ("components.1.strategies.0.MTBF", 5, "", "no such field"),
        ("components.1.strategies", [], "", "at least one strategy"),
        ("components.1.strategies", [strategy("Run to failure", 2)] * 2, "components.1.strategies.1.name", "twice"),
        ("components.1.current_strategy", "Hope", "", "“Run to failure”"),
        ("components.1.downtime", None, "", "is needed"),
        ("components.1.name", "Pump 10.1", "", "defined twice"),
        ("components.1.provides.0.amount", 0, "", "above 0"),
        ("components.1.provides.0.name", "Wine", "", "no variable “Wine”"),
        ("components.1.provides", [{"name": "Water", "amount": 20}] * 2, "components.1.provides.1.name", "twice"),
        ("components.1.task", 4, "components.1.demands_per_day", "demands per day"),
        ("components.1.demands_per_day", 4, "components.1.task", "software task"),
        ("kpis.0.requires.0.amount", 31, "variables.0", "require 31 of “Water” together"),
        ("kpis.0.requires", [], "", "at least one variable"),
        ("kpis.0.max_probability", 2, "", "between 0 and 1"),
        ("kpis", [], "", "from 1 to 20"),
        ("top", "Sail", "", "“Fight fire”"),
        ("mission_time", 24, "", "per day"),
        ("formulas", "pairs", "", "per day"),
    ],
)
def test_bad_input_is_named_with_its_place(path, value, place, cause):
    with pytest.raises(InvalidInputError) as caught:
        read(changed(path, value))

    assert list(caught.value.errors) == [place or path]
    assert cause in str(caught.value)


def test_a_variable_that_nobody_provides():
    content = changed("components.0.requires", [{"name": "Power", "amount": 1}])
    content["variables"].append({"name": "Power"})

    with pytest.raises(InvalidInputError) as caught:
        read(content)

    assert caught.value.errors == {
        "components.0.requires.0.name": ["“Pump 10.1” requires “Power”, which no component provides. Add a provider."]
    }


def test_a_network_that_takes_too_many_gates_is_refused(monkeypatch):
    monkeypatch.setattr(wiring, "MOST_GATES", 20)

    with pytest.raises(InvalidInputError, match="more than 20 gates"):
        planned(pumps(range(11, 23), 100))
