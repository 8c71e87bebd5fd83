import csv
import json
import shutil
from io import StringIO

import pytest

from assessments.services import software
from faulttree.compiled import compiled_now
from faulttree.formats import read_model
from faulttree.models import Dependency, LibraryComponent, Study
from faulttree.services import studies
from faulttree.services.components import add_dependency
from faulttree.studies.tree.notes import notes_on
from tests.faulttree.formats.test_against_scram import PRINTED, by_scram
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, fixed, gate, run_now, submit, task_node
from tests.trees.exchanging import RICH, accepted, fetch, model_in, probability_of, send, stored_probability, upload
from topaas.audit.models import LogEntry
from topaas.audit.writing import create_record, write_transaction

FORMATS = ["xml", "csv", "csv?dialect=excel-nl", "xlsx"]


def store(actor, record):
    with write_transaction():
        return create_record(actor, f"{record._meta.model_name}.created", record)


@pytest.fixture
def plant(assessor, reviewer, project, inwin, process):
    """Diverse versions on their own hosts, with a shared library, and a host that a gate uses too."""
    library = add_task(assessor, project, "libc", "Allocate")
    approve(assessor, reviewer, library, AT_FLOOR)
    plc, spare = (
        store(assessor, LibraryComponent(project=project, name=name, kind="fixed", probability=value))
        for name, value in (("PLC", 0.01), ("Spare PLC", 0.02))
    )
    store(assessor, Dependency(project=project, module=inwin.module, role="host", component=plc))
    for task in (inwin, process):
        store(assessor, Dependency(project=project, module=task.module, role="library", task=library))
    nodes = [
        gate("top", "or", "both", "=blind; really"),
        gate("both", "and", "INWIN A", "PROCESS"),
        gate("=blind; really", "and", "plc", "INWIN B", "sensor"),
        task_node("INWIN A", inwin),
        task_node("INWIN B", inwin),
        task_node("PROCESS", process, host=spare.pk),
        {"name": "plc", "kind": "component", "component": plc.pk},
        {"name": "sensor", "kind": "mission", "failure_rate": 1e-3},
    ]
    diverse = [{"name": "Closers", "tasks": [inwin.pk, process.pk], "beta": 0.1}]
    return add_tree(assessor, project, nodes, diverse=diverse, mission_time=24, error_factor=3)


@pytest.mark.parametrize("extension", FORMATS)
def test_the_reports_example_in_every_format(api, tree, extension, tmp_path):
    path = tmp_path / "export"
    path.write_bytes(fetch(api, f"trees/{tree.pk}/export.{extension}"))
    model = read_model([path])
    assert probability_of(model) == pytest.approx(1.99999e-5, rel=1e-9)
    label = next(event.label for event in model.basic_events if event.name == "INWIN-Send_close-decision-logic")
    assert "revision 1, at the floor" in label
    assert LogEntry.objects.get(action="export.study").record_id == tree.pk


@pytest.mark.parametrize("extension", FORMATS)
def test_an_export_imports_again_whole(api, project, plant, extension):
    content = fetch(api, f"trees/{plant.pk}/export.{extension}")
    expected = pytest.approx(stored_probability(plant.pk), rel=1e-12)
    assert "calculate with 24 hours" in model_in(content).gates[0].label
    preview = send(api, content, project=project.pk, preview=True).json()
    assert [one["reason"] for one in preview["suggestions"]] == ["exported"] * 4
    body = send(api, content, project=project.pk, name="Again", mapping=accepted(preview)).json()
    assert stored_probability(body["id"]) == expected
    assert [note for note in body["notes"] if "copies of" not in note and "is kept" not in note] == []
    assert (body["diverse"], body["error_factor"], body["mission_time"]) == (plant.content["diverse"], 3, 24)
    assert (len(body["nodes"]), body["nodes"][0].get("description")) == (8, None)
    assert stored_probability(send(api, content, project=project.pk, name="Frozen").json()["id"]) == expected


def test_a_part_that_is_lost_or_doubled_is_told(api, project, plant, inwin):
    content = fetch(api, f"trees/{plant.pk}/export.xml")
    notes = send(api, content, project=project.pk, preview=True, mapping={"INWIN A": inwin.pk}).json()["notes"]
    assert any("count as independent" in note and "“plc”" in note for note in notes)
    renamed = content.replace(b"Spare PLC", b"Old PLC").replace(b"Close gates", b"Shut")
    mapping = accepted(send(api, renamed, project=project.pk, preview=True).json())
    notes = send(api, renamed, project=project.pk, preview=True, mapping=mapping).json()["notes"]
    assert any("“PROCESS” also fails with “Old PLC”" in note for note in notes)
    del mapping["PROCESS"]
    notes = send(api, renamed, project=project.pk, preview=True, mapping=mapping).json()["notes"]
    assert any("“Closers” is not kept" in note for note in notes)


