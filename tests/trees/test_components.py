"""Components and dependencies, through the API and the pages."""

import math

import pytest

from faulttree.models import Dependency, LibraryComponent
from faulttree.services import components
from tests.conftest import api_for, pages_for
from tests.trees.building import add_task
from topaas.accounts.services import archiving, projects

HIDDEN = {"kind": "hidden", "failure_rate": 1e-6, "repair_time": 24, "test_interval": 8760, "test_duration": 0}


@pytest.fixture
def plc(assessor, project):
    return components.create_component(actor=assessor, project=project, name="PLC", kind="fixed", probability=1e-3)


@pytest.fixture
def library(assessor, project):
    return add_task(assessor, project, "Maths", "Interpolate")


@pytest.mark.parametrize(
    ("figures", "expected", "hours", "warnings"),
    [
        ({"kind": "fixed", "probability": "0,25"}, 0.25, None, []),
        ({"kind": "revealed", "mtbf": 990, "repair_time": 10}, 0.01, None, []),
        (HIDDEN, 4404 / 1_004_404, None, []),
        (
            {"kind": "on_demand", "probability": 0.01, "repair_time": 10, "test_interval": 100},
            0.011,
            None,
            ["no_test_duration"],
        ),
        ({"kind": "mission", "failure_rate": 1e-5}, 1 - math.exp(-0.0876), 8760, []),
    ],
)
def test_each_kind_has_its_unavailability(api, project, figures, expected, hours, warnings):
    result = api.post("components/", {"project": project.pk, "name": "Pump", **figures}).json()["result"]
    assert result["unavailability"] == pytest.approx(expected, rel=1e-12)
    assert (result["mission_time"], [warning["code"] for warning in result["warnings"]]) == (hours, warnings)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"test_interval": "8.760"}, "test_interval"),
        ({"test_interval": 0}, "test_interval"),
        ({"repair_time": None}, "repair_time"),
        ({"failure_rate": -1}, "failure_rate"),
        ({"failure_rate": True}, "failure_rate"),
        ({"probability": 0.1}, "probability"),
        ({"mtbf": 5}, "mtbf"),
        ({"test_duration": 9000}, "test_duration"),
        ({"failure_rate": 1e308}, "failure_rate"),
        ({"kind": "sometimes"}, "kind"),
        ({"name": "plc"}, "name"),
    ],
)
def test_a_fault_is_refused_at_its_field(api, project, plc, change, field):
    response = api.post("components/", {"project": project.pk, "name": "Pump", **HIDDEN, **change})
    assert (response.status_code, list(response.json())) == (400, [field])
    assert LibraryComponent.objects.count() == 1


def test_a_component_is_changed_archived_and_restored(api, plc):
    path = f"components/{plc.pk}/"
    assert api.change(path, api.get(path).json() | {"probability": 0.5}, "put").json()["probability"] == 0.5
    assert list(api.change(path, {"kind": "mission", "mtbf": 100}).json()) == ["probability"]
    assert api.patch(path, {"probability": 0.1}, headers={"If-Match": '"1"'}).status_code == 412
    assert api.delete(path).status_code == 204
    assert api.get("components/").json()["results"] == []
    assert api.change(path, {"probability": 0.1}).status_code == 409
    assert api.post(f"{path}restore/").json()["archived"] is False


def test_the_form_keeps_what_was_typed_and_drops_other_kinds_figures(pages, project):
    path, typed = f"/projects/{project.pk}/components/new/", {"name": "Pump", **HIDDEN, "probability": "nonsense"}
    refused = pages.post(path, typed | {"test_interval": "8.760"})
    assert list(refused.context["form"].errors) == ["test_interval"]
    assert 'value="8.760"' in refused.text
    assert "4.4e-3" in pages.post(path, typed, follow=True).text
    assert LibraryComponent.objects.get().probability is None


def test_a_saved_figure_with_three_decimals_can_be_saved_again(pages, assessor, project):
    figures = {"kind": "revealed", "mtbf": 1000.0, "repair_time": 1.125}
    pump = components.create_component(actor=assessor, project=project, name="Pump", **figures)
    path = f"/components/{pump.pk}/edit/"
    shown = {field.name: field.value() or "" for field in pages.get(path).context["form"]}
    assert pages.post(path, shown | {"name": "Pump 2"}).status_code == 302
    pump.refresh_from_db()
    assert (pump.name, pump.repair_time) == ("Pump 2", 1.125)


