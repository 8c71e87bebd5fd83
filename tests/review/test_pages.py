from assessments.services import drafts, review
from tests.conftest import pages_for


def test_a_review_of_answers_that_changed_meanwhile_is_refused_every_time(assessor, reviewer, submitted):
    form = {"edition": submitted.edition, "organisation": "Bureau", "independent": "True", "_decision": "approve"}
    review.recall(actor=assessor, assessment=submitted)
    drafts.change_answers(actor=assessor, assessment=submitted, answers={11: {"option": 7, "evidence": "Trust me"}})
    review.submit(actor=assessor, assessment=submitted)
    form["factor_comments.4"] = "My remark"
    for _again in range(2):
        response = pages_for(reviewer).post(f"/assessments/{submitted.pk}/review/", form)
        assert ("changed after you opened" in response.text, "My remark" in response.text) == (True, True)
        form = response.context["form"].data.dict()
    submitted.refresh_from_db()
    assert submitted.status == "submitted"


def test_typing_into_an_assessment_that_was_submitted_meanwhile_is_shown(pages, submitted):
    response = pages.post(f"/assessments/{submitted.pk}/questionnaire/", {"evidence_3": "Typed too late"})
    assert (response.status_code, "Typed too late" in response.text) == (409, True)


def test_withdrawing(reviewer, approved):
    pages, path = pages_for(reviewer), f"/assessments/{approved.pk}/withdraw/"
    assert list(pages.post(path).context["form"].errors) == ["comment"]
    assert "Do not use this figure" in pages.post(path, {"comment": "Wrong logs"}, follow=True).text
