import pytest

from assessments.models import Observation
from topaas.audit.models import LogEntry

COUNT = {"kind": "field", "demands": 50_000, "failures": 0, "source": "Logbook"}


def test_add_edit_archive_and_restore_in_pages(pages, task, assessment):
    typed = {**COUNT, "module_version": "1.0", "source": "<b>Log</b>", "period_start": "2020-03-04"}
    page = pages.post(f"/tasks/{task.pk}/observations/new/", typed, follow=True).text
    for text in ("≤ 6.0e-5", "4 Mar 2020", "&lt;b&gt;Log", "Does not contradict"):
        assert text in page
    path = Observation.objects.get().get_absolute_url()
    assert 'value="2020-03-04"' in pages.get(f"{path}edit/", headers={"Accept-Language": "nl"}).text
    page = pages.post(f"{path}edit/", {**typed, "failures": 20, "edition": 1}, follow=True).text
    # The interval is 2.443e-4 to 6.177e-4.
    assert "too optimistic" in page
    assert "2.4e-4 to 6.2e-4" in page
    pages.post(f"{path}archive/")
    assert "too optimistic" not in pages.get(task.get_absolute_url()).text
    pages.post(f"{path}restore/")
    assert "too optimistic" in pages.get(assessment.get_absolute_url()).text
    entries = LogEntry.objects.filter(record_type="assessments.observation").order_by("sequence")
    assert [entry.action.split(".")[1] for entry in entries] == ["created", "changed", "archived", "restored"]


def test_a_refusal_keeps_what_was_typed(pages, task):
    page = pages.post(f"/tasks/{task.pk}/observations/new/", {**COUNT, "demands": "1.000"}).text
    assert all(text in page for text in ("thousands separator", 'value="1.000"', "Logbook"))
    assert not Observation.objects.exists()


@pytest.mark.parametrize(
    ("change", "field"),
    [
        *(({"demands": demands}, "demands") for demands in ("1.000", 0, -1, 2.5, True, 10**30, None)),
        *(({"failures": failures}, "failures") for failures in (None, -1, 50_001)),
        ({"probability": 0.1}, "probability"),
        ({"kind": "expert", "demands": None, "failures": None, "probability": 0}, "probability"),
        ({"source": " "}, "source"),
        ({"period_start": "2020-02-01", "period_end": "2020-01-31"}, "period_end"),
        ({"period_end": "9999-01-01"}, "period_end"),
    ],
)
def test_bad_input(api, task, change, field):
    response = api.post("observations/", {"task": task.pk, **COUNT, **change})
    assert (response.status_code, list(response.json())) == (400, [field])


def test_the_api_gives_intervals_pools_and_verdicts(api, task, assessment):
    first = api.post("observations/", {"task": task.pk, **COUNT}).json()
    assert first["module_version"] == "1.0"
    assert first["interval"] == {"low": 0, "estimate": None, "high": pytest.approx(5.99e-5, rel=1e-3)}
    assert api.change(f"observations/{first['id']}/", first, "put").status_code == 200
    second = api.post("observations/", {"task": task.pk, **COUNT}).json()
    api.post("observations/", {"task": task.pk, **COUNT, "module_version": "0.9"})
    older, current = api.get(f"tasks/{task.pk}/findings/").json()
    assert (older["assessment"], older["claimed_probability"], older["findings"][0]["verdict"]) == (None, None, None)
    pool = current["findings"][-1]
    assert current["assessment"] == assessment.pk
    assert pool["observations"] == [first["id"], second["id"]]
    assert (pool["verdict"], pool["periods_may_overlap"]) == ("better", True)
