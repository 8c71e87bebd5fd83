from fractions import Fraction

import pytest
from django.db import connection

from assessments.calibration import fitting
from assessments.method import builtin_scheme
from assessments.models import SchemeDraft, StoredScheme
from assessments.services import calibration, schemes
from tests.conftest import api_for, pages_for
from topaas.audit.models import LogEntry


@pytest.fixture
def order(db):
    return {"scheme": schemes.published_schemes()[0].pk}


def add_cases(add_case, truth_with_field_data):
    """By the report, 14:5 scores −2 and 1:4 scores −1."""
    for _ in range(6):
        add_case({1: 4}, field=(10**6, 10**5))
        add_case({1: 4, 14: 5}, field=(10**7, round(10**7 * truth_with_field_data)))


def test_too_little_data(admin, add_case, order):
    add_case({}, expert=0.1)
    add_case({}, field=(100, 0))
    body = api_for(admin).post("calibration/refit/", {**order, "draft_without_gain": True}).json()
    assert (body["verdict"], body["draft"], body["scores"], body["validation"]) == ("too_little_data", None, [], None)
    assert "9 more" in body["explanation"][0]
    assert "Too little data" in LogEntry.objects.get(action="calibration.refitted").note


def test_a_gain_makes_a_draft_and_nothing_else(admin, add_case, order):
    add_cases(add_case, 1e-4)
    published = StoredScheme.objects.count()
    body = api_for(admin).post("calibration/refit/", order).json()
    draft = SchemeDraft.objects.get()
    assert (body["verdict"], body["draft"], draft.based_on_id) == ("gain", draft.pk, order["scheme"])
    assert (draft.published_as, StoredScheme.objects.count()) == (None, published)
    assert ": Gain." in draft.notes
    assert "Cases: 12." in draft.notes
    row = next(row for row in body["scores"] if (row["factor"], row["option"], row["modules"]) == (14, 5, 6))
    assert draft.parsed.replacing[14].cell(4, 5) == Fraction(row["proposed"]) == pytest.approx(-3, abs=0.2)
    assert schemes.published_scheme(order["scheme"]).parsed == builtin_scheme()


def test_without_gain_a_draft_takes_asking(admin, add_case, order):
    add_cases(add_case, 1e-3)
    pages = pages_for(admin)
    text = pages.post("/calibration/refit/", order).text
    assert ("No gain" in text, "data:image/svg+xml" in text, SchemeDraft.objects.count()) == (True, True, 0)
    assert "on request" in pages.post("/calibration/refit/", {**order, "draft_without_gain": "on"}).text
    assert "showed no gain" in SchemeDraft.objects.get().notes


@pytest.mark.parametrize(("limit", "field"), [("MOST_CASES", "project"), ("MOST_SCORES", "scheme")])
def test_the_size_limits(admin, add_case, order, monkeypatch, limit, field):
    add_case({}, expert=0.1)
    monkeypatch.setattr(calibration, limit, 0)
    response = api_for(admin).post("calibration/refit/", order)
    assert (response.status_code, list(response.json())) == (400, [field])


def test_no_lock_is_held_while_fitting(admin, order, monkeypatch):
    depths, refit = [], fitting.refit
    monkeypatch.setattr(fitting, "refit", lambda *given: depths.append(len(connection.atomic_blocks)) or refit(*given))
    api_for(admin).post("calibration/refit/", order)
    assert depths == [len(connection.atomic_blocks)]
