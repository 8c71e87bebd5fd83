import pytest

from assessments.services import software
from faulttree.models import Study, Version
from faulttree.services.studies import update_study
from faulttree.views.editor import posts
from tests.conftest import api_for, pages_for
from tests.trees.building import add_task, fixed, gate, task_node
from topaas.accounts.services.archiving import archive

SMALL = {"nodes": [gate("top", "or", "a"), fixed("a", "0,25")]}


def post(client, tree, action, body):
    url = f"/models/{tree.pk}/edit/{action}/"
    return client.post(url, body, content_type="application/json", headers={"Accept": "application/json"})


def save(client, tree, content):
    return post(client, tree, "save", {"content": content, "edition": tree.edition, "version": tree.version_number})


def paths(answer):
    return {severity: [finding["path"] for finding in findings] for severity, findings in answer.json().items()}


def test_errors_come_with_their_paths(pages, tree):
    nodes = [gate("top", "or", "a"), fixed("a", 2)]
    answer = post(pages, tree, "check", {"content": {"nodes": nodes, "mission_time": "-1"}})
    assert paths(answer) == {"errors": ["nodes.1.probability", "mission_time"], "obstacles": [], "warnings": []}


def test_the_api_tells_obstacles_from_warnings_and_stores_nothing(api, assessor, project):
    software.create_module(actor=assessor, project=project, name="Outer", external_interface=True)
    task = add_task(assessor, project, "Outer", "Read")
    nodes = [gate("top", "and", "A", "B", "later"), task_node("A", task), task_node("B", task)]
    body = {"project": project.pk, "nodes": [*nodes, {"name": "later", "kind": "undeveloped"}]}
    answer = api.post("/api/v1/trees/check/", body, format="json")
    assert paths(answer) == {"errors": [], "obstacles": ["nodes.3", "nodes.1.task"], "warnings": [""]}
    assert "buys nothing" in answer.json()["warnings"][0]["message"]
    assert not Study.objects.exists()


def test_a_warning_names_its_event_once(pages, tree):
    pump = {"name": "pump", "kind": "revealed", "mtbf": 1000, "repair_time": 0}
    answer = post(pages, tree, "check", {"content": {"nodes": [gate("top", "or", "pump"), pump]}})
    assert [(one["path"], one["message"].count("pump")) for one in answer.json()["warnings"]] == [("nodes.1", 1)]


def test_an_outsider_learns_nothing(outsider, project, tree):
    body = {"project": project.pk, **SMALL}
    assert api_for(outsider).post("/api/v1/trees/check/", body, format="json").status_code == 404
    statuses = {post(pages_for(outsider), tree, action, {}).status_code for action in ("check", "save", "merge")}
    assert statuses == {404}


def test_an_archived_tree_cannot_be_edited(pages, manager, tree):
    archive(actor=manager, record=tree)
    assert pages.get(f"/models/{tree.pk}/edit/").status_code == 409


def test_a_newer_version_is_not_overwritten(pages, manager, tree):
    newer = update_study(actor=manager, study=tree, content={**tree.content, "mission_time": 5})
    answer = save(pages, tree, SMALL)
    assert answer.status_code == 412
    assert answer.json()["saves"] == [{"number": 2, "user": manager.username, "comment": ""}]
    assert Study.objects.get().content == newer.content


def test_a_new_name_is_no_conflict(pages, manager, tree):
    update_study(actor=manager, study=tree, name="Renamed")
    assert save(pages, tree, SMALL).status_code == 200
    study = Study.objects.get()
    assert (study.name, study.content["nodes"][1]) == ("Renamed", fixed("a", 0.25))


def test_a_save_can_be_repeated(pages, tree):
    assert [save(pages, tree, SMALL).status_code for _attempt in range(2)] == [200, 200]
    assert Version.objects.count() == 2


def test_a_tree_beyond_djangos_limit_is_saved_up_to_our_own(pages, tree, settings, monkeypatch):
    events = [{**fixed(f"e{i}", 0.1), "description": "x" * 9000} for i in range(300)]
    content = {"nodes": [gate("top", "or", *(event["name"] for event in events)), *events]}
    assert save(pages, tree, content).status_code == 200
    assert len(Study.objects.get().current_version().content) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    monkeypatch.setattr(posts, "LARGEST_BODY_MB", 2)
    answer = save(pages, tree, content)
    assert (answer.status_code, answer.json()["detail"]) == (413, "The editor takes models of up to 2 MB.")


@pytest.mark.parametrize("action", ["check", "save", "merge"])
@pytest.mark.parametrize("body", ["{", "[]", "{}", '{"content": 1, "content": 2}'])
def test_a_malformed_body_is_refused(pages, tree, action, body):
    answer = post(pages, tree, action, body)
    assert answer.status_code == 400
    assert Version.objects.count() == 1
