import hashlib
import json
import re

import pytest
from django.core.files.base import ContentFile
from django.utils import translation

from assessments.method import builtin_scheme
from assessments.models import StoredScheme
from assessments.services import attachments, drafts, review, software
from tests.examples import SIL4, VALVE, with_evidence
from tests.method.schemes import factor, matrix, scheme_data
from topaas.accounts.services import archiving, projects
from topaas.audit.writing import create_record, write_transaction


def assert_stamped(pdf, words):
    assert len(pdf.pages) > 1
    assert [page for page in pdf.pages if words not in page or "Do not use its figure" not in page] == []
    assert "Not a valid claim" in pdf.pages[0]
    assert words in pdf.reader.metadata.title.upper()


def test_an_approval_shows_its_subject_and_figures(dossier_of, assessor, module, task, approved):
    software.update_module(actor=assessor, module=module, supplier="Acme", version="2.0", origin="off_the_shelf")
    software.update_task(
        actor=assessor, task=task, unexpected_input_probability=1.25e-4, unexpected_input_rationale="Sensor study"
    )
    pdf = dossier_of(approved)
    for expected in (
        "Claimed probability 4.6e-5 −4⅓ 10⁻⁴ 4.6e-5 Floor 1e-5",
        "Project Barrier Module Valve controller Supplier Acme Version assessed 1.0 Origin Off-the-shelf",
        "External interface Yes Task Close valve Probability of unexpected input 1.25e-4",
        "Sensor study",
        "this assesses version “1.0”, and the module is now at “2.0”",
        "Factors known 6 of 15 Of those, with evidence 6 of 6 If the unknown turn out best n = −",
        "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 n What each factor adds",
        "Sum n −4⅓",
        "topaas-2011 v1",
        approved.scheme.digest,
    ):
        assert expected in pdf.text
    assert "Do not use" not in pdf.text
    assert "Not a valid claim" not in pdf.text
    assert pdf.layout_faults() == []


def test_every_factor_has_its_answer_evidence_and_score(dossier_of, task, approve_answers):
    text = dossier_of(approve_answers(task, SIL4)).text
    factors = builtin_scheme().by_number
    assert f"1. {factors[1].title} 6. {factors[1].option(6).label} Report 1 −3" in text
    assert f"3. {factors[3].title} Not answered 0" in text
    assert f"{factors[2].option(4).label} The answer to factor 1 changes the score of this option. Report 2 −½" in text
    assert "Matrix 1 × 2 Given factor 1, factor 2 scores 0 instead of −½. +½" in text
    assert [number for number, item in factors.items() if f"{number}. {item.title}" not in text] == []


def test_the_claim_is_raised_to_the_floor_and_never_printed_below_it(
    dossier_of, manager, project, task, approve_answers
):
    approved = approve_answers(task, SIL4)
    text = dossier_of(approved).text
    assert "2.2e-6 −5⅔ 10⁻⁵ 1.0e-5 Raised to the project's floor." in text
    assert "The method was not calibrated beyond that point." in text
    projects.update_project(actor=manager, project=project, floor=1.24e-4, floor_reason="Clause 7")
    text = dossier_of(approved).text
    assert "1.24e-4 Raised to the project's floor. Floor 1.24e-4 Reason for the floor Clause 7" in text
    assert "The claimed probability was 1.0e-5 when this was approved." in text


def test_files_are_listed_until_they_are_removed(dossier_of, assessor, assessment):
    kept, removed = (
        attachments.attach(actor=assessor, assessment=assessment, factor=4, file=ContentFile(content, name=name))
        for content, name in ((b"audit", "audit.pdf"), (b"wrong", "wrong.pdf"))
    )
    attachments.detach(actor=assessor, attachment=removed)
    text = dossier_of(assessment).text
    assert f"Report 4 File: audit.pdf (5 bytes) SHA-256 {kept.sha256}" in text
    assert removed.sha256 not in text
    assert "assessor File removed wrong.pdf" in text


def test_a_correction_has_a_line_of_its_own(dossier_of, monkeypatch, assessor, task):
    cells = [["0", "0"], ["0", "1/3"]]
    content = json.dumps(scheme_data([factor(1, "0", "-1"), factor(2, "0", "-2")], [matrix("add", 1, 2, cells)]))
    stored = StoredScheme(name="test", version=1, content=content, digest=hashlib.sha256(content.encode()).hexdigest())
    with write_transaction():
        create_record(None, "scheme.installed", stored)
    monkeypatch.setattr(drafts, "scheme_for_new_assessments", lambda project: stored)
    text = dossier_of(drafts.start_assessment(actor=assessor, task=task, answers=with_evidence({1: 2, 2: 2}))).text
    assert "Matrix 1 × 2 Correction for the answers to factors 1 and 2 together. Text +⅓ Sum n −2⅔" in text
    assert "1 2 1×2 n" in text


