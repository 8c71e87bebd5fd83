"""Draft → submitted → approved or returned, over the API."""

import pytest
from django.core.files.base import ContentFile

from assessments.services import attachments, drafts, review, software
from tests.conftest import api_for
from topaas.errors import NotAllowedError


def take(user, assessment, step, **body):
    return api_for(user).post(f"assessments/{assessment.pk}/{step}/", body)


def standing(api, assessment):
    return api.get(f"assessments/{assessment.pk}/review/").json()


def test_returned_reworked_and_approved(api, assessor, reviewer, assessment):
    path = f"assessments/{assessment.pk}/"
    assert take(assessor, assessment, "submit").json()["status"] == "submitted"
    assert api.change(path, {"answers": {14: 4}}).status_code == 409
    assert take(reviewer, assessment, "return", factor_comments={14: "Too few units"}).json()["status"] == "returned"
    api.change(path, {"answers": {14: 4}})
    take(assessor, assessment, "submit", comment="Lowered")
    assert take(reviewer, assessment, "approve", independent=True).json()["status"] == "approved"
    record = standing(api, assessment)
    assert [(step["kind"], step["by"]) for step in record["steps"]] == [
        *(("submitted", "assessor"), ("returned", "reviewer"), ("submitted", "assessor"), ("approved", "reviewer")),
    ]
    assert record["steps"][1]["factor_comments"] == {"14": "Too few units"}
    approval = record["steps"][3]
    assert (approval["organisation"], approval["independent"], record["cautions"]) == ("Review Bureau", True, [])
    assert approval["claimed_probability"] == pytest.approx(4.6416e-4, rel=1e-4)


def test_submitting_needs_completeness_and_evidence(assessor, task):
    answers = {
        1: {"option": 5, "evidence": "Certificate"},
        3: {"option": 1},
        4: {"option": 2, "evidence": " \xad\u3164"},
    }
    draft = drafts.start_assessment(actor=assessor, task=task, answers=answers)
    response = take(assessor, draft, "submit")
    assert (response.status_code, list(response.json()["answers"])) == (400, ["2", "4", "10", "11", "12", "14"])


def test_a_file_counts_as_evidence(assessor, task):
    draft = drafts.start_assessment(actor=assessor, task=task, answers={4: {"option": 2}})
    attachments.attach(actor=assessor, assessment=draft, factor=4, file=ContentFile(b"x", "audit.pdf"))
    assert take(assessor, draft, "submit").status_code == 200


@pytest.mark.parametrize(
    "part", ["started", "edited", "attached", "submitted", "submitted before", "copied", "wrote the original"]
)
def test_nobody_approves_their_own_work_not_even_an_administrator(admin, assessor, task, part):
    def by(doing):
        return admin if part == doing else assessor

    sibling = software.create_task(actor=assessor, module=task.module, name="Sibling")
    answer = {4: {"option": 4, "evidence": "Audit"}}
    if part == "started":
        draft = drafts.start_assessment(actor=admin, task=task, answers=answer)
    else:
        original = drafts.start_assessment(actor=by("wrote the original"), task=sibling, answers=answer)
        draft = drafts.start_assessment(actor=by("copied"), task=task, copy_from=original)
    drafts.change_answers(actor=by("edited"), assessment=draft, answers={4: {"evidence": "Audit 2"}})
    attachments.attach(actor=by("attached"), assessment=draft, factor=4, file=ContentFile(b"x", "audit.pdf"))
    review.recall(actor=assessor, assessment=review.submit(actor=by("submitted before"), assessment=draft))
    review.submit(actor=by("submitted"), assessment=draft)
    assert take(admin, draft, "approve").status_code == 403


def test_copying_makes_an_author_and_starting_a_revision_does_not(assessor, reviewer, approved):
    revision = review.revise(actor=reviewer, assessment=approved)
    copy = drafts.start_assessment(actor=reviewer, task=approved.task, copy_from=approved)
    for draft, status in [(copy, 403), (revision, 200)]:
        assert take(reviewer, review.submit(actor=assessor, assessment=draft), "approve").status_code == status


