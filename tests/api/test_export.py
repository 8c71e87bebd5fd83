import csv
import io
from unittest import mock

import pytest

from assessments.calibration.export import reading
from assessments.method import builtin_scheme
from assessments.score_sheet import read_score_sheet
from assessments.services import drafts, software
from tests.conftest import api_for
from tests.examples import SIL4, with_evidence
from topaas.audit.models import LogEntry


def download(api, query=""):
    response = api.get(f"calibration/export.csv{query}", headers={"Accept": "text/csv"})
    assert response["Content-Type"] == "text/csv; charset=utf-8"
    return b"".join(response.streaming_content)


def rows(api, query=""):
    return list(csv.DictReader(io.StringIO(download(api, query).decode(), newline="")))


def test_columns_and_figures(api, assessment):
    (row,) = rows(api)
    factors = [f"{letter}{number}" for letter in "fb" for number in range(1, 16)]
    assert list(row)[:38] == [
        *("assessment", "project", "module", "task", "status", "scheme"),
        *factors,
        *("log10_probability", "probability"),
    ]
    assert (row["project"], row["task"], row["f1"], row["f4"], row["f4_evidence"]) == (
        *("Barrier", "Close valve", "", "4", "Report 4"),
    )
    assert float(row["b4"]) == -0.5
    assert sum(float(row[f"b{number}"]) for number in range(1, 16)) == pytest.approx(-13 / 3)
    assert (float(row["log10_probability"]), float(row["probability"])) == pytest.approx((-13 / 3, 4.6415888e-5))


def test_text_stays_text(api, assessor, module):
    task = software.create_task(actor=assessor, module=module, name="=1+1")
    drafts.start_assessment(actor=assessor, task=task, answers={4: {"option": 4, "evidence": "-2 findings"}})
    (row,) = rows(api)
    assert (row["task"], row["f4_evidence"], row["b4"]) == ("'=1+1", "'-2 findings", "-0.5")


def test_a_capped_sum_and_a_floored_claim(api, assessor, task):
    drafts.start_assessment(actor=assessor, task=task, answers={5: {"option": 2}})
    drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(SIL4))
    with mock.patch.object(reading, "BATCH", 1):
        capped, floored = rows(api)
    assert [float(capped[column]) for column in ("sum", "log10_probability", "probability")] == [1, 0, 1]
    assert float(floored["claimed_probability"]) == 1e-5 > float(floored["probability"])


@pytest.mark.parametrize("query", ["", "?dialect=excel-nl"])
def test_the_export_can_be_scored_again(api, assessment, query):
    sheet = read_score_sheet(download(api, query), "export.csv", builtin_scheme())
    assert [task.result for task in sheet.tasks] == [assessment.result]


def test_archived_revisions_are_marked_and_can_be_left_out(api, assessment):
    api.delete(f"tasks/{assessment.task_id}/")
    assert [row["archived"] for row in rows(api)] == ["true"]
    assert rows(api, "?archived=false") == []


def test_only_ones_own_projects(assessment, outsider, admin):
    assert rows(api_for(outsider)) == rows(api_for(outsider), f"?project={assessment.project_id}") == []
    assert len(rows(api_for(admin))) == 1
    entry = LogEntry.objects.get(action="export.calibration")
    assert (entry.actor_name, entry.project_id) == ("admin", assessment.project_id)
