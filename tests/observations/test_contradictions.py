"""The valve controller claims 4.6e-5."""

from datetime import date

import pytest

from assessments.calibration.cases import gather
from assessments.contradictions import contradicted
from assessments.dossier.assessment import assessment_section
from assessments.findings import findings_of
from assessments.models import Observation
from assessments.services import drafts, software
from assessments.standing import cautions
from topaas.accounts.services import archiving
from topaas.errors import InvalidInputError


def flagged(assessment, floor=1e-5):
    return contradicted([assessment], lambda _assessment: floor) == {assessment.pk}


@pytest.mark.parametrize(
    ("demands", "failures", "verdict"),
    [(1000, 2, "worse"), (1000, 1, "compatible"), (50_000, 0, "compatible"), (10**6, 0, "better")],
)
def test_only_the_dangerous_direction_is_a_caution(observe, task, assessment, demands, failures, verdict):
    observe(demands, failures)
    ((finding,),) = (group.findings for group in findings_of(task))
    assert finding.verdict == verdict
    assert flagged(assessment) == bool(cautions(assessment)) == (verdict == "worse")


def test_counts_that_only_contradict_together(observe, assessment):
    observe(1000, 1)
    observe(1000, 1, kind="monte_carlo")
    assert not flagged(assessment)
    observe(1000, 1)
    assert flagged(assessment)
    (caution,) = cautions(assessment)
    assert "Field data, pooled: 2 of 2000 demands failed" in caution


def test_a_long_good_spell_does_not_hide_a_bad_one(observe, assessment):
    observe(100, 5)
    observe(10**7, 0)
    assert flagged(assessment)
    assert "5 of 100 demands" in cautions(assessment)[0]


def test_another_version_or_an_archived_count_says_nothing(observe, assessor, task, assessment):
    observe(10, 5, module_version="0.9")
    archiving.archive(actor=assessor, record=observe(10, 5))
    assert (flagged(assessment), cautions(assessment)) == (False, [])
    assert [(group.version, group.assessment) for group in findings_of(task)] == [("0.9", None)]


def test_the_floor_is_part_of_the_claim_and_one_query_does(observe, assessment, django_assert_num_queries):
    observe(1000, 2)
    with django_assert_num_queries(1):
        assert not flagged(assessment, floor=1e-3)


def test_a_much_worse_estimate_contradicts_too(observe, assessment):
    observe(probability=1e-3)
    assert "more than an order of magnitude worse" in cautions(assessment)[0]
    assert flagged(assessment)


def test_each_version_meets_its_own_assessment_and_the_approval_leads(observe, assessor, module, task, approved):
    observe(10, 0)
    drafts.start_assessment(actor=assessor, task=task)
    software.update_module(actor=assessor, module=module, version="2.0")
    newer = drafts.start_assessment(actor=assessor, task=task)
    observe(10, 0)
    assert [group.assessment for group in findings_of(task)] == [newer, approved]


def test_the_dossier_lists_and_warns(observe, pages, approved):
    observe(1000, 2, period_start=date(2020, 1, 1), source="Logbook 12")
    observe(10, 0)
    observe(probability=0.01, module_version="0.9", source="Panel of three")
    written = repr(assessment_section(approved, []))
    for text in ("too optimistic", "Logbook 12", "periods overlap", "Panel of three", "Module version 0.9"):
        assert text in written
    assert pages.get(f"/assessments/{approved.pk}/dossier.pdf").getvalue().startswith(b"%PDF")


def test_a_version_is_recognised_under_another_spelling_or_refused(observe, assessor, module):
    with pytest.raises(InvalidInputError, match="no version “1”, but it has"):
        observe(100, 50, module_version="1")
    software.update_module(actor=assessor, module=module, version="v2")
    assert [observe(100, 50, module_version=given).module_version for given in ("V2", "v3")] == ["v2", "v3"]


def test_calibration_does_not_drown_a_bad_spell(observe, approved, api, pages, project):
    observe(10**6, 0)
    observe(100, 20)
    (case,) = gather(Observation.objects.all(), approved.scheme_id)[approved.project_id].cases
    assert (case.counts, case.pairs[0].contradiction) == ((100, 20), "too_optimistic")
    assert "Observations contradict this figure" in pages.get(project.get_absolute_url()).text
