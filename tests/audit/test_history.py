import re
from pathlib import Path

import pytest
from django.utils import timezone

from assessments.services import drafts
from tests.conftest import api_for, pages_for
from topaas.accounts.services import members, projects
from topaas.audit.wording import action_labels


def actions(api, query=""):
    return [entry["action"] for entry in api.get(f"history/?{query}").json()["results"]]


def test_members_see_their_projects_entries_and_no_others(api, outsider, manager, project):
    projects.create_project(actor=outsider, name="Secret")
    members.set_member(actor=manager, project=project, username="assessor", role="viewer")
    api.get("calibration/export.csv")
    assert actions(api) == ["project.created", "member.added", "member.added", "member.role_changed"]
    (entry,) = api.get(f"projects/{project.pk}/history/?action=member.role_changed").json()["results"]
    assert (entry["actor"], entry["before"], entry["after"]) == ("manager", {"role": "assessor"}, {"role": "viewer"})


def test_an_administrator_also_sees_accounts_and_tokens(admin, api, assessor):
    api.delete(f"tokens/{assessor.tokens.get().pk}/")
    pages_for(admin).post(f"/users/{assessor.pk}/", {"is_admin": "on", "is_active": "on"})
    assert actions(api_for(admin))[-4:] == ["token.created", "token.revoked", "user.changed", "token.created"]


def test_filters(api, approved):
    today = timezone.localtime(approved.updated_at).date()
    assert actions(api, "actor=Reviewer") == ["assessment.status_changed", "assessment.approved"]
    assert actions(api, f"record_type=assessments.task&record_id={approved.task_id}") == ["task.created"]
    assert actions(api, f"about=close&action=assessment.approved&since={today}&until={today}") == [
        "assessment.approved"
    ]
    assert actions(api, "until=2020-01-01") == actions(api, "since=2999-01-01") == []


@pytest.mark.parametrize("query", ["since=soon", "until=9999-12-31", "since=0001-01-01", "action=nope"])
def test_a_bad_filter(api, pages, query):
    assert list(api.get(f"history/?{query}").json()) == [query.split("=")[0]]
    assert pages.get(f"/history/?{query}").context["rows"] == []


def test_the_page_shows_a_change_in_words(pages, assessor, assessment):
    drafts.change_answers(actor=assessor, assessment=assessment, answers={14: {"option": 2, "evidence": "<b>none</b>"}})
    page = pages.get(f"/assessments/{assessment.pk}/history/")
    _entry, actor, action, changes = page.context["rows"][0]
    assert (actor, action, len(page.context["rows"])) == ("assessor", "Answers changed", 2)
    assert {(change.label, change.before, change.after) for change in changes} == {
        ("Factor 14", "5", "2"),
        ("Evidence for factor 14", "Report 14", "<b>none</b>"),
        ("Sum", "-13/3", "-2"),
    }
    assert "<b>" not in page.text


def test_an_answer_that_is_added_or_cleared(pages, assessor, assessment):
    cleared = {"option": None, "evidence": ""}
    drafts.change_answers(actor=assessor, assessment=assessment, answers={3: {"option": 3}, 4: cleared})
    *_rest, changes = pages.get(f"/projects/{assessment.project_id}/history/").context["rows"][0]
    shown = {(change.label, change.before, change.after) for change in changes}
    assert {("Factor 3", "", "3"), ("Factor 4", "4", ""), ("Evidence for factor 4", "Report 4", "")} < shown


def test_every_action_in_the_source_has_a_label():
    root = Path(__file__).parents[2]
    source = "".join(
        path.read_text() for package in ("topaas", "assessments") for path in (root / package).rglob("*.py")
    )
    used = set(re.findall(r'(?:_record|log_event)\(\s*\w+,\s*"([\w.]+)"', source))
    assert len(used) > 20
    assert used <= action_labels().keys()
