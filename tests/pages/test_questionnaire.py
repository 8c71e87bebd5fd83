"""The questionnaire as a browser without JavaScript posts it."""

import pytest
from django.test import Client

from assessments.questionnaire.fields import fields_from
from tests.conftest import PASSWORD, pages_for


@pytest.fixture
def path(assessment):
    return f"/assessments/{assessment.pk}/questionnaire/"


@pytest.fixture
def opened(assessment):
    fields = fields_from(assessment.scheme.parsed, assessment.answers)
    return fields | {f"_base_{name}": value for name, value in fields.items()}


def stored(assessment):
    assessment.refresh_from_db()
    return assessment.answers


def test_edits_of_different_fields_are_merged(pages, manager, assessment, path, opened):
    pages_for(manager).post(path, opened | {"option_4": "2", "evidence_5": "Theirs"})
    response = pages.post(path, opened | {"evidence_4": "Mine\r\non two lines", "_finish": "1"})
    assert response.status_code == 302
    assert stored(assessment)["4"] == {"option": 2, "evidence": "Mine\non two lines"}
    assert stored(assessment)["5"]["evidence"] == "Theirs"


@pytest.mark.parametrize(("choice", "kept"), [("mine", "Mine"), ("theirs", "Theirs")])
def test_a_conflict_shows_both_texts_until_one_is_chosen(pages, manager, assessment, path, opened, choice, kept):
    pages_for(manager).post(path, opened | {"evidence_4": "Theirs"})
    mine = opened | {"evidence_4": "Mine", "_theirs_evidence_4": "Theirs"}
    for _again in range(2):
        response = pages.post(path, mine)
        assert (response.status_code, stored(assessment)["4"]["evidence"]) == (409, "Theirs")
        assert "Mine</textarea>" in response.text
        assert "Theirs</blockquote>" in response.text
    assert pages.post(path, mine | {"_keep_evidence_4": choice}).status_code == 200
    assert stored(assessment)["4"]["evidence"] == kept


def test_keeping_mine_does_not_overwrite_a_still_newer_edit(pages, manager, assessment, path, opened):
    pages_for(manager).post(path, opened | {"evidence_4": "Newest"})
    choice = {"evidence_4": "Mine", "_theirs_evidence_4": "Older", "_keep_evidence_4": "mine"}
    assert pages.post(path, opened | choice).status_code == 409
    assert stored(assessment)["4"]["evidence"] == "Newest"


def test_two_valid_edits_that_are_nvt_together(pages, manager, assessment, path, opened):
    pages_for(manager).post(path, opened | {"option_1": "6"})
    response = pages.post(path, opened | {"option_2": "2"})
    assert "That level requires inspections" in response.text
    assert 'name="option_1" value="6" checked>' in response.text
    assert 'name="option_2" value="2" checked>' in response.text
    assert 'name="option_2" value="1" disabled>' in response.text
    assert 'data-figure="probability"' not in response.text
    assert "2" not in stored(assessment)


@pytest.mark.parametrize(
    "bad",
    [{"option_4": "9"}, {"option_4": "x"}, {"option_4": "0"}, {"evidence_4": "a\0"}, {"evidence_4": "x" * 10_001}],
    ids=range(5),
)
def test_bad_input_is_flagged_and_only_the_rest_is_stored(pages, assessment, path, opened, bad):
    before = stored(assessment)
    response = pages.post(path, opened | bad | {"evidence_3": "Still here", "_finish": "1"})
    assert [question.factor.number for question in response.context["flagged"]] == [4]
    assert "Still here</textarea>" in response.text
    assert stored(assessment) == before | {"3": {"option": None, "evidence": "Still here"}}


def test_a_sil_that_is_held_back_does_not_hold_back_a_worse_answer(pages, assessment, path, opened):
    pages.post(path, opened | {"option_2": "2"})
    pages.post(path, opened | {"option_1": "5", "option_14": "2"})
    assessment.refresh_from_db()
    assert (assessment.options.get(1), assessment.options[2], assessment.options[14]) == (None, 2, 2)


def test_a_field_that_is_not_sent_is_not_cleared(pages, assessment, path, opened):
    del opened["option_4"]
    pages.post(path, opened)
    assert stored(assessment)["4"]["option"] == 4


def test_a_form_sent_after_the_sign_in_expired_is_resumed(assessment, path, opened):
    browser = Client()
    sign_in = browser.post(path, opened | {"evidence_4": "Typed for an hour"}, follow=True)
    assert "What you typed is kept" in sign_in.text
    resume = browser.post(sign_in.redirect_chain[-1][0], {"username": "assessor", "password": PASSWORD}, follow=True)
    browser.post("/resume/", dict(resume.context["fields"]), follow=True)
    assert stored(assessment)["4"]["evidence"] == "Typed for an hour"


def test_a_refused_form_shows_what_was_typed(assessor, path, opened):
    browser = Client(enforce_csrf_checks=True)
    browser.cookies = pages_for(assessor).cookies
    response = browser.post(path, opened | {"evidence_4": "Typed for an hour"})
    assert response.status_code == 403
    assert "Typed for an hour" in response.text
