from datetime import date

import pytest

from assessments.calibration.export import Selection, Shape
from assessments.calibration.export.files import csv_file, xlsx_file
from assessments.method.illustration import ILLUSTRATION_FILE
from assessments.models import Assessment, Module, Observation
from assessments.services import drafts, observations, schemes, software
from tests.importing.conftest import faults, notes, outcomes
from topaas.accounts.services import archiving, projects

ANSWERS = {4: {"option": 4, "evidence": "- first; -second\n=third, +fourth"}, 5: {"option": 5}}


@pytest.fixture(params=["standard", "excel-nl", "xlsx"])
def export(request, assessor):
    chosen = {"actor": assessor, "selection": Selection(), "shape": Shape()}
    if request.param == "xlsx":
        return lambda: xlsx_file(**chosen)
    return lambda: "".join(csv_file(**chosen, table="assessments", dialect=request.param))


@pytest.fixture
def elsewhere(assessor):
    return projects.create_project(actor=assessor, name="Lock")


def test_nothing_is_new_in_the_projects_own_export(send, export, assessor, manager, assessment):
    software.update_module(actor=assessor, module=assessment.task.module, version="2.0")
    drafts.start_assessment(actor=assessor, task=assessment.task, answers=ANSWERS)
    schemes.choose_scheme(actor=manager, project=assessment.project, scheme=schemes.shipped_scheme(ILLUSTRATION_FILE))
    assert outcomes(send(export())) == ["existing"] * 2


def test_into_another_project(send, export, assessor, assessment, elsewhere):
    archiving.archive(actor=assessor, record=assessment)
    original = drafts.start_assessment(actor=assessor, task=assessment.task, answers=ANSWERS)
    response = send(export(), into=elsewhere)
    assert outcomes(response) == ["skipped", "new"]
    assert "of the project “Barrier”, and go into “Lock”" in notes(response)
    copy = Assessment.objects.get(project=elsewhere)
    assert (copy.answers, copy.stored_result, copy.module_version) == (original.answers, original.stored_result, "1.0")


def test_a_mix_of_projects_is_refused(send, export, assessor, assessment, elsewhere):
    send("module,task,f4\nGate,Open,2", into=elsewhere)
    assert [(row, column) for row, column, _message in faults(send(export()))] == [(3, "B")]
    assert Module.objects.filter(project=assessment.project).count() == 1


def test_the_workbook_brings_its_observations(send, assessor, assessment, elsewhere):
    fields = {"kind": "field", "demands": 1000, "failures": 0, "source": "=Log", "period_end": date(2020, 3, 4)}
    observations.add_observation(actor=assessor, task=assessment.task, **fields)
    send(xlsx_file(actor=assessor, selection=Selection(), shape=Shape()), into=elsewhere)
    assert list(Observation.objects.filter(project=elsewhere).values(*fields)) == [fields]
