import random
from dataclasses import replace
from itertools import product
from math import prod

import pytest

from faulttree.engine import Component, Limits
from faulttree.studies.figures import ComponentFigure, Figures
from faulttree.studies.kinds import read_study
from faulttree.studies.tree.calculation import figures_of
from tests.bowties.building import (
    bowtie,
    compiled,
    consequence,
    escalation,
    number,
    results,
    software,
    station,
    task_figure,
)
from topaas.errors import InvalidInputError

HOST = ComponentFigure(name="Host", failure=Component("fixed", probability=0.07))
FIGURES = Figures(
    floor=1e-5,
    tasks={1: task_figure(0.1, unexpected_input=0.05, hosts=(1,)), 2: task_figure(0.2, libraries=(1,))},
    components={1: HOST},
)
SHARED = {"logic 1": 0.1, "input 1": 0.05, "logic 2": 0.2, "host": 0.07}
UNDER_TASK = {1: ["logic 1", "input 1", "host"], 2: list(SHARED)}


def test_the_pumping_station():
    found = results(station(damage=1e6))
    own = found["bowtie"]
    assert found["mission"]["probability"] == own["central_event"] == pytest.approx(0.26074)
    assert (own["rare_event"], own["causes"]) == (
        pytest.approx(0.276),
        pytest.approx({"a": 0.001, "b": 0.2, "c": 0.075}),
    )
    assert (own["consequences"], own["risk"]) == (pytest.approx({"Overflow": 0.0312888}), pytest.approx(31288.8))
    assert [barrier["name"] for barrier in own["barriers"]] == ["m1", "m2", "p2", "p1"]
    assert results(station(escalation("Storm", "m2", 1.5)))["bowtie"]["consequences"] == pytest.approx(
        {"Overflow": 0.0469332}
    )


@pytest.mark.parametrize(("factors", "fails"), [([1], 0.4), ([2.5], 1), ([9], 1), ([1.5, 1.2], 0.72), ([2, 2, 3], 1)])
def test_factors_multiply_and_never_pass_one(factors, fails):
    content = station(*(escalation(f"e{index}", "m2", factor) for index, factor in enumerate(factors)))
    assert results(content)["bowtie"]["consequences"]["Overflow"] == pytest.approx(0.26074 * 0.3 * fails)


def test_a_tiny_figure_keeps_its_digits():
    factors = [escalation("e", "b", 3), escalation("f", "b", 7)]
    found = results(bowtie([number("c", 1, "b")], [number("b", 1e-18)], [], factors))
    assert found["mission"]["probability"] == pytest.approx(21e-18, rel=1e-12, abs=0)


def random_bowtie(rng):
    def leaf(name):
        kinds = [number(name, rng.choice([0, 0.1, 0.3, 0.6, 1]))] * 3
        kinds += [software(name, rng.choice([1, 2])), {"name": name, "kind": "component", "component": 1}]
        return rng.choice(kinds)

    def some(names):
        return rng.sample(names, rng.randint(0, min(len(names), 3)))

    names = ["b0", "b1", "b2", "b3"]
    causes = [leaf(f"c{index}") | {"barriers": some(names)} for index in range(2)]
    consequences = [consequence(f"q{index}", *some(names), damage=10**index) for index in range(2)]
    used = sorted({name for line in causes + consequences for name in line["barriers"]})
    factors = [
        escalation(f"e{index}", rng.choice(used), rng.choice([1, 1.5, 4]), *some(["g0", "g1"]))
        for index in range(rng.randint(0, 3) if used else 0)
    ]
    guards = sorted({name for one in factors for name in one["barriers"]})
    return bowtie(causes, [*map(leaf, used), *(number(name, 0.35) for name in guards)], consequences, factors)


