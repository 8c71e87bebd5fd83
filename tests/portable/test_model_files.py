import json
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from faulttree.engine import analyse
from faulttree.formats import read_mef
from faulttree.kinds import all_kinds
from faulttree.models import Study, Version
from faulttree.services import components, portable, studies
from faulttree.services.exporting import Source
from tests.portable.models import contents
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, fixed, gate, run_now
from topaas.accounts.services import archiving
from topaas.audit.models import LogEntry
from topaas.errors import InvalidInputError
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

KINDS = ["tree", "block_diagram", "event_tree", "bowtie", "maintenance"]


@pytest.fixture
def pump(assessor, project):
    return components.create_component(actor=assessor, project=project, name="Pömp", kind="fixed", probability=0.1)


@pytest.fixture
def make(assessor, reviewer, project, pump):
    tasks = [add_task(assessor, project, module, "Close") for module in ("A", "B")]
    for task in tasks:
        approve(assessor, reviewer, task, AT_FLOOR)
    part = add_tree(assessor, project, [gate("top", "or", "a"), fixed("a", 0.1)], "Gates")
    content = contents(tasks[0].pk, tasks[1].pk, pump.pk, part.pk)
    return lambda kind: studies.create_study(
        actor=assessor, project=project, kind=kind, name="Original", target=1e-3, content=content[kind]
    )


@pytest.fixture
def export(assessor):
    def export(study, extension):
        source = Source(study.current_version())
        return portable.export_model(actor=assessor, source=source, extension=extension).content

    return export


@pytest.fixture
def take(assessor, project):
    def take(content, name="m.xlsx", study=None):
        files = [SimpleUploadedFile(name, content)]
        incoming = portable.read_upload(actor=assessor, project=project, files=files, study=study)
        return portable.save_incoming(actor=assessor, incoming=incoming, **({} if study else {"name": "Copy"}))

    return take


def edited(content, change):
    book, file = load_workbook(BytesIO(content)), BytesIO()
    change(book)
    book.save(file)
    return file.getvalue()


def cell(sheet, row, heading):
    return sheet.cell(row, [one.value for one in sheet[1]].index(heading) + 1)


def put(sheet, row, heading, value):
    return lambda book: setattr(cell(book[sheet], row, heading), "value", value)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("extension", ["json", "xlsx"])
def test_a_model_comes_back_the_same(make, export, take, kind, extension):
    study = make(kind)
    copy = take(export(study, extension), f"m.{extension}")
    assert (copy.kind, copy.target, copy.content) == (kind, 1e-3, study.content)


def test_references_go_by_name(make, export):
    data = json.loads(export(make("event_tree"), "json"))
    question = data["content"]["questions"][1]
    assert (data["format"], question["model"], question["cases"][0]["task"]) == (1, "Gates", "A / Close")


def test_cells_are_fit_to_edit(make, export):
    book = load_workbook(BytesIO(export(make("event_tree"), "xlsx")))
    assert cell(book["questions"], 2, "states").value == "low = 0.75; high = 0.25"
    assert cell(book["sequences"], 2, "path").value.split("; ") in (
        ["task = low", "model = success"],
        ["model = success", "task = low"],
    )


def test_an_edited_workbook_is_the_next_version(make, export, take):
    study = make("bowtie")

    def change(book):
        put("causes", 2, "probability", "0,3")(book)
        put("causes", 2, "kind", "Fixed")(book)
        put("causes", 2, "barriers", "101\n =control;")(book)
        put("barriers", 2, "task", " b/close")(book)
        put("barriers", 3, "task", "A / Close")(book)
        book["causes"].cell(1, 40, "# checked"), book["causes"].cell(2, 40, "yes")
        book["causes"].insert_rows(1, 2)
        book["causes"]["A1"] = "My causes"
        book.create_sheet("# sums")["A1"] = 1

    before = study.content
    after = take(edited(export(study, "xlsx"), change), study=study)
    cause = after.content["causes"][0]
    assert (after.version_number, cause["probability"], cause["barriers"]) == (2, 0.3, ["101", "=control"])
    assert after.content["barriers"][0]["task"] == before["barriers"][1]["task"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (put("causes", 2, "probability", 1.5), r"sheet “causes”, row 2, column [A-Z] \(probability\): .*0 to 1"),
        (put("consequences", 2, "damage", "5.000"), r"sheet “consequences”, row 2, column [A-Z] \(damage\)"),
        (put("consequences", 2, "damage", "=1+1"), "row 2, .*no stored value"),
        (put("barriers", 3, "task", "B / Clsoe"), r"row 3, column [A-Z] \(task\): .*no task.*nearest is “B / Close”"),
        (put("barriers", 3, "task", 1), "no task “1”"),
        (put("causes", 2, "barriers", "nobody"), r"row 2, column [A-Z] \(barriers\): .*no barrier “nobody”"),
        (put("escalations", 1, "factor", "faktor"), r"row 1, column [A-Z] \(faktor\): There is no such column"),
        (lambda book: setattr(book["escalations"], "title", "escalaties"), "sheet “escalaties”: The sheets are"),
        (put("model", 2, "value", 2), "sheet “model”, row 2, column B .*only format 1"),
        (put("model", 6, "value", 7), "sheet “model”, row 6, column B .*target"),
        (lambda book: book["model"].append(["mision time", 5]), "column A .*no such field"),
        (lambda book: book["model"].append(["Mission time", 5]), "defined twice"),
    ],
)
def test_a_fault_has_its_place_and_nothing_is_stored(make, export, take, change, expected):
    content = edited(export(make("bowtie"), "xlsx"), change)
    before = Version.objects.count()
    with pytest.raises(InvalidInputError, match=expected):
        take(content)
    assert Version.objects.count() == before


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('"Pömp"', '"Pump"', r"m.json, content.nodes.1.host: .*no component “Pump”"),
        ('"k": 2', '"k": 2, "k": 3', r"m.json, content\.nodes\.\d\.k: .*twice"),
        ('"k": 2', '"k": ', "not valid JSON: .*line"),
        ('"k": 2', '"k": NaN', "content.nodes.0.k"),
        ('"kind": "tree"', '"kind": ["tree"]', "m.json, kind: Choose one of"),
        ('"content"', '"contents"', "has the fields"),
    ],
)
def test_faults_in_json(make, export, take, old, new, expected):
    with pytest.raises(InvalidInputError, match=expected):
        take(export(make("tree"), "json").decode().replace(old, new).encode(), "m.json")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_json_as_windows_saves_it(make, export, take, encoding):
    study = make("tree")
    assert take(export(study, "json").decode().encode(encoding), "m.txt").content == study.content


