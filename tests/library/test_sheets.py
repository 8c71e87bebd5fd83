"""Components into and out of spreadsheets."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from faulttree.models import LibraryComponent
from faulttree.services import components
from topaas.accounts.services import projects

SHEET = """\
Naam;Soort;MTBF (jaar);Faalfrequentie;Hersteltijd;Testinterval [dagen];Weibull a;weibull_b;Gepland onderhoud;Bron MTBF
=Pomp;merkbaar;2,5;;1,1250;;;;2 dagen per jaar;-Logboek
Trip;hidden;;0,07/jaar;2 d;30;;;;
Lager;missie;;;;;2,5;0,01 jaar;;
"""
KEPT = ("name", "kind", "description", "source", "sources", "time_units", "failure")


def send(api, project, content, name="components.csv", **options):
    file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
    return api.post(f"projects/{project.pk}/components/import/", {"file": file, **options}, format="multipart")


def held(project):
    return [[getattr(one, name) for name in KEPT] for one in project.components.order_by("name")]


def test_units_come_from_header_or_cell_and_nothing_comes_in_twice(api, assessor, project):
    assert send(api, project, SHEET, preview=True).json()["counts"]["new"] == 3
    assert not project.components.exists()
    assert send(api, project, SHEET).status_code == 201
    pump, trip, bearing = project.components.order_by("pk")
    assert (pump.mtbf, pump.repair_time, pump.planned_downtime) == (21_900, 1.125, 48)
    assert pump.sources == {"mtbf": "-Logboek"}
    assert (trip.failure_rate, trip.repair_time, trip.test_interval) == (pytest.approx(0.07 / 8760), 48, 720)
    assert bearing.weibull_b == pytest.approx(0.01 / 8760**2.5, rel=1e-12, abs=0)
    components.update_component(actor=assessor, component=trip, name="Trip north")
    counts = send(api, project, SHEET).json()["counts"]
    assert (counts["existing"], counts["skipped"], project.components.count()) == (2, 1, 3)


def test_the_preview_holds_a_changed_figure_against_the_failure_records(api, assessor, project):
    pump = components.create_component(
        actor=assessor, project=project, name="Pump", kind="revealed", mtbf=17_520, repair_time=24
    )
    record = {"component": pump.pk, "source": "Log", "period": 87_600, "failures": 5, "repair_time": 24}
    assert api.post("failure-records/", record).status_code == 201
    sheet = "name,kind,mtbf,repair_time\nPump,revealed,{},24\n"
    assert "more failures than" not in send(api, project, sheet.format(20_000), preview=True).content.decode()
    assert "more failures than" in send(api, project, sheet.format(1_000_000), preview=True).content.decode()


@pytest.mark.parametrize(("extension", "language"), [("csv", "en"), ("csv", "nl"), ("xlsx", "nl"), ("json", "en")])
def test_an_export_imports_again(api, assessor, project, extension, language):
    send(api, project, SHEET)
    path = "components/" if extension == "json" else f"projects/{project.pk}/components/export.{extension}"
    content = api.get(path, headers={"Accept-Language": language}).getvalue()
    assert send(api, project, content, f"a.{extension}").json()["counts"]["existing"] == 3
    other = projects.create_project(actor=assessor, name="Tunnel")
    send(api, other, content, f"a.{extension}")
    assert held(other) == held(project)


@pytest.mark.parametrize(("extension", "language"), [("csv", "nl"), ("xlsx", "en"), ("xlsx", "nl")])
def test_the_templates_columns_are_all_known(api, project, extension, language):
    template = api.get(f"projects/{project.pk}/components/template.{extension}", headers={"Accept-Language": language})
    preview = send(api, project, template.getvalue(), f"a.{extension}", preview=True).json()
    assert preview["rows"] == []
    assert not [note for note in preview["notes"] if "columns were not read" in note["message"]]


def test_a_change_needs_consent_and_keeps_what_the_file_does_not_mention(api, project):
    send(api, project, SHEET)
    change = "name,kind,failure rate (1/h)\n=pomp,revealed,1e-4\n"
    assert list(send(api, project, change).json()) == ["update"]
    send(api, project, change, update=True)
    pump = project.components.get(name="=Pomp")
    assert (pump.failure_rate, pump.mtbf, pump.planned_downtime, pump.sources) == (1e-4, None, 48, {})


@pytest.mark.parametrize(
    ("header", "cells", "row", "message"),
    [
        ("mtbf", "-1", 3, "must be above 0"),
        ("mtbf", "8.760 h", 3, "thousands separator"),
        ("mtbf", "3 weeks", 3, "not one of these"),
        ("mtbf", "2 per year", 3, "not one of these"),
        ("failure_rate", "2 years", 3, "not one of these"),
        ("mtbf (days)", "2 years", 3, "two different units"),
        ("mtbf (months)", "2", 1, "name is not known"),
        ("failure rate (1e-6/h)", "2", 1, "name is not known"),
        ("mtbf;unit", "2;years", 1, "name is not known"),
        ("mtbf;planned downtme", "2;8", 1, "name is not known"),
        ("mtbf;planned downtime (%)", "2;8", 1, "Percentages"),
    ],
)
def test_one_fault_stops_the_whole_file(api, project, header, cells, row, message):
    sheet = f"name;kind;probability;{header}\nGood;fixed;0,1;{';' * header.count(';')}\nBad;mission;;{cells}\n"
    [problem] = send(api, project, sheet).json()["problems"]
    assert (problem["row"], message in problem["message"]) == (row, True)
    assert not LibraryComponent.objects.exists()


def test_a_name_twice_in_a_file_is_one_component_or_a_fault(api, project):
    sheet = "name,kind,probability\nPLC,fixed,0.1\nplc,fixed,"
    assert "Row 2 has this name too" in send(api, project, sheet + "0.2").text
    assert send(api, project, sheet + "0.1").json()["counts"]["new"] == 1


@pytest.mark.parametrize("content", ["{", "[1]", '[{"name": "a", "kind": "mission", "mtbf": 5, "planned": 1}]'])
def test_faulty_json_is_refused(api, project, content):
    assert list(send(api, project, content, "a.json").json()) == ["file", "problems"]


def test_the_page_previews_with_units_and_then_commits(pages, project):
    path = f"/projects/{project.pk}/components/import/"
    preview = pages.post(path, {"file": SimpleUploadedFile("a.csv", SHEET.encode())})
    assert "MTBF: 2.5 years" in preview.text
    assert "Lager" in pages.post(path, {"ticket": preview.context["ticket"]}, follow=True).text
