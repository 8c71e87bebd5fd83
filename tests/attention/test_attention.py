"""What the home page and the API say needs attention, and that it follows every change."""

import pytest
from django.db import transaction

from assessments.services import drafts, review, software
from faulttree.services import studies
from tests.conftest import api_for, pages_for
from tests.examples import VALVE
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, fixed, run_now, submit, task_node
from topaas.accounts.services import archiving, members, projects
from topaas.web.listing import PAGE_SIZE


def listed(api, **query):
    return [(item["topic"], item["name"]) for item in api.get("attention/", query).json()["results"]]


@pytest.fixture
def mission(assessor, reviewer, project):
    """At 1e-5, within its target."""
    task = add_task(assessor, project, "PLC", "Close")
    approve(assessor, reviewer, task, AT_FLOOR)
    study = add_tree(assessor, project, [task_node("top", task)], "Close in time", target=2e-5)
    run_now(assessor, study)
    return study


def test_each_topic_comes_and_goes_with_the_work(api, assessor, reviewer, project, mission):
    assert listed(api) == []
    task = project.tasks.get()
    worse = submit(assessor, task, VALVE)
    assert listed(api) == [("review", "PLC / Close #2")]
    review.approve(actor=reviewer, assessment=worse)
    assert listed(api) == [("stale", "Close in time")]
    run_now(assessor, mission)
    assert listed(api) == [("over_target", "Close in time")]
    studies.update_study(actor=assessor, study=mission, target=1e-4)
    new = add_task(assessor, project, "PLC", "Open")
    assert listed(api) == [("unassessed", "PLC / Open")]
    draft = drafts.start_assessment(actor=assessor, task=new)
    assert listed(api) == []
    archiving.archive(actor=assessor, record=draft)
    assert listed(api) == [("unassessed", "PLC / Open")]


def test_the_home_page_gives_the_figures_and_who_is_awaited(pages, assessor, reviewer, project, mission):
    studies.update_study(actor=assessor, study=mission, target=1e-6)
    software.update_module(actor=assessor, module=project.modules.get(), version="2")
    submit(assessor, project.tasks.get(), VALVE)
    shown = {pile["topic"].code: pile["items"][0].detail for pile in pages.get("/").context["attention"]}
    assert list(shown) == ["over_target", "stale", "review"]
    assert shown["over_target"] == "1.0e-5 · target 1e-6 · Stale"
    assert shown["review"].endswith(", for manager, reviewer")


def test_the_furthest_over_comes_first_whatever_its_project(api, manager, assessor, project):
    other = projects.create_project(actor=assessor, name="Lock")
    for owner, name, probability in [(project, "Twice", 0.02), (other, "Tenfold", 0.1), (project, "Worst", 0.9)]:
        run_now(assessor, add_tree(assessor, owner, [fixed("top", probability)], name, target=0.01))
    run_now(assessor, add_tree(assessor, other, [fixed("top", 0.01)], "Just met", target=0.01))
    add_tree(assessor, other, [fixed("top", 1)], "Never run", target=0.01)
    assert [name for _topic, name in listed(api)] == ["Worst", "Tenfold", "Twice"]
    assert listed(api, project=other.pk) == [("over_target", "Tenfold")]


def test_only_ones_own_projects_and_nothing_archived(api, manager, assessor, outsider, admin, project, task):
    assert listed(api) == listed(api_for(admin)) == [("unassessed", "Valve controller / Close valve")]
    assert listed(api_for(outsider)) == []
    assert api_for(outsider).get("attention/", {"project": project.pk}).status_code == 404
    assert "Close valve" not in pages_for(outsider).get("/attention/unassessed/").text
    for record in (task, task.module, project):
        archiving.archive(actor=manager, record=record)
        assert listed(api) == []
        archiving.restore(actor=manager, record=record)
    members.remove_member(actor=manager, member=project.memberships.get(user=assessor))
    assert listed(api) == []


def test_what_was_rolled_back_is_forgotten(api, assessor, module):
    with transaction.atomic():
        software.create_task(actor=assessor, module=module, name="Undone")
        assert len(listed(api)) == 1
        transaction.set_rollback(True)
    # This takes the number in the log that the undone entry had.
    software.update_module(actor=assessor, module=module, version="2")
    assert api.get("attention/").json()["count"] == 0


def test_pages_run_on_from_one_topic_into_the_next(api, pages, assessor, module, submitted):
    names = [f"Task {number}" for number in range(PAGE_SIZE + 1)]
    for name in names:
        software.create_task(actor=assessor, module=module, name=name)
    found, address = [], "attention/?page_size=20"
    while address:
        answer = api.get(address).json()
        found, address = found + [item["name"].split(" / ")[1] for item in answer["results"]], answer["next"]
    assert found == ["Close valve #1", *names]
    tables = [pages.get(f"/attention/unassessed/?page={page}").context["table"] for page in (1, 2)]
    assert [(len(table.rows), table.has_next) for table in tables] == [(PAGE_SIZE, True), (1, False)]
    assert [(pile["count"], len(pile["items"])) for pile in pages.get("/").context["attention"]] == [(1, 1), (51, 3)]


@pytest.mark.parametrize("query", ["topic=other", "project=x", "projekt=1", "page=0", "topic=", "topic=a&topic=stale"])
def test_a_bad_question_is_refused_by_name(api, query):
    response = api.get(f"attention/?{query}")
    assert (response.status_code, list(response.json())) == (400, [query.split("=")[0]])


def test_there_is_no_page_for_another_topic(pages):
    assert pages.get("/attention/other/").status_code == 404
