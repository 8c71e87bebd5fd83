"""MTBF and availability from failure records, and adopting them."""

import math

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from scipy import stats

from assessments.dossier.export import project_dossier
from faulttree.services import components, failure_records
from faulttree.staleness import is_stale
from faulttree.studies.reliability.records import Observed, estimate
from tests.dossier.reading import Pdf
from tests.trees.building import add_tree, run_now

YEAR = 8760
PUMP = Observed(period=10 * YEAR, failures=5, repair_time=24)
SWITCHES = Observed(units=30, period=5 * YEAR, failures=8, repair_time=1, test_interval=168)
GENERATOR = Observed(period=10 * YEAR, failures=2, repair_time=24, test_interval=730, test_duration=1)
LOG = {"source": "Log", "period": {"value": 10, "unit": "years"}, "failures": 5, "repair_time": 24}


@pytest.fixture
def pump(assessor, project):
    figures = {"kind": "revealed", "failure_rate": 1e-6, "repair_time": 8, "sources": {"failure_rate": "Supplier"}}
    return components.create_component(actor=assessor, project=project, name="Pump", **figures)


def test_the_handbooks_examples():
    pump, switches, generator = (estimate([record]) for record in (PUMP, SWITCHES, GENERATOR))
    assert (pump.mtbf, round(pump.availability, 5)) == (17_496, 0.99863)
    assert (SWITCHES.down_per_failure, switches.mtbf, round(switches.availability, 5)) == (85, 164_165, 0.99948)
    assert (generator.downtime, round(generator.availability, 4)) == (898, 0.9897)


def test_at_each_bound_so_many_failures_are_just_plausible():
    found = estimate([PUMP], 0.8)
    assert stats.poisson.cdf(5, 87_480 / found.mtbf_low) == pytest.approx(0.1)
    assert stats.poisson.sf(4, 87_480 / found.mtbf_high) == pytest.approx(0.1)
    assert found.availability_low == pytest.approx(found.mtbf_low / (found.mtbf_low + 24), rel=1e-12)
    assert found.availability_high == pytest.approx(found.mtbf_high / (found.mtbf_high + 24), rel=1e-12)


def test_records_pool_their_uptime_and_failures():
    found = estimate([PUMP, GENERATOR, Observed(period=1000, units=3, failures=0)])
    assert found.mtbf == pytest.approx((87_480 + 86_702 + 3000) / 7)
    assert found.availability == pytest.approx(1 - (120 + 898) / 178_200, rel=1e-12)


def test_no_failures_give_only_a_bound():
    found = estimate([Observed(period=1000, failures=0)])
    assert (found.mtbf, found.mtbf_high, found.availability, found.availability_low) == (None,) * 4
    assert found.mtbf_low == pytest.approx(1000 / -math.log(0.05))
    with_repair = estimate([Observed(period=1000, failures=0, repair_time=10)])
    assert with_repair.availability_low == pytest.approx(found.mtbf_low / (found.mtbf_low + 10))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"period": -1}, "period"),
        ({"period": None}, "period"),
        ({"period": {"value": 1, "unit": "weeks"}}, "period"),
        ({"units": 0}, "units"),
        ({"failures": -1}, "failures"),
        ({"failures": 10**30}, "failures"),
        ({"failures": 4000}, "failures"),
        ({"repair_time": None}, "repair_time"),
        ({"test_duration": 1}, "test_interval"),
        ({"test_interval": 10, "test_duration": 11}, "test_duration"),
        ({"test_interval": 1e6}, "test_interval"),
        ({"test_interval": 25_000}, "failures"),
    ],
)
def test_an_impossible_record_is_refused_at_its_field(api, pump, change, field):
    response = api.post("failure-records/", {"component": pump.pk, **LOG, **change})
    assert (response.status_code, list(response.json())) == (400, [field])