def brute_force(content, forced):
    """Over every state. A working barrier fails after all with what it takes to reach min(1, p · its factors)."""
    leaves = {leaf["name"]: leaf for leaf in content["causes"] + content["barriers"]}
    chances = SHARED | {name: leaf["probability"] for name, leaf in leaves.items() if leaf["kind"] == "fixed"}
    under = {
        name: (name,) if name in chances else tuple(UNDER_TASK.get(leaf.get("task"), ["host"]))
        for name, leaf in leaves.items()
    }
    weakened = sorted({under[one["barrier"]] for one in content["escalations"]})
    events = sorted({event for names in under.values() for event in names})
    totals = [0.0] * 3
    for state in product(*([False, True] if 0 < chances[one] < 1 else [bool(chances[one])] for one in events)):
        failed = dict(zip(events, state, strict=True))
        weight = prod(chances[one] if failed[one] else 1 - chances[one] for one in events)
        extra = {}
        for item in weakened:
            p = 1 - prod(1 - chances[one] for one in item)
            factor = prod(
                one["factor"]
                for one in content["escalations"]
                if under[one["barrier"]] == item and all(forced.get(name, failed[name]) for name in one["barriers"])
            )
            extra[item] = (min(1, p * factor) - p) / (1 - p) if p < 1 else 0
        for hits in product([False, True], repeat=len(weakened)):
            hit = dict(zip(weakened, hits, strict=True))
            share = weight * prod(extra[item] if hit[item] else 1 - extra[item] for item in weakened)
            own = {name: any(failed[one] for one in item) for name, item in under.items()}
            fails = {name: own[name] or hit.get(item, False) for name, item in under.items()} | forced
            central = any(own[one["name"]] and all(map(fails.get, one["barriers"])) for one in content["causes"])
            follows = [central and all(map(fails.get, one["barriers"])) for one in content["consequences"]]
            totals = [total + share * true for total, true in zip(totals, [central, *follows], strict=True)]
    return [*totals, totals[1] + 10 * totals[2]]


@pytest.mark.parametrize("seed", range(40))
def test_random_bowties_against_brute_force(seed):
    content = random_bowtie(random.Random(seed))
    found = results(content, FIGURES)
    own = found["bowtie"]
    cases = [(own, {})]
    for one in own["barriers"]:
        cases += (one["without"], {one["name"]: True}), (one["perfect"], {one["name"]: False})
    for outcome, forced in cases:
        figures = [outcome["central_event"], *outcome["consequences"].values(), outcome["risk"]]
        assert figures == pytest.approx(brute_force(content, forced)), forced
    assert found["mission"]["probability"] == pytest.approx(own["central_event"])
    risks = [round(one["without"]["risk"], 9) for one in own["barriers"]]
    assert risks == sorted(risks, reverse=True)


def test_one_task_on_both_sides_is_one_event_and_said_to_be_worthless():
    barriers = [software("Trip", 1), software("Alarm", 1)]
    content = bowtie([number("c", 0.5, "Trip")], barriers, [consequence("q", "Alarm")])
    figures = Figures(floor=1e-5, tasks={1: task_figure(0.01)})
    assert results(content, figures)["bowtie"]["consequences"] == pytest.approx({"q": 0.005})
    tree = compiled(content, figures)
    assert [note.message for note in tree.source.notes(tree)] == [
        "“Alarm” mitigates nothing: whatever causes the central event, it has then failed already."
    ]


def test_notes_on_what_is_shared():
    barriers = [software("A", 1), software("B", 1), software("C", 2)]
    consequences = [consequence("q", damage=1), consequence("r")]
    factors = [escalation("e", "A", 2), escalation("f", "C", 2)]
    tree = compiled(bowtie([number("c", 0.5, "A", "B", "C")], barriers, consequences, factors), FIGURES)
    codes = [note.code for note in tree.source.notes(tree)]
    assert codes == ["same_event", "escalates_twins", "escalation_not_shared", "damage_missing"]


def test_a_task_that_only_mitigates_is_said_to_be_outside_the_headline():
    tree = compiled(bowtie([number("c", 0.5)], [software("A", 1)], [consequence("q", "A")]), FIGURES)
    assert [note.code for note in tree.source.notes(tree)] == ["mitigating_software"]


