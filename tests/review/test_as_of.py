from datetime import UTC, datetime, timedelta
from unittest import mock

import pytest
from django.utils import timezone

from assessments.services import drafts, review, software
from assessments.views.looking_back import PAST_TASKS_SHOWN
from topaas.accounts.services import archiving, projects

# The fixtures are made at the real time, and the log's time never runs back.
YEAR = timezone.now().year + 1
LATE_ON_1_JUNE = datetime(YEAR, 6, 1, 21, 59, tzinfo=UTC)  # 23:59 in Amsterdam


@pytest.fixture
def changed_twice(manager, assessor, reviewer, approved):
    with mock.patch.object(timezone, "now", return_value=LATE_ON_1_JUNE):
        draft = review.revise(actor=assessor, assessment=approved)
        drafts.change_answers(actor=assessor, assessment=draft, answers={14: {"option": 2}, 3: {"evidence": "Ask"}})
    with mock.patch.object(timezone, "now", return_value=LATE_ON_1_JUNE + timedelta(minutes=2)):
        review.approve(actor=reviewer, assessment=review.submit(actor=assessor, assessment=draft))
        projects.update_project(actor=manager, project=approved.project, floor=0.1, floor_reason="Doubt")
        software.update_task(actor=assessor, task=approved.task, name="Renamed")
        archiving.archive(actor=assessor, record=approved.task.module)
    return approved.project


def figures(api, project, date):
    past = api.get(f"projects/{project.pk}/as-of/", {"date": date}).json()
    return [
        (row["status"], round(row["result"]["claimed_probability"], 6), row["archived"]) for row in past["assessments"]
    ]


def test_each_day_shows_its_own_state(api, changed_twice):
    assert figures(api, changed_twice, f"{YEAR}-05-31") == [("approved", 4.6e-5, False)]
    assert figures(api, changed_twice, f"{YEAR}-06-01") == [("approved", 4.6e-5, False), ("draft", 0.01, False)]
    assert figures(api, changed_twice, f"{YEAR}-06-02") == [("superseded", 0.1, True), ("approved", 0.1, True)]
    assert len(figures(api, changed_twice, f"{YEAR}-06-01T21:58:00Z")) == 1


def test_the_latest_date_gives_what_is_stored(api, changed_twice):
    past = api.get(f"projects/{changed_twice.pk}/as-of/?date={YEAR}-12-31").json()
    for kind in ("modules", "tasks", "assessments"):
        stored = api.get(f"{kind}/?archived=true").json()["results"]
        assert [row | {"updated_at": 0} for row in past[kind]] == [row | {"updated_at": 0} for row in stored]


def test_the_page_uses_the_names_of_that_day(pages, changed_twice):
    text = pages.get(f"/projects/{changed_twice.pk}/as-of/?date={YEAR}-06-01").text
    assert ("Close valve" in text, "<strong>4.6e-5</strong>" in text, "Renamed" in text) == (True, True, False)


def test_a_task_shows_the_answers_of_that_day(pages, changed_twice, task):
    def revisions(day, chosen=task.pk):
        found = pages.get(f"/projects/{changed_twice.pk}/as-of/?date={YEAR}-{day}&task={chosen}").context["revisions"]
        return [(one.revision, one.status, lines[2].evidence) for one, lines, _matrices in found]

    assert revisions("05-31") == [(1, "approved", "")]
    assert revisions("06-01") == [(2, "draft", "Ask"), (1, "approved", "")]
    assert revisions("06-02") == revisions("06-01", "x") == []


def test_the_pages_hold_each_task_once(pages, assessor, module):
    names = [f"Task {number:02}" for number in range(PAST_TASKS_SHOWN + 1)]
    for name in reversed(names):
        software.create_task(actor=assessor, module=module, name=name)
    tables = [pages.get(f"/projects/{module.project_id}/as-of/?date=2999-01-01&page={n}").context for n in (1, 2)]
    assert [row["task"].name for table in tables for row in table["rows"]] == names
    assert [table["table"].has_next for table in tables] == [True, False]


@pytest.mark.parametrize("date", ["", "2001-01-01", "01-02-2030", "9999-12-31", "0001-01-01", "2030-02-30"])
def test_bad_dates(api, pages, project, date):
    assert list(api.get(f"projects/{project.pk}/as-of/?date={date}").json()) == ["date"]
    assert list(pages.get(f"/projects/{project.pk}/as-of/?date={date}").context["form"].errors) == ["date"]
