"""Units, sources, lifetimes and test intervals in pages and API."""

import math

import pytest

from faulttree.models import LibraryComponent
from faulttree.services import components
from faulttree.studies.reliability.rounding import availability_text
from faulttree.studies.reliability.units import Entered
from topaas.audit.models import LogEntry

TYPED = {
    "name": "Trip",
    "kind": "hidden",
    "failure_rate": "0,07",
    "unit.failure_rate": "years",
    "sources.failure_rate": "<Handbook>",
    "repair_time": "0.1",
    "unit.repair_time": "days",
    "test_interval": "30",
    "unit.test_interval": "days",
    "test_duration": "1",
    "planned_downtime": "3.65",
    "unit.planned_downtime": "days",
}


@pytest.fixture
def trip(pages, project):
    pages.post(f"/projects/{project.pk}/components/new/", TYPED)
    return LibraryComponent.objects.get()


@pytest.fixture
def bearing(assessor, project):
    figures = {"kind": "mission", "weibull_shape": 2.0, "weibull_b": Entered(0.01, "years")}
    return components.create_component(actor=assessor, project=project, name="Bearing $x$", **figures)


def test_figures_are_stored_in_hours_and_shown_as_entered(pages, trip):
    assert (trip.failure_rate, trip.repair_time, trip.test_interval) == (pytest.approx(0.07 / 8760), 2.4, 720)
    page = pages.get(trip.get_absolute_url()).text
    for text in ("0.07 per year", "0.1 days", "3.65 days per year", "&lt;Handbook&gt;"):
        assert text in page
    path = f"/components/{trip.pk}/edit/"
    shown = {field.name: field.value() or "" for field in pages.get(path).context["form"]}
    assert (shown["failure_rate"], shown["unit.failure_rate"]) == ("0.07", "years")
    assert pages.post(path, shown).status_code == 302
    assert LibraryComponent.objects.get().edition == 1


def test_a_colleagues_change_is_shown_in_its_unit(pages, assessor, trip):
    components.update_component(actor=assessor, component=trip, test_interval=Entered(60.0, "days"))
    errors = pages.post(f"/components/{trip.pk}/edit/", TYPED | {"edition": 1}).context["form"].errors
    assert "“60”" in errors["test_interval"][0]
    assert "failure_rate" not in errors


@pytest.mark.parametrize(
    ("change", "field", "message"),
    [
        ({"test_duration": "31", "unit.test_duration": "days"}, "test_duration", "The test duration, 744 hours, is"),
        ({"repair_time": "-2"}, "repair_time", "The repair time must be at least 0, not -2."),
        ({"sources.mtbf": "Log"}, "sources.mtbf", "a figure that is not given"),
        ({"kind": "mission", "lifetime": "gamma"}, "gamma_shape", "required"),
        ({"kind": "mission", "lifetime": "gamma", "gamma_shape": "2"}, "gamma_scale", "needs a gamma scale"),
    ],
)
def test_the_form_refuses_at_the_field(pages, project, change, field, message):
    errors = pages.post(f"/projects/{project.pk}/components/new/", TYPED | change).context["form"].errors
    assert list(errors) == [field]
    assert message in errors[field][0]


def test_the_api_reads_hours_and_takes_a_unit(api, trip):
    path = f"components/{trip.pk}/"
    read = api.get(path).json()
    assert read["result"]["unavailability"] - read["result"]["inherent_unavailability"] == pytest.approx(0.01)
    assert api.change(path, read, "put").json() == read
    changed = api.change(path, {"test_interval": {"value": 0.5, "unit": "years"}, "repair_time": 8}).json()
    assert (changed["test_interval"], changed["entered"]["repair_time"]) == (4380, {"value": 8, "unit": "hours"})
    assert list(api.change(path, {"planned_downtime": {"value": 1, "unit": "years"}}).json()) == ["planned_downtime"]
    assert list(api.change(path, {"sources": {"colour": "Red"}}).json()) == ["sources"]


def test_weibulls_b_stays_as_entered_when_the_shape_changes(api, bearing):
    path = f"components/{bearing.pk}/"
    assert api.get(f"{path}lifetime/").json()["mttf"] == pytest.approx(87_600 * math.sqrt(math.pi) / 2)
    assert api.change(path, {"weibull_shape": 3}).json()["entered"]["weibull_b"] == {"value": 0.01, "unit": "years"}
    found = api.get(f"{path}lifetime/?start=1&end=2&unit=years").json()["conditional"]
    assert found["reliability"] == pytest.approx(math.exp(-0.07))


def test_the_lifetime_page_answers_in_the_units_asked(pages, bearing):
    path = f"/components/{bearing.pk}/lifetime/?start=365&unit.start=days&unit.end=years&end="
    page = pages.get(path + "2").text
    assert "<strong>0.970445</strong>" in page
    assert "<strong>8.86227</strong> years" in page
    assert list(pages.get(path + "0.5").context["form"].errors) == ["end"]


def test_the_interval_page_and_api_agree(api, pages, trip, bearing):
    path = f"components/{trip.pk}/test-interval/?target="
    days = api.get(path + "0.02").json()["longest"]["interval"] / 24
    assert f"meets this target is {math.floor(days * 1000) / 1000} days" in pages.get(f"/{path}0.02").text
    assert "No test interval meets" in pages.get(f"/{path}0.01").text
    assert list(pages.get(f"/{path}1").context["form"].errors) == list(api.get(path + "1").json()) == ["target"]
    assert api.get(f"components/{bearing.pk}/test-interval/").status_code == 409


def test_only_a_downloaded_plot_is_logged(pages, trip, bearing):
    logged = LogEntry.objects.filter(action="export.component_plot")
    assert b"<svg" in pages.get(f"/components/{bearing.pk}/plots/hazard.svg").getvalue()
    assert not logged.exists()
    picture = pages.get(f"/components/{trip.pk}/plots/test-interval.png?download&target=0.3")
    assert picture.getvalue().startswith(b"\x89PNG")
    assert logged.get().note == "trip-test-interval.png"


@pytest.mark.parametrize(
    ("unavailability", "text"), [(0, "1"), (0.01, "0.99"), (1.2341e-6, "0.99999876"), (1e-20, "1 − 1e-20"), (1, "0")]
)
def test_an_availability_is_never_rounded_up(unavailability, text):
    assert availability_text(unavailability) == text
