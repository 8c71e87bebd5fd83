import json
import math
from itertools import product

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.method import builtin_scheme, score
from faulttree.engine import Limits, analyse
from faulttree.formats import read_sheet
from faulttree.jobs import job_of
from faulttree.missions import Outcome
from faulttree.models import Run
from faulttree.reports.run import RunReport
from faulttree.services import runs, studies
from faulttree.studies.figures import Figures
from faulttree.studies.jobs import perform
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate
from faulttree.studies.tree.compiling import compile_tree
from faulttree.studies.tree.reading import read_tree
from tests.trees.building import add_task, add_tree, approve, fixed, gate, run_now, task_node
from topaas import i18n
from topaas.multilingual import EveryLanguage

FIRST, SECOND = {14: 4, 12: 6}, {1: 4, 14: 5}  # 1e-2 and 1e-3


def top_of(first, second):
    return 1 - (1 - first * 0.3) * (1 - second) * (1 - 2e-4)


@pytest.fixture
def tasks(assessor, reviewer, project):
    made = [add_task(assessor, project, "M", name) for name in ("First", "Second")]
    for task, options in zip(made, (FIRST, SECOND), strict=True):
        approve(assessor, reviewer, task, options)
    return made


@pytest.fixture
def mixed(assessor, project, tasks):
    nodes = [
        gate("top", "or", "both", "second", "power"),
        gate("both", "and", "first", "manual"),
        task_node("first", tasks[0]),
        task_node("second", tasks[1]),
        fixed("manual", 0.3),
        fixed("power", 2e-4),
    ]
    return add_tree(assessor, project, nodes, target=2e-3)


def test_share_and_single_points(assessor, mixed):
    mission = run_now(assessor, mixed).result_data["mission"]
    assert mission["probability"] == pytest.approx(top_of(1e-2, 1e-3), rel=1e-9)
    assert mission["without_software"] == pytest.approx(2e-4, rel=1e-9)
    assert mission["software_share"] == pytest.approx(1 - 2e-4 / top_of(1e-2, 1e-3), rel=1e-9)
    assert mission["single_points"] == ["M-Second-decision-logic", "power"]


def test_the_ranking_agrees_with_trying_every_answer(assessor, mixed, tasks):
    scheme, best = builtin_scheme(), {}
    for index, answers in enumerate((FIRST, SECOND)):
        for factor in scheme.factors:
            # From SIL 3 up, factors that these tasks skip would have to be answered: no single change.
            for option in range(2, 5 if factor.number == 1 else len(factor.options) + 1):
                claims = [1e-2, 1e-3]
                claims[index] = max(score(scheme, {**answers, factor.number: option}).probability, 1e-5)
                key = tasks[index].pk, factor.number
                if top_of(*claims) < best.get(key, top_of(1e-2, 1e-3)) * (1 - 1e-9):
                    best[key] = top_of(*claims)
    run = run_now(assessor, mixed)
    advice = run.result_data["mission"]["advice"]
    assert {(one["task"], one["factor"]): one["probability"] for one in advice} == pytest.approx(best, rel=1e-9)
    assert [one["probability"] for one in advice] == pytest.approx(sorted(best.values()), rel=1e-9)
    first = RunReport(run).advice[0]
    assert (first.factor.number, first.before, first.after, first.meets_target) == (11, "4.2e-3", "1.2e-3", True)


def test_nothing_is_promised_below_the_floor(assessor, tree):
    assert run_now(assessor, tree).result_data["mission"]["advice"] == []


@pytest.mark.parametrize("factor", [3, 10])
def test_copies_share_one_draw_around_the_claim(assessor, project, tasks, factor):
    nodes = [gate("top", "and", "a", "b"), task_node("a", tasks[1]), task_node("b", tasks[1])]
    run = run_now(assessor, add_tree(assessor, project, nodes, error_factor=factor), options={"samples": 200_000})
    band = run.result_data["tops"][0]["uncertainty"]
    mean = 1e-3 * math.exp((math.log(factor) / 1.644854) ** 2 / 2)
    found = [band[key] for key in ("percentile_5", "median", "percentile_95", "mean")]
    assert found == pytest.approx([1e-3 / factor, 1e-3, 1e-3 * factor, mean], rel=0.03)


def test_a_task_that_counts_as_one_has_no_lucky_draws(assessor, project):
    study = add_tree(assessor, project, [task_node("top", add_task(assessor, project, "M", "Unknown"))])
    assert run_now(assessor, study).result_data["tops"][0]["uncertainty"]["percentile_5"] == 1


