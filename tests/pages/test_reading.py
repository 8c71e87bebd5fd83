"""Lists, search and the result page."""

from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.services import drafts, software
from tests.conftest import pages_for
from tests.examples import SIL4, with_evidence
from topaas.accounts.services import projects
from topaas.web import listing

MARKUP = '<img src=x onerror="alert(1)">'


def paths(assessment):
    task = assessment.task
    own = [record.get_absolute_url() for record in (task.project, task.module, task, assessment)]
    return [*own, "/", "/assessments/", "/search/?q=r", f"{own[-1]}questionnaire/"]


def test_users_text_stays_text(pages, manager, assessment):
    task = assessment.task
    projects.update_project(actor=manager, project=task.project, name=MARKUP, description=MARKUP)
    software.update_module(actor=manager, module=task.module, name=MARKUP, supplier=MARKUP, version=MARKUP)
    software.update_task(actor=manager, task=task, name=MARKUP, description=MARKUP)
    drafts.change_answers(actor=manager, assessment=assessment, answers={4: {"evidence": f"</textarea>{MARKUP}"}})
    for path in paths(assessment):
        text = pages.get(path).text
        assert "&lt;img src=x" in text, path
        assert "<img" not in text, path


def test_an_outsider_finds_nothing(outsider, assessment):
    for path in paths(assessment):
        text = pages_for(outsider).get(path).text
        assert not any(name in text for name in ("Barrier", "Valve controller", "Close valve")), path


def test_queries_do_not_grow_with_the_rows(pages, assessor, assessment):
    def counts():
        for path in paths(assessment):
            with CaptureQueriesContext(connection) as queries:
                pages.get(path)
            yield path, len(queries)

    def add(number):
        software.create_module(actor=assessor, project=assessment.project, name=f"Other {number}")
        sibling = software.create_task(actor=assessor, module=assessment.task.module, name=f"Other {number}")
        for task in (sibling, assessment.task):
            drafts.start_assessment(actor=assessor, task=task)

    add(0)
    few = dict(counts())
    for number in range(1, 4):
        add(number)
    assert dict(counts()) == few


def test_search_needs_every_word(pages, task):
    assert pages.get("/search/?q=close+CONTROLLER").context["groups"] == [("Tasks", [task])]
    assert pages.get("/search/?q=close+gate").context["groups"] == []


def test_sorting_and_paging(pages, assessor, assessment):
    better = drafts.start_assessment(actor=assessor, task=assessment.task, answers=with_evidence(SIL4))
    with mock.patch.object(listing, "PAGE_SIZE", 1):
        first, second = (pages.get(f"/assessments/?sort=-probability&page={page}").context["table"] for page in (1, 2))
    assert (first.rows, first.has_next, second.rows, second.has_next) == ([assessment], True, [better], False)
    assert pages.get("/assessments/?sort=password&page=-1").context["table"].rows == [better, assessment]


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        ("0,001", "already meets 1e-3"),
        ("1e-6", "n = −6⅓ and P = 4.6e-7"),
        ("1e-6", "below the project's floor"),
        ("1e-20", "No set of answers reaches"),
        ("0", "must be above 0"),
        ("nan", "Enter a number"),
    ],
)
def test_targets(pages, assessment, target, expected):
    assert expected in pages.get(assessment.get_absolute_url(), {"target": target}).text


def test_a_claim_never_reads_as_less_than_the_floor(pages, manager, assessment):
    projects.update_project(actor=manager, project=assessment.project, floor=1.24e-4, floor_reason="Contract")
    assert 'data-figure="claimed">1.24e-4<' in pages.get(assessment.get_absolute_url()).text


def test_an_incomplete_result_is_marked_wherever_it_shows(pages, assessor, task):
    assessment = drafts.start_assessment(actor=assessor, task=task, answers={1: {"option": 6}})
    for path in set(paths(assessment)) - {"/search/?q=r"}:
        assert "Provisional" in pages.get(path).text, path


def test_the_menu_marks_the_current_page(pages):
    page = pages.get("/work/").text
    assert page.count('aria-current="page"') == 1
    assert '<a href="/work/" aria-current="page">' in page


def test_a_project_without_modules_begins_with_them(assessor, pages, project):
    def modules_come_first():
        page = pages.get(project.get_absolute_url()).text
        return page.index("Add module") < page.index("New model")

    assert modules_come_first()
    software.create_module(actor=assessor, project=project, name="Controller")
    assert not modules_come_first()
