import pytest
from django.db import IntegrityError, connection

from assessments.models import Assessment
from assessments.services import drafts, review, software
from tests.conftest import api_for, pages_for
from tests.examples import with_evidence
from topaas.accounts.services import projects
from topaas.audit import triggers


def statuses(task):
    return list(task.assessments.order_by("revision").values_list("status", flat=True))


def work(api):
    return [(item["assessment"], item["need"], item["awaits"]) for item in api.get("work/").json()["results"]]


def test_an_approval_stands_until_its_revision_is_approved(api, pages, reviewer, approved):
    assert api.change(f"assessments/{approved.pk}/", {"answers": {14: 2}}).status_code == 409
    assert api.delete(f"assessments/{approved.pk}/").status_code == 409
    draft = api.post(f"assessments/{approved.pk}/revise/").json()
    assert (draft["revision"], draft["status"], draft["answers"]) == (2, "draft", approved.answers)
    api.change(f"assessments/{draft['id']}/", {"answers": {14: 2}})
    api.post(f"assessments/{draft['id']}/submit/")
    assert pages.get(approved.project.get_absolute_url()).context["table"].rows == [(approved.task, approved, False)]
    api_for(reviewer).post(f"assessments/{draft['id']}/approve/")
    assert statuses(approved.task) == ["superseded", "approved"]
    assert "Do not use its figure" in pages.get(approved.get_absolute_url()).text


def test_the_database_allows_one_current_approval(assessor, approved):
    second = review.revise(actor=assessor, assessment=approved)
    connection.check_constraints()
    with pytest.raises(IntegrityError, match=r"(?i)unique"), triggers.lifted():
        Assessment.objects.filter(pk=second.pk).update(status="approved")


def test_withdrawing_takes_a_reason_and_brings_no_earlier_approval_back(pages, assessor, reviewer, approved):
    second = review.submit(actor=assessor, assessment=review.revise(actor=assessor, assessment=approved))
    review.approve(actor=reviewer, assessment=second)
    api = api_for(reviewer)
    assert list(api.post(f"assessments/{second.pk}/withdraw/").json()) == ["comment"]
    api.post(f"assessments/{second.pk}/withdraw/", {"comment": "The logs were of another type"})
    assert statuses(approved.task) == ["superseded", "withdrawn"]
    overview = pages.get(approved.project.get_absolute_url()).text
    assert ("No approval" in overview, "4.6e-5" in overview) == (True, False)


def test_a_new_module_version_makes_it_due_until_a_revision_is_approved(api, assessor, reviewer, approved):
    assert work(api) == []
    software.update_module(actor=assessor, module=approved.task.module, version="2.0")
    assert [(row["id"], row["due"]) for row in api.get("assessments/?due=true").json()["results"]] == [
        (approved.pk, True)
    ]
    assert work(api) == [(approved.pk, "another_look", ["assessor"])]
    second = review.submit(actor=assessor, assessment=review.revise(actor=assessor, assessment=approved))
    assert work(api) == [(second.pk, "review", ["manager", "reviewer"])]
    review.send_back(actor=reviewer, assessment=second)
    assert work(api) == [(second.pk, "rework", ["assessor"])]
    review.approve(actor=reviewer, assessment=review.submit(actor=assessor, assessment=second))
    assert work(api) == api.get("assessments/?due=true").json()["results"] == []


def test_the_work_list_says_when_nobody_can_review(manager, outsider):
    project = projects.create_project(actor=manager, name="Alone")
    task = software.create_task(
        actor=manager, module=software.create_module(actor=manager, project=project, name="m"), name="t"
    )
    review.submit(actor=manager, assessment=drafts.start_assessment(actor=manager, task=task))
    assert "Nobody in the project may do this" in pages_for(manager).get("/work/").text
    assert work(api_for(outsider)) == []


def test_what_changed_around_an_approval_is_pointed_out(api, manager, approved):
    projects.update_project(actor=manager, project=approved.project, floor=1e-3, floor_reason="Contract")
    software.update_task(actor=manager, task=approved.task, description="Now also opens it")
    floor, description = api.get(f"assessments/{approved.pk}/review/").json()["cautions"]
    assert ("was 4.6e-5" in floor, "edited after the approval" in description) == (True, True)


def test_a_comparison_shows_what_a_change_of_sil_rescored(api, pages, assessor, task):
    same = {2: 4, 10: 4, 11: 5, 12: 6, 14: 3, 7: 5}
    old = drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(same | {1: 4}))
    new = drafts.start_assessment(
        actor=assessor, task=task, answers=with_evidence(same | {1: 5}) | {3: {"evidence": "?"}}
    )
    comparison = api.get(f"assessments/{new.pk}/compare/?against={old.pk}").json()
    effects = {row["factor"]: row["effect"] for row in comparison["factors"] if row["changed"]}
    assert effects == {1: "-1", 2: "1/2", 3: "0", 10: "1/2", 11: "2/3", 12: "1"}
    assert (comparison["effect"], comparison["factors"][2]["old"]["option"]) == ("5/3", None)
    assert '<div id="effect">+1⅔</div>' in pages.get(f"/assessments/{new.pk}/compare/").text
