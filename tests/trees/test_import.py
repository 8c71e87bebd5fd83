import pytest

from faulttree.engine import ModelError
from faulttree.formats import read_mef, read_sheet
from faulttree.models import Study, Version
from tests.conftest import api_for
from tests.trees.building import add_task, add_tree, fixed, gate
from tests.trees.exchanging import RICH, SHEET, accepted, probability_of, send, stored_probability
from topaas.accounts.services import projects
from topaas.audit.models import LogEntry
from topaas.tables import TableError

WITHOUT_FIGURES = """<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><or><basic-event name="empty"/><event name="absent"/></or></define-gate>
<define-basic-event name="empty"><label>INWIN</label></define-basic-event></define-fault-tree></opsa-mef>"""


def kinds(body):
    return {node["name"]: node["kind"] for node in body["nodes"]}


def test_a_preview_suggests_and_stores_nothing(api, project, inwin, process):
    entries = LogEntry.objects.count()
    preview = send(api, SHEET, project=project.pk, preview=True).json()
    assert [(one["name"], one["task"], one["reason"]) for one in preview["suggestions"]] == [
        ("INWIN-A", inwin.pk, "copy"),
        ("inwin_b", inwin.pk, "copy"),
        ("order", process.pk, "description"),
    ]
    assert preview["placeholders"] == ["INWIN-A", "order"]
    assert (Study.objects.count(), LogEntry.objects.count()) == (0, entries)


def test_two_placeholders_of_one_task_are_copies(api, project, inwin, process):
    mapping = {"INWIN-A": inwin.pk, "inwin_b": inwin.pk, "order": process.pk}
    body = send(api, SHEET, project=project.pk, mapping=mapping, name="Closure", target="0,01").json()
    assert (body["name"], body["target"]) == ("Closure", 0.01)
    assert stored_probability(body["id"]) == pytest.approx(1 - (1 - 1e-5) ** 2 * 0.999, rel=1e-9)
    assert any("copies" in note for note in body["notes"])


def test_suggestions_are_not_applied_and_can_be_taken_later(api, project, inwin, process):
    body = send(api, SHEET, project=project.pk).json()
    assert [kinds(body)[name] for name in ("INWIN-A", "inwin_b", "order")] == ["undeveloped", "fixed", "undeveloped"]
    path = f"trees/{body['id']}/mapping/"
    mapping = accepted(api.get(path).json())
    assert api.post(path, {"mapping": mapping}, headers={"If-Match": '"9"'}).status_code == 412
    saved = api.post(path, {"mapping": mapping}).json()
    assert (saved["version"], kinds(saved)["inwin_b"]) == (2, "task")


def test_mef_events_without_figures_are_placeholders_only_on_import(api, project):
    body = send(api, WITHOUT_FIGURES, project=project.pk).json()
    assert kinds(body) == {"top": "or", "empty": "undeveloped", "absent": "undeveloped"}
    assert any(note.startswith("file1, line 2: “absent” is used but not defined") for note in body["notes"])
    with pytest.raises(ModelError):
        read_mef(WITHOUT_FIGURES.encode(), "tree.xml")
    with pytest.raises(TableError):
        read_sheet(SHEET.encode(), "tree.csv")


@pytest.mark.parametrize(
    ("content", "place"),
    [
        (SHEET.replace("0.001", "1.5"), "file1, row 7"),
        (SHEET.replace("power,fixed,,0.001", "power,hidden,,0.001"), "file1, row 7"),
        (SHEET.replace("power,fixed", "power,"), "file1, row 7"),
        (SHEET.replace("order power", "order powr"), "file1, row 2"),
        (SHEET.replace("INWIN-A,task,", "INWIN-A,task,power"), "file1, row 4"),
        (SHEET.replace("Close gates fails", "x" * 10_001), "file1, row 6"),
        (RICH.replace("0.05", "5"), "file1, line 7"),
        (RICH.replace('<parameter name="rate"/>', '<parameter name="r"/>'), "file1, line 14"),
        (WITHOUT_FIGURES.replace('<event name="absent"', '<gate name="absent"'), "file1, line 2"),
    ],
    ids=range(9),
)
def test_a_fault_names_its_line_and_stores_nothing(api, project, content, place):
    response = send(api, content, project=project.pk, top="top")
    assert response.status_code == 400
    assert response.json()["files"][0].startswith(place)
    assert not Version.objects.exists()


