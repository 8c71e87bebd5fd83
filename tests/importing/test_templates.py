import io

import openpyxl
import pytest

from assessments.method.illustration import ILLUSTRATION_FILE
from assessments.models import Assessment, Observation
from assessments.services import schemes
from tests.importing.conftest import VALVE, outcomes


@pytest.fixture(params=["en", "nl"])
def template(request, api, project):
    return lambda file: api.get(
        f"projects/{project.pk}/import/{file}", headers={"Accept-Language": request.param}
    ).getvalue()


@pytest.mark.parametrize("file", ["template.xlsx", "assessments.csv", "observations.csv"])
def test_an_untouched_template_has_no_errors(send, template, file):
    response = send(template(file))
    assert (outcomes(response), response.data["committed"]) == ([], False)


def test_every_column_of_a_filled_workbook_is_read(send, template):
    workbook = openpyxl.load_workbook(io.BytesIO(template("template.xlsx")))
    software = ["Moves water", "Acme", "1.10", "maatwerk", "no", "On demand", 0.01, "Estimate"]
    workbook.worksheets[0].append(["Pump", "Start", *[2] * 15, *software, *["Report"] * 15])
    workbook.worksheets[1].append(["Pump", "Start", "velddata", None, 10, 0, "Log", "1-2-2020", "2020-03-01", "0.9"])
    workbook.save(file := io.BytesIO())
    response = send(file.getvalue())
    assert outcomes(response) == ["new", "new"]
    assert {note["sheet"] for note in response.data["notes"]} == {None, *workbook.sheetnames[2:]}
    draft = Assessment.objects.get()
    assert draft.answers == {str(factor): {"option": 2, "evidence": "Report"} for factor in range(1, 16)}
    assert (draft.module_version, draft.task.unexpected_input_rationale) == ("1.10", "Estimate")
    assert list(Observation.objects.values_list("demands", "module_version")) == [(10, "0.9")]


def test_template_and_preview_follow_the_projects_scheme(send, template, manager, project):
    ticket = send(VALVE, preview=True).data["ticket"]
    stored = schemes.shipped_scheme(ILLUSTRATION_FILE)
    schemes.choose_scheme(actor=manager, project=project, scheme=stored)
    options = openpyxl.load_workbook(io.BytesIO(template("template.xlsx"))).worksheets[3]
    assert options.max_row - 1 == sum(len(factor.options) for factor in stored.parsed.factors)
    assert send(ticket=ticket).status_code in (400, 409)
    assert outcomes(send(f"module,task,f{stored.parsed.factors[0].number}\nPump,Start,2")) == ["new"]
    assert Assessment.objects.get().scheme == stored
