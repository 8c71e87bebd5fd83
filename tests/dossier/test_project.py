import pytest

from assessments.services import drafts, review, software
from tests.examples import SIL4, VALVE, with_evidence
from topaas.accounts.services import archiving, projects

UNAPPROVED = "This task has no current approval, so it counts as P = 1."


def test_an_approval_is_summarised_and_given_in_full(whole_dossier, approved):
    pdf = whole_dossier()
    assert "1 Valve controller Close valve 1 −4⅓ 4.6e-5 4.6e-5 Not given" in pdf.pages[0]
    assert "reviewer Review Bureau Reviewer" in pdf.pages[0]
    assert pdf.bookmarks == {"Barrier": 0, "1. Valve controller / Close valve": 1}
    assert "Report 14" in pdf.text
    assert "counts as P = 1" not in pdf.text
    assert pdf.layout_faults() == []


@pytest.mark.parametrize("state", ["task", "assessment", "submitted"])
def test_a_task_without_an_approval_counts_as_one(request, whole_dossier, state):
    request.getfixturevalue(state)
    pdf = whole_dossier()
    assert "Tasks without a current approval: 1 of 1." in pdf.pages[0]
    assert f"Close valve {UNAPPROVED} – – 1 1" in pdf.pages[0]
    assert "NO CURRENT APPROVAL" in pdf.pages[1]
    assert "4.6e-5" not in pdf.text


def test_a_withdrawal_brings_no_earlier_figure_back(whole_dossier, reviewer, task, approved, approve_answers):
    review.withdraw(actor=reviewer, assessment=approve_answers(task, SIL4), comment="Wrong")
    pdf = whole_dossier()
    assert f"{UNAPPROVED} – – 1 1" in pdf.pages[0]
    assert "1 Superseded" in pdf.text
    assert "2 Withdrawn" in pdf.text
    assert "4.6e-5" not in pdf.text
    assert "2.2e-6" not in pdf.text


def test_a_later_draft_is_listed_without_its_figure(whole_dossier, assessor, task, approved):
    drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(SIL4))
    pdf = whole_dossier()
    assert "Close valve 1 −4⅓ 4.6e-5 4.6e-5" in pdf.pages[0]
    assert "2 Draft 1.0 assessor" in pdf.pages[-1]
    assert "2.2e-6" not in pdf.text


def test_the_summary_claims_the_floor_and_repeats_the_cautions(whole_dossier, assessor, module, task, approve_answers):
    approve_answers(task, SIL4, independent=False)
    software.update_module(actor=assessor, module=module, version="2.0")
    summary = whole_dossier().pages[0]
    assert "−5⅔ 2.2e-6 1.0e-5" in summary
    assert "not calibrated" in summary
    assert "Due for another look" in summary
    assert "declared not to be independent" in summary


def test_a_stamp_stays_on_the_pages_of_its_own_task(whole_dossier, assessor, module, approve_answers):
    first, _open, last = (software.create_task(actor=assessor, module=module, name=name) for name in "ABC")
    approve_answers(first, VALVE)
    approve_answers(last, VALVE)
    pdf = whole_dossier()
    stamped = [index for index, page in enumerate(pdf.pages) if "NO CURRENT APPROVAL" in page]
    assert stamped == [pdf.bookmarks["2. Valve controller / B [No current approval]"]]


def test_a_long_figure_is_not_broken_over_lines(whole_dossier, assessor, task):
    figure = {"unexpected_input_probability": 1.23456789012e-10, "unexpected_input_rationale": "Counted"}
    software.update_task(actor=assessor, task=task, **figure)
    pdf = whole_dossier()
    assert "1 1 1.23456789012e-10" in pdf.pages[0]
    assert pdf.layout_faults() == []


def test_what_is_left_out_is_said(whole_dossier, assessor, task, approved):
    archiving.archive(actor=assessor, record=task)
    pdf = whole_dossier()
    assert "This project has no tasks in use" in pdf.text
    assert "The module “Valve controller” has no tasks in use" in pdf.text
    assert "Archived tasks left out of this dossier: 1." in pdf.text
    assert "Close valve" not in pdf.text


def test_an_archived_project_is_stamped_on_every_page(whole_dossier, manager, project, module, approved):
    software.create_task(actor=manager, module=module, name="Open valve")
    archiving.archive(actor=manager, record=project)
    pdf = whole_dossier()
    assert len(pdf.bookmarks) == 3
    assert [page for page in pdf.pages if "ARCHIVED" not in page] == []


def test_another_project_stays_out(whole_dossier, assessor, approved):
    other = projects.create_project(actor=assessor, name="Tunnel")
    module = software.create_module(actor=assessor, project=other, name="Ventilation")
    software.create_task(actor=assessor, module=module, name="Start fans")
    text = whole_dossier().text
    assert [name for name in ("Tunnel", "Ventilation", "Start fans") if name in text] == []