def test_each_change_since_the_previous_run_has_its_effect(assessor, reviewer, mixed, tasks):
    run_now(assessor, mixed)
    approve(assessor, reviewer, tasks[0], {14: 4})
    approve(assessor, reviewer, tasks[1], {**SECOND, 12: 6})
    run_now(assessor, mixed, drafts=True)
    report = RunReport(run_now(assessor, mixed))
    assert report.movement == "The probability went from 4.2e-3 in run 1 to 3.0e-2."
    assert [(change.message, change.probability_without) for change in report.changes] == [
        (
            "M / First: decision logic was 1.0e-2 (revision 1), and is 0.10 (revision 2).",
            pytest.approx(top_of(1e-2, 1e-4)),
        ),
        (
            "M / Second: decision logic was 1.0e-3 (revision 1), and is 1.0e-4 (revision 2).",
            pytest.approx(top_of(0.1, 1e-3)),
        ),
    ]


def test_a_run_repeats_from_what_it_stored(assessor, reviewer, mixed, tasks):
    run = run_now(assessor, mixed)
    approve(assessor, reviewer, tasks[0], {14: 4})
    studies.update_study(actor=assessor, study=mixed, content={"nodes": [fixed("other", 0.5)]})
    assert perform(job_of(Run.objects.get(pk=run.pk)), Limits()) == json.loads(run.result)


def test_the_result_is_what_the_command_gives(assessor, project):
    header = b"name,kind,inputs,k,mtbf,repair_time\n"
    sheet = header + b"top,atleast,a b c,2,,\na,revealed,,,900,8\nb,revealed,,,700,8\nc,revealed,,,500,8\n"
    parts = [
        {"name": name, "kind": "revealed", "mtbf": mtbf, "repair_time": 8}
        for name, mtbf in (("a", 900), ("b", 700), ("c", 500))
    ]
    (top,) = run_now(assessor, add_tree(assessor, project, [gate("top", "atleast", *"abc", k=2), *parts])).result_data[
        "tops"
    ]
    del top["uncertainty"]
    assert [top] == analyse(read_sheet(sheet, "t.csv"), cut_sets=100, importance=True).as_data()["tops"]


def test_warnings_read_in_either_language(assessor, project, monkeypatch):
    study = add_tree(assessor, project, [gate("top", "or", "a", "a"), fixed("a", 0.1)])
    job = job_of(runs.start_run(actor=assessor, study=study))
    monkeypatch.setattr(i18n, "_translator", EveryLanguage())
    result = json.dumps(perform(job, Limits()))
    monkeypatch.undo()
    assert Run(result=result).result_data["warnings"][0]["message"].startswith("“top”: The gate “top” lists “a”")
    with translation.override("nl"):
        assert Run(result=result).result_data["warnings"][0]["message"].startswith("“top”: De poort “top”")


@pytest.mark.parametrize(
    ("outcome", "verdict", "shown"),
    [
        (Outcome(1e-4, 1e-4), "met", "1.0e-4"),
        (Outcome(1.003e-4, 1e-4), "missed", "1.003e-4"),
        (Outcome(2.01e-4, 1e-4, exact=False), "undecided", "≤ 2.1e-4"),
        (Outcome(5e-5, 1e-4, exact=False), "met", "≤ 5.0e-5"),
        (Outcome(2e-4, None), None, "2.0e-4"),
    ],
)
def test_against_the_target(outcome, verdict, shown):
    assert (outcome.verdict, str(outcome)) == (verdict, shown)


RULES = {
    "and": all,
    "or": any,
    "nor": lambda states: not any(states),
    "xor": lambda states: sum(states) % 2 == 1,
    "atleast": lambda states: sum(states) >= 2,
}


@settings(max_examples=60)
@given(st.data())
def test_single_points_agree_with_a_truth_table(data):
    names, gates = list("abcde"), []
    for number in range(4):
        inputs = data.draw(st.lists(st.sampled_from(names), min_size=2, max_size=4, unique=True))
        kind = data.draw(st.sampled_from(sorted(RULES)))
        gates.append(gate(f"g{number}", kind, *inputs, k=2 if kind == "atleast" else None))
        names.append(f"g{number}")

    def fails(*failed):
        state = {name: name in failed for name in "abcde"}
        for one in gates:
            state[one["name"]] = RULES[one["kind"]]([state[name] for name in one["inputs"]])
        return state["g3"]

    document = read_tree({"top": "g3", "nodes": [*gates, *(fixed(*pair) for pair in product("abcde", [0.1]))]})
    result = calculate(compile_tree(document, Figures(floor=1e-5)), Options(samples=100), schemes={}, limits=Limits())
    assert result["mission"]["single_points"] == [name for name in "abcde" if fails(name) and not fails()]
