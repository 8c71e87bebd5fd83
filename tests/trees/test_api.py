import pytest
from django.db import DatabaseError, transaction

from assessments.services.observations import add_observation
from faulttree.models import Run, Study, Version
from tests.conftest import api_for
from tests.trees.building import add_task, finish, fixed, gate, run_now, task_node
from topaas.accounts.services import projects
from topaas.audit import triggers
from topaas.audit.models import LogEntry
from topaas.audit.verification import verify

A = fixed("a", 0.1)


def test_from_tree_to_result(api, project, inwin):
    nodes = [gate("top", "or", "INWIN", "a"), task_node("INWIN", inwin), A]
    made = api.post("trees/", {"project": project.pk, "name": "Close", "nodes": nodes, "target": "0,05"})
    assert (made.status_code, made.json()["nodes"], made.json()["version"]) == (201, nodes, 1)
    queued = api.post(f"trees/{made.json()['id']}/runs/")
    assert (queued.status_code, queued.json()["status"], queued.json()["result"]) == (201, "queued", None)
    finish(Run.objects.get())
    run = api.get(f"runs/{queued.json()['id']}/").json()
    assert (run["status"], run["stale"], run["provisional"], run["verdict"]) == ("done", False, False, "missed")
    (top,) = run["result"]["tops"]
    assert top["probability"] == pytest.approx(0.100009, rel=1e-12)
    assert top["cut_sets"][0] == {"events": ["a"], "probability": 0.1}
    assert top["importance"]["a"]["birnbaum"] == pytest.approx(0.99999, rel=1e-12)
    assert run["inputs"]["figures"]["tasks"][str(inwin.pk)]["assessment"] == inwin.assessments.get().pk
    assert verify().intact


@pytest.mark.parametrize(
    ("content", "field", "words"),
    [
        ({"nodes": []}, "nodes", "from 1 to"),
        ({"nodes": "top"}, "nodes", "Give a list"),
        ({"nodes": [7]}, "nodes.0", "Give an object"),
        ({"nodes": [{"kind": "or"}]}, "nodes.0.name", "is needed"),
        ({"nodes": [{"name": "a\x00", "kind": "undeveloped"}]}, "nodes.0.name", "control character"),
        ({"nodes": [{"name": "a", "kind": ["or"]}]}, "nodes.0.kind", "Choose one of"),
        ({"nodes": [fixed("a", 1.5)]}, "nodes.0.probability", "“a”: The probability must be from 0 to 1"),
        ({"nodes": [fixed("a", True)]}, "nodes.0.probability", "Enter a number"),
        ({"nodes": [{**A, "probabilty": 1}]}, "nodes.0.probabilty", "does not take this field"),
        ({"nodes": [{**A, "mtbf": 5}]}, "nodes.0.mtbf", "takes no MTBF"),
        ({"nodes": [{"name": "a", "kind": "mission", "mtbf": "8.760"}]}, "nodes.0.mtbf", "thousands"),
        ({"nodes": [{"name": "a", "kind": "house", "probability": 0.5}]}, "nodes.0.probability", "1 (true) or 0"),
        ({"nodes": [gate("g", "or")]}, "nodes.0", "has no inputs"),
        ({"nodes": [gate("g", "or", "b"), A]}, "nodes.0.inputs", "“b”, which is not defined"),
        ({"nodes": [gate("g", "atleast", "a", k=2), A]}, "nodes.0", "needs a k from 1"),
        ({"nodes": [gate("g", "or", "h"), gate("h", "or", "g")]}, "nodes.0", "cycle"),
        ({"nodes": [gate("g", "or", "a"), A, A]}, "nodes.2.name", "defined twice"),
        ({"nodes": [gate("g", "or", "h"), gate("h", "or", "a"), A], "top": "h"}, "top", "no other gate uses: “g”"),
        ({"nodes": [{"name": "t", "kind": "task", "task": 2**62}]}, "nodes.0.task", "no task with the id"),
        ({"nodes": [{"name": "c", "kind": "component", "component": 1}]}, "nodes.0.component", "no component"),
        ({"nodes": [{"name": "m", "kind": "member"}]}, "nodes.0.kind", "no common-cause group"),
        ({"nodes": [{"name": "e", "kind": "expression", "expression": {"parameter": "p"}}]}, "nodes.0", "“p”"),
        ({"nodes": [A], "error_factor": 0.5}, "error_factor", "between 1 and"),
        ({"nodes": [A], "mission_time": 0}, "mission_time", "above 0"),
        ({"nodes": [A], "target": 0}, "target", "above 0"),
        ({"nodes": [A], "diverse": [{"name": "d", "tasks": [1, 1], "beta": 0.1}]}, "diverse.0.tasks", "different"),
        ({"nodes": [A], "diverse": [{"name": "d", "tasks": [1, 2], "beta": 10}]}, "diverse.0.beta", "from 0 to 1"),
    ],
)
def test_a_bad_tree_names_its_fault_and_is_not_stored(api, project, content, field, words):
    response = api.post("trees/", {"project": project.pk, "name": "Bad", **content})
    part, _dot, inner = field.partition(".")
    errors = response.json()[part]
    assert (response.status_code, words in (errors[inner] if inner else errors)[0]) == (400, True), errors
    assert not Study.objects.exists()


def test_without_a_choice_the_likeliest_top_is_the_mission(api, project):
    nodes = [gate("both", "and", "a", "b"), {"name": "either", "kind": "or", "inputs": "a b"}, A, fixed("b", 0.5)]
    tree = api.post("trees/", {"project": project.pk, "name": "Two", "nodes": nodes}).json()
    run = finish(Run.objects.get(pk=api.post(f"trees/{tree['id']}/runs/").json()["id"]))
    found = api.get(f"runs/{run.pk}/").json()
    assert [(top["name"], top["probability"]) for top in found["result"]["tops"]] == [("both", 0.05), ("either", 0.55)]
    assert (found["probability"], [note["code"] for note in found["notes"]]) == (0.55, ["top_not_chosen"])


