from fractions import Fraction

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.carry_over import carry_over_of
from assessments.integrity import result_faults
from assessments.method import builtin_scheme
from assessments.method.transfer import transfer
from assessments.services import drafts, review
from tests.examples import SIL4, VALVE, with_evidence
from tests.method.schemes import load
from tests.scheme_use.schemes import reworked, text, use


def test_only_answers_that_mean_the_same_are_kept():
    kept, dropped = transfer(builtin_scheme(), load(reworked()), VALVE)
    assert kept == {5: 6, 7: 5, 14: 5}
    assert list(dropped) == [4, 8, 13]
    assert "same wording" in dropped[4]
    assert "NVT" in dropped[8]
    assert "does not have this factor" in dropped[13]


def test_another_factor_under_the_same_number_keeps_nothing():
    data = reworked()
    data["factors"][0]["title"] = text("Colour")
    kept, dropped = transfer(builtin_scheme(), load(data), {1: 3})
    assert kept == {}
    assert "Colour" in dropped[1]


def test_within_a_scheme_all_is_kept():
    assert transfer(builtin_scheme(), builtin_scheme(), SIL4) == (SIL4, {})


@pytest.fixture
def with_files(pages, assessment):
    for factor in (4, 13):
        file = SimpleUploadedFile(f"proof-{factor}.txt", b"Proof")
        assert pages.post(f"/assessments/{assessment.pk}/files/{factor}/", {"file": file}).status_code == 302


def test_a_revision_tells_what_it_left_and_loses_no_evidence(with_files, manager, project, approved, api, pages):
    use(manager, project, reworked())
    before = api.get(f"assessments/{approved.pk}/").json()
    draft = api.post(f"assessments/{approved.pk}/revise/").json()
    told = draft["carry_over"]
    assert [(item["factor"], item["option"], item["needs_answer"]) for item in told["left_behind"]] == [
        (4, 4, True),
        (8, 6, True),
        (13, 5, False),
    ]
    assert (told["new_guidance"], told["new_factors"]) == ([7], [16])
    assert draft["answers"]["4"] == {"option": None, "evidence": "Report 4"}
    assert [file.name for file in project.assessments.get(pk=draft["id"]).attachments.all()] == ["proof-4.txt"]
    for page in ("", "questionnaire/"):
        shown = pages.get(f"/assessments/{draft['id']}/{page}").text
        assert all(part in shown for part in ("was not carried over", "Report 13", "proof-13.txt"))
    assert api.get(f"assessments/{approved.pk}/").json() == before
    assert approved.attachments.filter(archived_at=None).count() == 2
    assert list(result_faults()) == []


def test_a_lost_answer_must_be_given_anew_before_submitting(manager, project, approved, api):
    use(manager, project, reworked())
    path = f"assessments/{review.revise(actor=manager, assessment=approved).pk}/"
    assert list(api.post(path + "submit/").json()["answers"]) == ["4", "8"]
    api.change(path, {"answers": {"4": 1, "8": 5}})
    assert api.post(path + "submit/").status_code == 200


def test_what_was_left_stays_known_when_the_source_is_edited(manager, project, task, assessment):
    use(manager, project, reworked())
    copy = drafts.start_assessment(actor=manager, task=task, copy_from=assessment)
    drafts.change_answers(actor=manager, assessment=assessment, answers=with_evidence({3: 2}), replace=True)
    assert carry_over_of(project.assessments.get(pk=copy.pk)).unanswered == [4, 8]


def test_a_list_tells_what_each_left_in_no_more_queries(with_files, manager, reviewer, project, approved, api):
    def listed():
        with CaptureQueriesContext(connection) as queries:
            rows = api.get("assessments/").json()["results"]
        return len(queries), [row["carry_over"] for row in rows]

    use(manager, project, reworked())
    first = review.revise(actor=manager, assessment=approved)
    review.withdraw(actor=reviewer, assessment=approved, comment="A change of status is no edit")
    count, (nothing, left) = listed()
    assert (nothing, [item["factor"] for item in left["left_behind"]]) == (None, [4, 8, 13])
    assert left == api.get(f"assessments/{first.pk}/").json()["carry_over"]
    for _more in range(3):
        review.revise(actor=manager, assessment=approved)
    assert listed() == (count, [None, left, left, left, left])


def test_a_comparison_across_schemes_adds_up_and_says_so(manager, project, task, api, pages):
    old = drafts.start_assessment(actor=manager, task=task, answers=with_evidence(SIL4 | {13: 5}))
    use(manager, project, reworked())
    new = drafts.start_assessment(actor=manager, task=task, answers=with_evidence({16: 2, 2: 4}))
    path = f"assessments/{new.pk}/compare/?against={old.pk}"
    found = api.get(path).json()
    parts = [row["own_effect"] for row in found["factors"]] + [row["effect"] for row in found["matrices"]]
    assert sum(map(Fraction, parts)) == Fraction(found["effect"]) == Fraction(1, 2) - old.result.exponent
    assert (found["same_scheme"], len(found["matrices"])) == (False, 5)
    shown = pages.get("/" + path).text
    assert all(part in shown for part in ("different schemes", "Not in this scheme", "Matrix 1 × 14"))


def test_a_copy_is_no_way_round_a_lost_answer(manager, project, task, approved, api):
    use(manager, project, reworked())
    draft = api.post(f"assessments/{approved.pk}/revise/").json()
    refused = api.post("assessments/", {"task": task.pk, "copy_from": draft["id"]})
    assert (refused.status_code, refused.json()["copy_from"][0].endswith("4, 8.")) == (400, True)