def test_dependencies_that_make_no_sense_are_refused(api, assessor, module, task, plc, library):
    elsewhere = projects.create_project(actor=assessor, name="Tunnel")
    foreign = components.create_component(actor=assessor, project=elsewhere, name="Fan", kind="fixed", probability=0.1)
    gone = archiving.archive(actor=assessor, record=add_task(assessor, module.project, "Maths", "Old"))
    components.add_dependency(actor=assessor, module=module, role="host", component_id=plc.pk)
    components.add_dependency(actor=assessor, module=module, role="library", task_id=library.pk)
    for body, field in [
        ({}, "component"),
        ({"component": plc.pk, "task": library.pk}, "component"),
        ({"component": plc.pk}, "component"),
        ({"component": foreign.pk}, "component"),
        ({"task": library.pk}, "task"),
        ({"task": task.pk}, "task"),
        ({"task": gone.pk}, "task"),
        ({"task": add_task(assessor, elsewhere, "Air", "Blow").pk}, "task"),
        ({"task": library.pk, "role": "host"}, "role"),
    ]:
        response = api.post("dependencies/", {"module": module.pk, "role": "library", **body})
        assert (response.status_code, list(response.json())) == (400, [field]), body
    assert Dependency.objects.count() == 2


def test_a_removed_dependency_shows_in_the_history_and_can_be_added_again(api, pages, project, module, plc):
    body = {"module": module.pk, "role": "host", "component": plc.pk}
    pk = api.post("dependencies/", body).json()["id"]
    assert api.delete(f"dependencies/{pk}/").status_code == 204
    assert api.get("dependencies/").json()["results"] == []
    assert [row["id"] for row in api.get("dependencies/?archived=true").json()["results"]] == [pk]
    history = pages.get(f"/projects/{project.pk}/history/").text
    assert "<strong>Library or host removed</strong> Valve controller → PLC" in history
    assert "Host hardware" in history
    assert api.post("dependencies/", body).status_code == 201


def test_the_module_page_adds_removes_and_flags_what_is_archived(pages, assessor, module, plc, library):
    pages.post(f"/modules/{module.pk}/hosts/new/", {"relies_on": f"component_id:{plc.pk}"})
    pages.post(f"/modules/{module.pk}/libraries/new/", {"relies_on": f"task_id:{library.pk}"})
    again = pages.post(f"/modules/{module.pk}/hosts/new/", {"relies_on": f"component_id:{plc.pk}"})
    assert "added or archived meanwhile" in again.text
    assert "Valve controller" in pages.get(library.module.get_absolute_url()).text
    archiving.archive(actor=assessor, record=plc)
    archiving.archive(actor=assessor, record=library.module)
    page = pages.get(module.get_absolute_url()).text
    assert "Archived, and still counts" in page
    assert "Archived, so it counts as 1" in page
    assert "goes on counting" in pages.get(plc.get_absolute_url()).text
    pages.post(f"/dependencies/{plc.dependencies.get().pk}/remove/")
    assert "goes on counting" not in pages.get(plc.get_absolute_url()).text


def test_a_components_page_lists_the_trees_that_use_it_through_a_module(pages, assessor, tree, inwin, plc):
    assert tree.name not in pages.get(plc.get_absolute_url()).text
    components.add_dependency(actor=assessor, module=inwin.module, role="host", component_id=plc.pk)
    assert tree.name in pages.get(plc.get_absolute_url()).text


def test_a_viewer_reads_and_an_outsider_finds_nothing(make_user, outsider, assessor, project, module, plc):
    dependency = components.add_dependency(actor=assessor, module=module, role="host", component_id=plc.pk)
    for user, reading, writing in ((make_user("viewer", project, "viewer"), 200, 403), (outsider, 404, 404)):
        api, pages = api_for(user), pages_for(user)
        reads = [pages.get(f"/projects/{project.pk}/components/"), api.get(f"dependencies/{dependency.pk}/")]
        writes = [
            api.post("components/", {"project": project.pk, "name": "Pump", **HIDDEN}),
            api.post("dependencies/", {"module": module.pk, "role": "host", "component": plc.pk}),
            api.delete(f"dependencies/{dependency.pk}/"),
            pages.post(f"/dependencies/{dependency.pk}/remove/"),
        ]
        assert {response.status_code for response in reads} == {reading}
        assert {response.status_code for response in writes} == {writing}
