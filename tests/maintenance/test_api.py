import json
import re
from pathlib import Path

import pytest

from faulttree.models import Study
from tests.maintenance import runs
from tests.maintenance.station import FRONT, TODAY, add_station, best_within, cost, four_costs, probability, station
from tests.trees.building import add_tree, fixed, gate, run_now
from topaas.cli import main


@pytest.fixture
def ask(api, assessor, project):
    made = api.post("maintenance-plans/", {"project": project.pk, "name": "Station", **station()})
    assert made.status_code == 201, made.json()
    run = run_now(assessor, Study.objects.get())
    return lambda **query: api.get(f"runs/{run.pk}/plan/", {"kpi": "Drain", **query})


def strategies(data):
    return {line["component"]: line["strategy"] for line in data["plan"]}


def test_the_answer_to_any_budget(ask):
    for budget in (cost(plan) + 1 for plan in FRONT):
        data, best = ask(budget=f"{budget:.2f}").json(), best_within(budget)
        assert (strategies(data), data["answer"]["optimal"], data["answer"]["gap"]) == (best, True, 0)
        assert (data["probability"], data["cost"]) == pytest.approx((probability(best), cost(best)))
        assert list(data["costs"].values()) == pytest.approx(four_costs(best))


def test_the_answer_to_any_probability(ask):
    assert strategies(ask(max_probability=probability(FRONT[2]) * 1.0001).json()) == FRONT[2]


@pytest.mark.parametrize(("question", "nearest"), [("budget", FRONT[0]), ("max_probability", FRONT[-1])])
def test_out_of_reach(ask, question, nearest):
    data = ask(**{question: 0}).json()
    assert (data["answer"]["reachable"], data["answer"]["optimal"], strategies(data)) == (False, False, nearest)
    assert "out of reach" in " ".join(data["notes"])


def test_a_plan_of_the_front_and_todays(ask):
    data = ask(plan=len(FRONT)).json()
    assert (strategies(data), data["answer"], data["front_complete"]) == (FRONT[-1], None, True)
    assert data["number"] == data["front_size"] == len(FRONT)
    assert {line["component"] for line in data["plan"] if line["changed"]} == dict(
        FRONT[-1].items() - TODAY.items()
    ).keys()
    assert strategies(ask(plan="current").json()) == TODAY


@pytest.mark.parametrize(
    ("query", "fields"),
    [
        ({}, {"plan"}),
        ({"plan": 0}, {"plan"}),
        ({"plan": len(FRONT) + 1}, {"plan"}),
        ({"budget": "inf"}, {"budget"}),
        ({"budget": 1, "max_probability": 1}, {"budget", "max_probability"}),
        ({"budget": 1e5, "max_probabilty": 1e-4}, {"max_probabilty"}),
        ({"plan": 1, "kpi": "Sail"}, {"kpi"}),
        ({"plan": 1, "kpi": ""}, {"kpi"}),
    ],
)
def test_a_bad_question_names_its_field(ask, query, fields):
    response = ask(**query)
    assert (response.status_code, response.json().keys()) == (400, fields)


def test_an_unproved_answer_is_not_optimal(api, assessor, project):
    run = runs.altered_run(assessor, add_station(assessor, project), runs.unproved(0.25))
    data = api.get(f"runs/{run.pk}/plan/?kpi=Drain&budget=1e6").json()
    assert (data["answer"]["optimal"], data["answer"]["gap"], data["front_complete"]) == (
        False,
        pytest.approx(0.25),
        False,
    )


@pytest.mark.parametrize("state", ["stale", "provisional", "doubtful"])
def test_a_plan_has_the_state_of_its_run(api, assessor, reviewer, project, state):
    data = api.get(f"runs/{getattr(runs, state)(assessor, project).pk}/plan/?kpi=Drain&plan=1").json()
    assert [key for key in ("stale", "provisional", "doubtful") if data[key]] == [state]


@pytest.mark.parametrize("extension", ["json", "xlsx"])
def test_the_command_reads_what_a_model_exports(api, assessor, project, tmp_path, capsys, extension):
    study, budget = add_station(assessor, project), cost(FRONT[2]) + 1
    exported = api.get(f"maintenance-plans/{study.pk}/model.{extension}")
    (file := tmp_path / f"station.{extension}").write_bytes(exported.getvalue())

    assert main(["maintenance", str(file), "--kpi", "Drain", "--budget", f"{budget:.2f}", "--format", "json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["probability"], answer["cost"]) == pytest.approx((probability(FRONT[2]), cost(FRONT[2])))


def test_the_manuals_examples(api, assessor, project, tmp_path, capsys):
    manual = (Path(__file__).parents[2] / "docs" / "maintenance.md").read_text("utf-8")
    ship, own = re.findall(r"```json(.*?)```", manual, re.DOTALL)
    (file := tmp_path / "ship.json").write_text(ship)
    assert main(["maintenance", str(file), "--kpi", "Fight fire", "--budget", "90000", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["cost"] == pytest.approx(87_020)

    assert api.post("maintenance-plans/", json.loads(own) | {"project": project.pk}).status_code == 201
    (kpi,) = run_now(assessor, Study.objects.get()).result_data["maintenance"]["kpis"]
    assert [answer["cost"] for answer in kpi["answers"]] == pytest.approx([87_020, 3.65 * 11_200])


def test_the_run_of_a_tree_has_no_plans(api, assessor, project):
    run = run_now(assessor, add_tree(assessor, project, [gate("top", "or", "a"), fixed("a", 0.1)]))
    assert [api.get(f"runs/{run.pk}/{tail}").status_code for tail in ("plan/?plan=1", "plans.xlsx")] == [404, 404]