def test_review_steps_come_in_order_with_their_comments(dossier_of, assessor, reviewer, submitted):
    review.send_back(actor=reviewer, assessment=submitted, comment="Too thin", factor_comments={7: "Count again"})
    review.submit(actor=assessor, assessment=submitted, comment="Counted")
    review.approve(actor=reviewer, assessment=submitted, independent=True, organisation="Other Bureau", comment="Fine")
    text = dossier_of(submitted).text
    expected = [
        "Authors of the answers assessor",
        "assessor Assessment started",
        "assessor Submitted",
        "reviewer Review Bureau Returned Too thin Comment on factor 7 Count again",
        "assessor Submitted Counted",
        "reviewer Other Bureau Approved The reviewer declared to be independent of the supplier. Fine",
    ]
    assert re.search(".*".join(map(re.escape, expected)), text)


@pytest.mark.parametrize(("independent", "words"), [(None, "made no declaration"), (False, "declared not to be")])
def test_independence_is_never_assumed(dossier_of, task, approve_answers, independent, words):
    pdf = dossier_of(approve_answers(task, VALVE, independent))
    assert words in pdf.pages[0]
    assert f"Approved The reviewer {words}" in pdf.text
    assert "declared to be independent" not in pdf.text


def test_autosaves_are_summarised_by_person_between_review_steps(dossier_of, assessor, manager, assessment):
    def save(*actors):
        for actor in actors:
            assessment.refresh_from_db()
            changes = {4: {"evidence": f"Edition {assessment.edition}"}}
            drafts.change_answers(actor=actor, assessment=assessment, answers=changes)

    save(assessor, manager, assessor, manager, assessor)
    review.submit(actor=assessor, assessment=assessment)
    review.recall(actor=assessor, assessment=assessment)
    save(assessor)
    text = dossier_of(assessment).text
    assert re.findall(r"(\w+) Answers changed(?: Saved (\d) times)?", text) == [
        ("assessor", "3"),
        ("manager", "2"),
        ("assessor", ""),
    ]
    assert "Authors of the answers assessor manager" in text


def test_open_work_is_stamped_on_every_page(dossier_of, assessor, reviewer, assessment):
    assert_stamped(dossier_of(assessment), "DRAFT")
    review.submit(actor=assessor, assessment=assessment)
    assert_stamped(dossier_of(assessment), "SUBMITTED")
    review.send_back(actor=reviewer, assessment=assessment, comment="No")
    assert_stamped(dossier_of(assessment), "RETURNED")


def test_an_ended_approval_is_stamped_on_every_page(dossier_of, reviewer, task, approved, approve_answers):
    successor = approve_answers(task, SIL4)
    pdf = dossier_of(approved)
    assert_stamped(pdf, "SUPERSEDED")
    assert "The current approval of this task is revision 2." in pdf.pages[0]
    review.withdraw(actor=reviewer, assessment=successor, comment="Forged report")
    pdf = dossier_of(successor)
    assert_stamped(pdf, "WITHDRAWN")
    assert "counts as P = 1" in pdf.pages[0]
    assert "Forged report" in pdf.text


def test_stamps_add_up(dossier_of, assessor, task):
    draft = drafts.start_assessment(actor=assessor, task=task, answers={1: {"option": 6}})
    archiving.archive(actor=assessor, record=draft)
    pdf = dossier_of(draft)
    assert_stamped(pdf, "DRAFT · PROVISIONAL · ARCHIVED")
    assert "so the true figure may be worse" in pdf.pages[0]
    assert pdf.text.count("Needs an answer") == 5
    assert "No evidence" in pdf.text


def test_an_approval_in_an_archived_module_is_stamped(dossier_of, assessor, module, approved):
    archiving.archive(actor=assessor, record=module)
    assert_stamped(dossier_of(approved), "ARCHIVED")


def test_it_follows_the_active_language(dossier_of, approved):
    with translation.override("nl"):
        pdf = dossier_of(approved)
    assert "4,6e-5 −4⅓ 10⁻⁴ 4,6e-5" in pdf.text
    assert builtin_scheme().by_number[4].option(4).label.nl in pdf.text
    assert pdf.reader.root_object["/Lang"] == "nl"
    assert pdf.layout_faults() == []
