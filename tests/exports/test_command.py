import pytest
from openpyxl import load_workbook

from assessments.commands import export
from assessments.models import Status
from topaas.audit.models import LogEntry
from topaas.cli import main


@pytest.fixture(autouse=True)
def _the_test_database(monkeypatch):
    monkeypatch.setattr(export, "open_database", lambda: None)


def test_to_standard_output_and_logged(assessment, capsys):
    assert main(["export", "--project", "barrier", "--scheme", "topaas-2011 v1"]) == 0
    assert "Barrier,Valve controller,Close valve,draft" in capsys.readouterr().out
    entry = LogEntry.objects.get(action="export.calibration")
    assert (entry.actor_id, entry.project_id) == (None, assessment.project_id)


def test_a_file_is_never_overwritten(assessment, tmp_path, capsys):
    file = tmp_path / "all.xlsx"
    assert main(["export", "--output", str(file)]) == 0
    written = file.read_bytes()
    assert load_workbook(file)["assessments"]["D2"].value == "Close valve"
    assert main(["export", "--output", str(file), "--layout", "long"]) == 1
    assert "already exists" in capsys.readouterr().err
    assert file.read_bytes() == written


def test_an_unknown_project_leaves_no_file(assessment, tmp_path, capsys):
    assert main(["export", "--project", "Tunnel", "--output", str(tmp_path / "all.csv")]) == 1
    assert "Barrier" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_every_status_is_offered():
    assert list(export.STATUSES) == Status.values