def test_a_stale_run_meets_no_target_and_its_exports_say_so(api, assessor, tree):
    run = run_now(assessor, tree)
    assert api.get(f"runs/{run.pk}/").json()["verdict"] == "met"
    api.change(f"trees/{tree.pk}/", {"error_factor": 3})
    assert api.get(f"runs/{run.pk}/").json()["verdict"] == "undecided"
    for name in ("export.csv", "export.xml", "software-events.csv"):
        response = api.get(f"trees/{tree.pk}/{name}?run={run.pk}")
        assert ("stale" in response["Content-Disposition"], b"stale" in response.getvalue().lower()) == (True, True)


def test_a_task_of_another_project_is_refused_even_to_a_member_of_both(api, assessor, project, tree):
    foreign = add_task(assessor, projects.create_project(actor=assessor, name="Other"), "Secret", "Secret")
    refusals = [
        api.post("trees/", {"project": project.pk, "name": "New", "nodes": [task_node("t", foreign)]}),
        api.post(f"trees/{tree.pk}/insert-task/", {"gate": "top", "task": foreign.pk}),
    ]
    assert [(one.status_code, b"Secret" in one.content) for one in refusals] == [(400, False)] * 2


def test_insert_a_task(api, tree, inwin):
    path = f"trees/{tree.pk}/insert-task/"
    changed = api.post(path, {"gate": "no-order", "task": inwin.pk}).json()
    assert (changed["version"], changed["nodes"][1]["inputs"]) == (2, ["INWIN-A", "INWIN-B", "Send_close"])
    assert changed["nodes"][-1] == task_node("Send_close", inwin)
    assert list(api.post(path, {"gate": "PROCESS", "task": inwin.pk}).json()) == ["gate"]
    assert list(api.post(path, {"gate": "top", "task": inwin.pk, "name": "top"}).json()) == ["name"]
    assert api.post(path, {"gate": "top", "task": inwin.pk}, headers={"If-Match": '"1"'}).status_code == 412


def test_versions_are_kept_compared_and_restored(api, tree):
    path = f"trees/{tree.pk}/"
    first = api.get(path).json()
    assert api.change(path, first, "put").json()["version"] == 1
    nodes = [gate("top", "and", "PROCESS", "a"), first["nodes"][-1], A]
    assert api.change(path, {"nodes": nodes, "comment": "Simpler"}).json()["version"] == 2
    assert api.change(path, {"error_factor": 3}).json()["nodes"] == nodes
    found = api.get(f"{path}compare/?from=1&to=3").json()
    assert [(one["name"], one["change"]) for one in found] == [
        *[("", "changed"), ("top", "changed"), ("a", "added")],
        *[(name, "removed") for name in ("no-order", "INWIN-A", "INWIN-B")],
    ]
    assert found[0]["changes"] == [{"field": "error_factor", "before": 10, "after": 3}]
    restored = api.post(f"{path}versions/1/restore/").json()
    assert (restored["version"], restored["nodes"], restored["error_factor"]) == (4, first["nodes"], 10)
    assert api.get(f"{path}versions/2/").json()["comment"] == "Simpler"
    assert len(api.get(f"{path}versions/").json()["results"]) == 4
    assert LogEntry.objects.filter(action="study.version_saved").count() == 4
    assert api.get(f"{path}versions/5/").status_code == api.get(f"{path}compare/?from=x").status_code == 404


def test_the_second_of_two_simultaneous_edits_is_refused(api, reviewer, tree):
    path = f"trees/{tree.pk}/"
    read = {"If-Match": api.get(path)["ETag"]}
    assert api_for(reviewer).patch(path, {"error_factor": 5}, headers=read).status_code == 200
    assert api.patch(path, {"error_factor": 3}, headers=read).status_code == 412
    assert api.patch(path, {"error_factor": 3}).status_code == 428
    assert api.get(path).json()["error_factor"] == 5


def test_run_options_and_cancelling(api, tree):
    path = f"trees/{tree.pk}/runs/"
    assert list(api.post(path, {"samples": 1}).json()) == ["samples"]
    run = api.post(path, {"drafts": True, "cut_sets": 1}).json()
    assert (run["provisional"], run["inputs"]["options"]["cut_sets"]) == (True, 1)
    assert api.post(f"runs/{run['id']}/cancel/").json()["status"] == "cancelled"
    assert api.post(f"runs/{run['id']}/cancel/").status_code == 409
    assert [one["id"] for one in api.get(path).json()["results"]] == [run["id"]]
    api.delete(f"trees/{tree.pk}/")
    assert api.post(path).status_code == 409


@pytest.mark.parametrize(("model", "field"), [(Version, "content"), (Run, "inputs"), (Run, "result")])
def test_tampering_is_refused_or_found(assessor, tree, model, field):
    run_now(assessor, tree)
    with pytest.raises(DatabaseError), transaction.atomic():
        model.objects.update(**{field: "{}"})
    with triggers.lifted():
        model.objects.update(**{field: "{}"})
    assert [problem.endswith(f"digest in: {field}.") for problem in verify().problems] == [True]


def test_a_contradicted_figure_meets_no_target(api, assessor, tree, inwin):
    add_observation(actor=assessor, task=inwin, kind="field", demands=100, failures=50, source="Logs")
    run = api.get(f"runs/{run_now(assessor, tree).pk}/").json()
    assert (run["probability"] < run["target"], run["doubtful"], run["verdict"]) == (True, True, "undecided")