def test_an_archived_component_stays_in_its_model_but_enters_no_other(assessor, make, export, take, pump):
    study = make("block_diagram")
    archiving.archive(actor=assessor, record=pump)
    assert take(export(study, "xlsx"), study=study).version_number == 1
    with pytest.raises(InvalidInputError, match="no component “Pömp”"):
        take(export(study, "xlsx"))


def test_a_tree_sheet_with_a_tab_of_settings_is_left_to_its_own_reader(assessor, project):
    sheets = [Sheet("model", ["setting", "value"], [["author", "A"]]), Sheet("tree", ["name", "kind"], [["top", "or"]])]
    files = [SimpleUploadedFile("m.xlsx", xlsx_bytes(sheets))]
    assert portable.read_upload(actor=assessor, project=project, files=files) is None


def test_a_model_cannot_change_its_kind(make, export, take):
    with pytest.raises(InvalidInputError, match="needed here: Fault tree"):
        take(export(make("bowtie"), "xlsx"), study=Study.objects.get(name="Gates"))


@pytest.mark.parametrize("kind", KINDS)
def test_the_page_exports_and_imports_every_kind(client, assessor, project, make, kind):
    client.force_login(assessor)
    study = make(kind)
    content = client.get(f"/models/{study.pk}/export/?model=xlsx").getvalue()
    assert LogEntry.objects.filter(action="export.study").count() == 1

    def post(**fields):
        return client.post(
            f"/projects/{project.pk}/trees/import/", {"files": SimpleUploadedFile("m.xlsx", content), **fields}
        )

    assert "name" in post().context["form"].errors
    assert post(name="Copy").url == Study.objects.get(name="Copy", kind=kind).get_absolute_url()


@pytest.mark.parametrize("kind", KINDS)
def test_the_api_of_every_kind(client, assessor, make, kind):
    client.force_login(assessor)
    study, base = make(kind), f"/api/v1/{all_kinds()[kind].collection}/"
    data = json.loads(client.get(f"{base}{study.pk}/model.json").getvalue())
    data["content"]["error_factor"] = 3

    def post(etag, **fields):
        fields |= {
            "files": SimpleUploadedFile("m.json", json.dumps(data).encode()),
            "tree" if kind == "tree" else "model": study.pk,
        }
        return client.post(f"{base}import/", fields, headers={"If-Match": etag})

    assert post('"old"').status_code == 412
    saved = post(post("*", preview=True)["ETag"]).json()
    assert (saved["version"], saved["error_factor"], saved["notes"] is not None) == (2, 3, True)
    assert client.get(f"{base}{study.pk}/software-events/").json()["events"]


@pytest.mark.parametrize("kind", KINDS[1:])
def test_the_equivalent_tree_gives_the_runs_figure(client, assessor, make, kind):
    client.force_login(assessor)
    study = make(kind)
    mission = run_now(assessor, study, options={"samples": 100}).result_data["mission"]
    content = client.get(f"/api/v1/{all_kinds()[kind].collection}/{study.pk}/export.xml").getvalue()
    analysis = analyse(read_mef(content, "m.xml"), mission_time=24, gates=True)
    assert mission["scale"] * analysis.gates[mission["top"]] == pytest.approx(mission["probability"])
    assert (b"Multiply its top by the initiator" in content) == (kind == "event_tree")


def test_mef_with_an_event_tree_becomes_one(client, assessor, project, make, export):
    client.force_login(assessor)
    study = make("event_tree")
    client.post(
        f"/projects/{project.pk}/trees/import/", {"files": SimpleUploadedFile("storm.xml", export(study, "xml"))}
    )
    copy = Study.objects.get(name="storm", kind="event_tree")
    runs = [run_now(assessor, one, options={"samples": 100}) for one in (study, copy)]
    assert runs[1].probability == pytest.approx(runs[0].probability)