def test_the_escalation_follows_a_tasks_figure_wherever_that_varies():
    def figures(claim):
        return Figures(floor=1e-9, tasks={1: task_figure(claim)})

    plain = bowtie([number("c", 0.5, "Trip", "n")], [software("Trip", 1), number("n", 0.1)])
    content = plain | {"escalations": [escalation("e", "Trip", 5), escalation("f", "n", 2)]}
    found = results(content, figures(1e-6), previous=figures(1e-3))
    assert found["mission"]["without_software"] == 0
    assert [change["probability"] for change in found["mission"]["changes"]] == pytest.approx([5e-4])
    band, plain_band = (one["tops"][0]["uncertainty"] for one in (found, results(plain, figures(1e-6))))
    for key in ("percentile_5", "mean", "percentile_95"):
        assert band[key] == pytest.approx(10 * plain_band[key])
    impact = [figures_of(compiled(content, figures(claim)), Limits())["probability"] for claim in (1e-6, 0.5)]
    assert impact == pytest.approx([5e-7, 0.1])


def test_the_escalation_takes_the_chosen_formulas():
    pump = replace(HOST, failure=Component("revealed", mtbf=1000.0, repair_time=50.0))
    barrier = {"name": "b", "kind": "component", "component": 1}
    content = bowtie([number("c", 1, "b")], [barrier], [], [escalation("e", "b", 3)], formulas="first_order")
    assert results(content, Figures(floor=1e-5, components={1: pump}))["mission"]["probability"] == pytest.approx(0.15)


@pytest.mark.parametrize(
    ("change", "path"),
    [
        ({"escalations": [escalation("e", "m2", 0.9)]}, "escalations.0.factor"),
        ({"escalations": [escalation("e", "a", 2)]}, "escalations.0.barrier"),
        ({"escalations": [escalation("e", "m2", 2, "m2")]}, "escalations.0.barriers"),
        ({"escalations": [escalation(f"e{n}", "m2", 2) for n in range(6)]}, "escalations.5.barrier"),
        ({"consequences": [consequence("q", "m1", "m2", damage=-1)]}, "consequences.0.damage"),
        ({"consequences": [consequence("q", "m1", "m2", "m2")]}, "consequences.0.barriers"),
        ({"consequences": [consequence("q", "m1", "m2", "m3")]}, "consequences.0.barriers"),
        ({"consequences": [consequence("q", "m1")]}, "barriers.3.name"),
        ({"central_event": "b"}, "causes.1.name"),
        ({"causes": []}, "causes"),
        ({"causes": [number("a", 1.2)]}, "causes.0.probability"),
        ({"causes": [{"name": "a", "kind": "or"}]}, "causes.0.kind"),
        (
            {"causes": [software("a", 9, barriers=["p1", "p2"])], "escalations": [escalation("e", "m2", 2)]},
            "causes.0.task",
        ),
        ({"formulas": "pairs"}, "formulas"),
    ],
)
def test_impossible_input_is_refused_at_its_field(change, path):
    with pytest.raises(InvalidInputError) as refusal:
        compiled(station() | change)
    assert list(refusal.value.errors) == [path]


def test_what_is_stored_reads_back_the_same():
    document = read_study("bowtie", station(escalation("e", "m2", "1,5", "p1"), damage=0))
    assert read_study("bowtie", document.as_data()) == document


def test_an_escalated_bowtie_gives_no_reliability_over_time():
    figures = Figures(floor=1e-5, components={1: replace(HOST, failure=Component("mission", failure_rate=1e-5))})
    plain = bowtie([number("c", 1, "b")], [{"name": "b", "kind": "component", "component": 1}], mission_time=100)
    assert "reliability" in results(plain, figures)["tops"][0]
    assert "reliability" not in results(plain | {"escalations": [escalation("e", "b", 3)]}, figures)["tops"][0]
