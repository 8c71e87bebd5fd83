from datetime import date

import pytest

from assessments.models import Observation
from assessments.services import observations, software
from tests.importing.conftest import FIELD_DATA, OBSERVED, faults, notes, outcomes
from tests.tables.files import xlsx


def test_field_data_come_in_once(send, task):
    assert outcomes(send(FIELD_DATA + FIELD_DATA.removeprefix(OBSERVED).upper())) == ["new", "existing"]
    assert outcomes(send(FIELD_DATA)) == ["existing"]
    stored = Observation.objects.values_list("demands", "failures", "period_start", "period_end", "module_version")
    assert list(stored) == [(1000, 2, date(2020, 2, 1), date(2020, 12, 31), "1.0")]


def test_also_after_a_correction_and_a_new_version(send, assessor, task):
    send(FIELD_DATA)
    observations.update_observation(actor=assessor, observation=Observation.objects.get(), failures=3)
    software.update_module(actor=assessor, module=task.module, version="2.0")
    assert outcomes(send(FIELD_DATA)) == ["existing"]


def test_other_counts_for_the_same_period_get_a_remark(send, task):
    send(FIELD_DATA)
    [row] = send(FIELD_DATA.replace(",2,", ",3,"), preview=True).data["rows"]
    assert (row["outcome"], "Both would count" in row["remarks"][0]) == ("new", True)


def test_a_workbook_with_both_tabs_in_any_order(send):
    response = send(
        xlsx(
            Cover=[["Module", "Pump"], ["Author", "Somebody"]],
            Seen=[
                ["Taak", "Module", "Soort", "Kans", "Bron", "Van"],
                ["Start", "Pump", "expert", 1e-3, "X", date(2020, 3, 4)],
            ],
            Scores=[["Module"], [], ["module", "task", "f4", "version"], ["Pump", "Start", 4, 1.1]],
        )
    )
    seen = Observation.objects.get()
    assert (seen.task.name, seen.probability, seen.period_start) == ("Start", 1e-3, date(2020, 3, 4))
    assert seen.module_version == "1.1"
    assert response.data["notes"][0]["sheet"] == "Cover"
    assert "was not read" in notes(response)
    assert "1.10 as 1.1" in notes(response)


def test_a_table_without_its_kind_does_not_pass_for_a_list_of_tasks(send):
    assert "lacks these columns: kind" in faults(send("module,task,demands,failures,source\nA,a,10,0,Log"))[0][2]


@pytest.mark.parametrize(
    ("old", "new", "column", "cause"),
    [
        ("1000", "1.000", "E", "thousands separator"),
        ("1000", '"1,000"', "E", "thousands separator"),
        (",2,", ",,", "F", "also if it is 0"),
        (",2,", ",1001,", "F", "more failures than demands"),
        ("field,,1000,2", "expert,0,,", "D", "above 0"),
        ("field,,1000,2", "expert,1-jan,,", "D", "holds a date"),
        ("field", "guess", "C", "not one of these"),
        ("Logbook", "", "G", "is empty"),
        ("31-12-2020", "12/31/2020", "I", "month before the day"),
        ("31-12-2020", "31-12-20", "I", "two digits"),
        ("31-12-2020", "31-12-2019", "I", "ends before it starts"),
        ("Close valve", "Open valve", "B", "has no task"),
    ],
)
def test_faults(send, task, old, new, column, cause):
    [(row, found_column, message)] = faults(send(FIELD_DATA.replace(old, new)))
    assert (row, found_column, cause in message) == (2, column, True), message


def test_equal_counts_without_a_period_are_not_merged(send, task):
    row = "Valve controller,Close valve,field,,50 000,1,Logbook,,\n"
    assert [fault[:2] for fault in faults(send(OBSERVED + row + row))] == [(3, "E")]
    assert (outcomes(send(OBSERVED + row)), Observation.objects.get().demands) == (["new"], 50_000)


def test_a_version_that_excel_made_a_number_is_refused(send, task):
    sheet = OBSERVED.replace("\n", ",module_version\n") + "Valve controller,Close valve,field,,100,50,Logbook,,,1\n"
    assert [fault[:2] for fault in faults(send(sheet))] == [(2, "J")]