@pytest.mark.skipif(not shutil.which("scram"), reason="scram is not installed")
def test_scram_agrees(api, assessor, plant, tmp_path):
    studies.update_study(actor=assessor, study=plant, content=plant.content | {"mission_time": 8760})
    (tmp_path / "tree.xml").write_bytes(fetch(api, f"trees/{plant.pk}/export.xml"))
    assert by_scram(tmp_path / "tree.xml") == pytest.approx({"top": stored_probability(plant.pk)}, rel=PRINTED)
    (tmp_path / "events.xml").write_bytes(fetch(api, f"projects/{plant.project_id}/software-events.xml"))
    (tmp_path / "own.xml").write_text(
        '<opsa-mef><define-fault-tree name="t"><define-gate name="top"><or><event name="PLC"/>'
        '<event name="INWIN-Send_close-decision-logic"/></or></define-gate></define-fault-tree></opsa-mef>'
    )
    assert by_scram(tmp_path / "own.xml", tmp_path / "events.xml") == pytest.approx({"top": 0.0100099}, rel=PRINTED)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_sheet_takes_point_values_only_when_asked(api, project, extension):
    pk = send(api, RICH, project=project.pk, top="top", mission_time=24).json()["id"]
    path = f"trees/{pk}/export.{extension}"
    assert "“rate”, “worn”, “pumps”" in api.get(path).json()["detail"]
    assert not LogEntry.objects.filter(action="export.study").exists()
    model = model_in(fetch(api, f"{path}?point_values=true"))
    assert probability_of(model) == pytest.approx(stored_probability(pk), rel=1e-12)
    assert "written as point values. Attributes are left out." in model.gates[0].label


def test_an_attribute_that_mef_cannot_hold_is_named(api, project):
    pk = send(api, RICH.replace('value="7"', 'value=""'), project=project.pk, top="top").json()["id"]
    assert "left out of “worn”" in model_in(fetch(api, f"trees/{pk}/export.xml")).label


def test_a_run_gives_its_own_figures_and_says_provisional(api, assessor, project, tree):
    task = add_task(assessor, project, "SOBEK", "Forecast")
    submit(assessor, task, AT_FLOOR)
    study = add_tree(assessor, project, [gate("top", "or", "s"), task_node("s", task)], name="Forecast")
    run = run_now(assessor, study, drafts=True)
    response = api.get(f"trees/{study.pk}/export.csv?run={run.pk}")
    model = model_in(response.getvalue())
    assert "provisional" in response["Content-Disposition"]
    assert (probability_of(model), "PROVISIONAL" in model.gates[0].label) == (pytest.approx(1e-5), True)
    studies.update_study(actor=assessor, study=study, content={"nodes": [gate("top", "or", "a"), fixed("a", 0.5)]})
    assert probability_of(model_in(fetch(api, f"trees/{study.pk}/export.csv?version=1"))) == 1
    assert api.get(f"trees/{tree.pk}/export.csv?run={run.pk}").status_code == 404
    assert api.get(f"trees/{study.pk}/export.csv?verison=1").status_code == 400


def test_a_missing_figure_is_never_a_number(api, assessor, project, inwin):
    module = software.create_module(actor=assessor, project=project, name="SRS", external_interface=True)
    task = software.create_task(actor=assessor, module=module, name="Check")
    nodes = [gate("top", "and", "a", "b"), task_node("a", task), task_node("b", inwin)]
    study = add_tree(assessor, project, nodes, diverse=[{"name": "g", "tasks": [task.pk, inwin.pk], "beta": 0.1}])
    assert "SRS / Check" in api.get(f"trees/{study.pk}/export.xml").json()["detail"]
    events = api.get(f"trees/{study.pk}/software-events/").json()["events"]
    assert [event["probability"] for event in events if event["role"] == "unexpected_input"] == [None] * 3
    text = fetch(api, f"projects/{project.pk}/software-events.csv").decode()
    rows = {row["name"]: (row["probability"], row["flags"]) for row in csv.DictReader(StringIO(text))}
    assert rows["SRS-Check-unexpected-input"] == ("missing", "missing")
    assert rows["SRS-Check-decision-logic"] == ("1.0", "unassessed")
    assert fetch(api, f"projects/{project.pk}/software-events.xml").count(b"<float") == 3


def test_libraries_and_hosts_are_listed(api, plant):
    events = {one["name"]: one for one in api.get(f"projects/{plant.project_id}/software-events/").json()["events"]}
    logic = events["INWIN-Send_close-decision-logic"]
    assert (logic["probability"], logic["revision"]) == (1e-5, 1)
    assert logic["also_fails_with"] == "libc-Allocate-unexpected-input libc-Allocate-decision-logic PLC"
    assert (events["PLC"]["role"], events["PLC"]["probability"]) == ("host", 0.01)
    assert fetch(api, f"trees/{plant.pk}/software-events.xlsx").startswith(b"PK")


def test_a_group_of_library_tasks_survives_a_round_trip(api, assessor, reviewer, project, inwin, process):
    libraries = [add_task(assessor, project, name, "Compute") for name in ("L1", "L2")]
    for user, library in zip((inwin, process), libraries, strict=True):
        approve(assessor, reviewer, library, {14: 5})
        add_dependency(actor=assessor, module=user.module, role="library", task_id=library.pk)
    diverse = [{"name": "Libraries", "tasks": [one.pk for one in libraries], "beta": 0.1}]
    study = add_tree(
        assessor,
        project,
        [gate("top", "and", "a", "b"), task_node("a", inwin), task_node("b", process)],
        diverse=diverse,
    )
    file = api.get(f"trees/{study.pk}/export.xml").getvalue()

    def imported(name, **mapping):
        body = {"project": project.pk, "name": name, "files": upload(file, "t.xml"), "mapping": json.dumps(mapping)}
        return Study.objects.get(pk=api.post("trees/import/", body, format="multipart").json()["id"])

    assert (
        imported("Whole", a={"task": inwin.pk}, b={"task": process.pk}).content["diverse"] == study.content["diverse"]
    )
    half = compiled_now(imported("Half", a={"task": inwin.pk}).current_version())
    assert "frozen" in [note.code for note in notes_on(half)]