def test_no_figure_changes_and_what_is_not_kept_is_said(api, project):
    body = send(api, RICH, project=project.pk, top="top", mission_time=24).json()
    assert stored_probability(body["id"]) == pytest.approx(probability_of(read_mef(RICH.encode(), ""), "top", 24))
    assert [kinds(body)[name] for name in ("top_1", "top_2", "worn", "a")] == ["and", "house", "expression", "member"]
    assert {"name": "room", "value": "7"} in next(node for node in body["nodes"] if node["name"] == "worn")[
        "attributes"
    ]
    assert any("not kept" in note and "“station”" in note for note in body["notes"])


def test_an_ambiguous_mission_time_is_refused(api, project):
    assert "mission_time" in send(api, RICH, project=project.pk, top="top", mission_time="8,760").json()


def test_a_mapped_member_leaves_the_others_as_they_were(api, project, inwin):
    body = send(api, RICH, project=project.pk, top="top", mapping={"c": inwin.pk}).json()
    assert stored_probability(body["id"]) == pytest.approx(probability_of(read_mef(RICH.encode(), "")))
    assert any("“c” no longer fails with" in note for note in body["notes"])


def test_a_mapped_gate_loses_only_what_nothing_else_uses(api, project, inwin):
    sheet = SHEET.replace("INWIN-A inwin_b", "INWIN-A inwin_b power")
    preview = send(api, sheet, project=project.pk, preview=True, mapping={"no-order": inwin.pk}).json()
    assert preview["removed"] == ["INWIN-A", "inwin_b"]
    assert any("no longer fails with “power”" in note for note in preview["notes"])
    assert any("go with the gates that are mapped: “inwin_b”." in note for note in preview["notes"])


def test_the_top_itself_can_be_mapped(api, project, inwin):
    for name, content in (("alone", SHEET), ("with a loose event", SHEET + "loose,fixed,,0.1,\n")):
        body = send(api, content, project=project.pk, name=name, mapping={"top": inwin.pk}).json()
        assert stored_probability(body["id"]) == pytest.approx(1e-5)


def test_several_files_make_one_tree(api, project):
    data = "name;kind;probability\nempty;fixed;0,5\nabsent;fixed;0,5\n"
    logic = WITHOUT_FIGURES.replace('<define-basic-event name="empty"><label>INWIN</label></define-basic-event>', "")
    assert stored_probability(send(api, logic, data, project=project.pk).json()["id"]) == 0.75


def test_a_next_version_suggests_the_earlier_mapping(api, project, inwin):
    pk = send(api, SHEET, project=project.pk, mapping={"power": inwin.pk}, mission_time=12).json()["id"]
    preview = send(api, SHEET, tree=pk, preview=True)
    assert {one["name"]: one["reason"] for one in preview.json()["suggestions"]}["power"] == "earlier"
    body = send(api, SHEET, tree=pk, headers={"If-Match": preview["ETag"]}).json()
    assert (body["version"], body["mission_time"]) == (2, 12)
    assert send(api, SHEET, tree=pk, headers={"If-Match": preview["ETag"]}).status_code == 412


def test_other_projects_stay_out_of_reach(api, assessor, project, outsider):
    other = projects.create_project(actor=outsider, name="Other")
    foreign = add_task(outsider, other, "INWIN", "Send close")
    tree = add_tree(assessor, project, [gate("top", "or", "a"), fixed("a", 0.1)])
    assert send(api, SHEET, project=project.pk, preview=True).json()["suggestions"] == []
    for mapping in ({"order": foreign.pk}, {"nothing": 1}, {"order": "x"}, [1]):
        assert "mapping" in send(api, SHEET, project=project.pk, mapping=mapping).json()
    assert send(api, SHEET, project=other.pk).status_code == 404
    assert send(api_for(outsider), SHEET, tree=tree.pk, project=other.pk).status_code == 404