@pytest.mark.parametrize("change", [{"name": "Close barrier"}, {"supplier": "Another"}])
def test_what_was_submitted_cannot_be_swapped_before_approval(assessor, reviewer, submitted, change):
    software.update_module(actor=assessor, module=submitted.task.module, **change)
    assert take(reviewer, submitted, "approve").status_code == 409
    review.submit(actor=assessor, assessment=review.recall(actor=assessor, assessment=submitted))
    assert take(reviewer, submitted, "approve").status_code == 200


def test_an_older_submission_cannot_replace_a_newer_approval(assessor, reviewer, submitted):
    newer = review.submit(actor=assessor, assessment=drafts.start_assessment(actor=assessor, task=submitted.task))
    assert [take(reviewer, one, "approve").status_code for one in (newer, submitted)] == [200, 409]


def test_an_archived_approval_says_so_and_can_still_be_withdrawn(api, reviewer, approved):
    api.delete(f"modules/{approved.task.module_id}/")
    assert "Do not use" in standing(api, approved)["cautions"][0]
    assert take(reviewer, approved, "withdraw", comment="Wrong after all").json()["status"] == "withdrawn"


def test_opening_the_answers_without_changing_them_is_not_editing(reviewer, assessor, assessment):
    drafts.change_answers(actor=reviewer, assessment=assessment, answers={4: {"option": 4}})
    review.submit(actor=assessor, assessment=assessment)
    assert take(reviewer, assessment, "approve").status_code == 200


def test_the_author_of_an_earlier_revision_cannot_approve_the_next(manager, admin, reviewer, task):
    first = drafts.start_assessment(actor=manager, task=task, answers={4: {"option": 4, "evidence": "Audit"}})
    review.approve(actor=reviewer, assessment=review.submit(actor=manager, assessment=first))
    second = review.submit(actor=admin, assessment=review.revise(actor=admin, assessment=first))
    with pytest.raises(NotAllowedError):
        review.approve(actor=manager, assessment=second)


@pytest.mark.parametrize(("body", "caution"), [({}, "made no declaration"), ({"independent": False}, "not to be")])
def test_independence_is_never_assumed(api, reviewer, submitted, body, caution):
    take(reviewer, submitted, "approve", **body)
    assert caution in standing(api, submitted)["cautions"][0]


@pytest.mark.parametrize(
    ("state", "possible"),
    [("assessment", {"submit"}), ("submitted", {"recall", "return", "approve"}), ("approved", {"withdraw", "revise"})],
)
def test_any_other_step_is_the_wrong_state(request, manager, state, possible):
    assessment = request.getfixturevalue(state)
    for step in {"submit", "recall", "return", "approve", "withdraw", "revise"} - possible:
        assert take(manager, assessment, step, comment="Why").status_code == 409, step


def test_nobody_approves_answers_that_changed_since_they_read_them(assessor, reviewer, submitted):
    api = api_for(reviewer)
    read = api.get(f"assessments/{submitted.pk}/")["ETag"]
    review.recall(actor=assessor, assessment=submitted)
    drafts.change_answers(actor=assessor, assessment=submitted, answers={11: {"option": 7, "evidence": "Trust me"}})
    review.submit(actor=assessor, assessment=submitted)
    assert api.post(f"assessments/{submitted.pk}/approve/", headers={"If-Match": read}).status_code == 412


@pytest.mark.parametrize("body", [{"factor_comments": {99: "x"}}, {"factor_comments": {"x": "x"}}, {"comment": "\x01"}])
def test_a_bad_comment_changes_nothing(api, reviewer, submitted, body):
    assert list(take(reviewer, submitted, "return", **body).json()) == list(body)
    assert api.get(f"assessments/{submitted.pk}/").json()["status"] == "submitted"
