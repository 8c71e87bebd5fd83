import hashlib

import pytest

from assessments.models import Assessment, Module, Task
from assessments.services import drafts, review
from tests.examples import VALVE as OPTIONS
from tests.examples import with_evidence
from tests.importing.conftest import VALVE, faults, notes, outcomes
from topaas.accounts.services import archiving
from topaas.audit.models import LogEntry


def test_a_score_sheet_becomes_logged_drafts(send):
    before = LogEntry.objects.count()
    response = send(VALVE.replace("f14\n", "f14,status\n").replace("5,5\n", "5,5,approved\n"))
    draft = Assessment.objects.get()
    assert (response.status_code, draft.status, draft.options) == (201, "draft", OPTIONS)
    assert response.data["rows"][0]["items"][-1]["values"]["exponent"] == "-13/3"
    assert "as drafts" in notes(response)
    assert draft.task.module.external_interface is True
    log = LogEntry.objects.filter(sequence__gt=before).exclude(action="scheme.installed").order_by("pk")
    assert [one.action for one in log] == [
        "module.created",
        "task.created",
        "assessment.created",
        "import.committed",
    ]


def test_the_log_names_the_file(send):
    send(VALVE)
    digest = hashlib.sha256(VALVE.encode()).hexdigest()
    assert LogEntry.objects.get(action="import.committed").note == f"sheet.csv, SHA-256 {digest}"


def test_rows_of_only_a_module_or_task_add_up(send):
    send(
        "Module;Taak;Leverancier;Externe interface;Herkomst;"
        "Kans op onverwachte invoer;Onderbouwing onverwachte invoer\n"
        "Pump;;Acme;;;;\npump ;Start;;nee;COTS;0,002;Estimate\nGate;;;;;;\n"
    )
    assert list(Module.objects.order_by("pk").values_list("name", "supplier", "external_interface", "origin")) == [
        ("Pump", "Acme", False, "off_the_shelf"),
        ("Gate", "", True, "custom"),
    ]
    assert list(Task.objects.values_list("name", "unexpected_input_probability")) == [("Start", 0.002)]
    assert not Assessment.objects.exists()


def test_a_second_upload_stores_nothing(send):
    twice = VALVE + "VALVE  controller,close valve,4,5,5,6,5,5\n"
    assert outcomes(send(twice)) == ["new", "existing"]
    entries = LogEntry.objects.count()
    again = send(twice)
    assert (again.status_code, outcomes(again), LogEntry.objects.count()) == (200, ["existing"] * 2, entries)


def test_nor_after_the_draft_was_edited_and_approved(send, assessor, reviewer):
    send(VALVE)
    draft = drafts.change_answers(
        actor=assessor, assessment=Assessment.objects.get(), answers=with_evidence({**OPTIONS, 4: 3})
    )
    review.approve(actor=reviewer, assessment=review.submit(actor=assessor, assessment=draft), independent=True)
    assert (outcomes(send(VALVE)), Assessment.objects.count()) == (["existing"], 1)


def test_other_answers_or_evidence_make_a_revision(send, assessment):
    assert outcomes(send(VALVE, preview=True)) == ["existing"]
    assert outcomes(send(VALVE.replace(",4,", ",3,"))) == ["new"]
    assert outcomes(send(VALVE.replace("f14\n", "f14,f4_evidence\n").replace("5,5\n", "5,5,Other\n"))) == ["new"]
    assert Assessment.objects.count() == 3


def test_an_archived_draft_can_come_in_again(send, assessor, assessment):
    archiving.archive(actor=assessor, record=assessment)
    assert outcomes(send(VALVE)) == ["new"]


def test_a_module_changes_only_when_that_is_allowed(send, module):
    sheet = "module,version,supplier\nvalve controller,2.0,\n"
    item = send(sheet, preview=True).data["rows"][0]["items"][0]
    assert (item["outcome"], item["replaces"]) == ("changed", {"version": "1.0"})
    assert list(send(sheet).data) == ["update"]
    assert Module.objects.get().version == "1.0"
    send(sheet, update=True)
    assert list(Module.objects.values_list("name", "version")) == [("Valve controller", "2.0")]


@pytest.mark.parametrize(
    ("sheet", "row", "column", "cause"),
    [
        ("module,task,f4\nA,a,4\nB,b,-½", 3, "C", "looks like a score"),
        ("module,task,f4\nA,a,n.v.t.", 2, "C", "NVT marks"),
        ("module,task,f4\nA,a,1-mrt", 2, "C", "holds a date"),
        ("module,task,f4\nA,a,0", 2, "C", "no option 0"),
        ("module,task,f4\nA,,4", 2, "B", "is empty"),
        ("module,task,f4\n,a,4", 2, "A", "is empty"),
        ("module,task,facotr 4\nA,a,4", 1, "C", "looks like a factor column"),
        ("module,task,f4,f16\nA,a,4,2", 1, "D", "no factor 16"),
        ("module,task,factor,option\nA,a,4,2", 1, "D", "a row for each answer"),
        ("module,task,f4,scheme\nA,a,4,other v1", 2, "D", "names the scheme"),
        ("module,task,project\nA,a,Barrier\nB,b,Lock", 3, "C", "mixes projects"),
        ("module,task,project,project_id\nA,a,Barrier,\nB,b,Barrier,0", 3, "C", "mixes projects"),
        ("module,supplier\nA,Acme\na,Other", 3, "B", "Row 2 gives “Acme”"),
        ("module,external interface\nA,maybe", 2, "B", "neither yes nor no"),
        ("module,task,unexpected_input_probability\nA,a,2", 2, "C", "between 0 and 1"),
        ("module,task,unexpected_input_probability\nA,a,0.1", 2, None, "is based on"),
        (f"module,task\nA,{'x' * 201}", 2, "B", "at most 200"),
    ],
)
def test_one_fault_stops_all(send, sheet, row, column, cause):
    [(found_row, found_column, message)] = faults(send(sheet))
    assert (found_row, found_column, cause in message) == (row, column, True), message
    assert not Module.objects.exists()