def test_records_change_nothing_until_they_are_adopted(api, pages, project, pump):
    path = f"components/{pump.pk}/"
    assert api.post(f"{path}adopt/").status_code == 409
    record = api.post("failure-records/", {"component": pump.pk, **LOG}).json()
    evidence = api.get(f"{path}estimate/").json()
    assert [warning["code"] for warning in evidence["warnings"]] == ["contradicted", "slower_repair"]
    assert (evidence["estimate"]["mtbf"], api.get(path).json()["mtbf"]) == (17_496, None)
    assert api.post(f"{path}adopt/", {"expected": 17_000}).status_code == 409

    adopted = api.post(f"{path}adopt/", {"expected": 17_496}).json()
    assert (adopted["mtbf"], adopted["failure_rate"], adopted["mtbf_adopted"]) == (17_496, None, True)
    assert adopted["sources"] == {"mtbf": "Failure records (failures: 5; uptime: 87480 hours): Log"}
    assert "MTBF taken from the failure records" in pages.get(f"/projects/{project.pk}/history/").text

    api.change(f"failure-records/{record['id']}/", {"failures": 6})
    assert "now give a lower MTBF" in pages.get(pump.get_absolute_url()).text
    typed_over = api.change(path, {"mtbf": 20_000}).json()
    assert (typed_over["sources"], typed_over["mtbf_adopted"]) == ({}, False)
    api.delete(f"failure-records/{record['id']}/")
    assert api.get(f"{path}estimate/").json()["estimate"] is None


def test_the_page_offers_only_the_bound_without_failures(api, pages, pump):
    typed = {"source": "Log", "units": 2, "period": "1,5", "unit.period": "years", "failures": 0}
    page = pages.post(f"/components/{pump.pk}/records/new/", typed, follow=True)
    assert "1.5 years" in page.text
    assert "Adopt the estimate" not in page.text
    assert list(api.post(f"components/{pump.pk}/adopt/").json()) == ["lower_bound"]
    expected = page.context["shown"]["exact"]["low"]
    pages.post(f"/components/{pump.pk}/adopt/", {"confidence": "0.9", "lower_bound": "true", "expected": expected})
    pump.refresh_from_db()
    assert pump.mtbf == pytest.approx(3 * YEAR / -math.log(0.05))


def test_hidden_failures_are_not_counted_as_if_they_were_seen_at_once(api, assessor, pump):
    failure_records.add_record(actor=assessor, component=pump, source="Log", **vars(PUMP))
    components.update_component(actor=assessor, component=pump, kind="hidden", test_interval=730)
    assert list(api.post("failure-records/", {"component": pump.pk, **LOG}).json()) == ["test_interval"]
    assert api.post(f"components/{pump.pk}/adopt/").status_code == 409


def test_hidden_failures_are_not_adopted_as_revealed_ones(api, assessor, pump):
    failure_records.add_record(actor=assessor, component=pump, source="Log", **vars(SWITCHES))
    assert api.post(f"components/{pump.pk}/adopt/").status_code == 409
    assert "found_by_tests" in [one["code"] for one in api.get(f"components/{pump.pk}/").json()["result"]["warnings"]]


def test_records_that_are_worse_put_a_run_in_doubt(api, pages, assessor, project, pump):
    study = add_tree(assessor, project, [{"name": "p", "kind": "component", "component": pump.pk}], target=0.1)
    before = run_now(assessor, study)
    failure_records.add_record(actor=assessor, component=pump, source="Log", **vars(PUMP))
    after = api.get(f"runs/{run_now(assessor, study).pk}/").json()
    assert (is_stale(before), after["doubtful"], after["verdict"]) == (True, True, "undecided")
    page, pdf = pages.get(study.get_absolute_url()).text, Pdf(project_dossier(actor=assessor, project=project)).text
    for expected in ("Its records show more failures", "Failure rate 1e-6; Repair time 8", "Supplier"):
        assert (expected in page, expected in pdf) == (True, True)


def test_a_changed_figure_does_not_keep_the_old_source(api, pump):
    assert api.change(f"components/{pump.pk}/", {"repair_time": 9}).json()["sources"] == {"failure_rate": "Supplier"}
    assert api.change(f"components/{pump.pk}/", {"failure_rate": 1e-7}).json()["sources"] == {}


@pytest.mark.parametrize("heading", ["MTBF (/year)", "failure_rate (years)"])
def test_a_rate_never_passes_for_a_time(api, project, heading):
    file = SimpleUploadedFile("parts.csv", f"name,kind,{heading},repair_time\np,revealed,5,8\n".encode())
    response = api.post(f"projects/{project.pk}/components/import/", {"file": file}, format="multipart")
    assert (response.status_code, "does not fit its figure" in response.text) == (400, True)
