import os
import subprocess
import sys
import tempfile
from datetime import timedelta

import pytest
from django.db import connection
from django.db.models.functions import Now

from faulttree.models import Run
from faulttree.services import runs
from tests.children import Children, eventually
from tests.trees.building import add_tree, fixed, gate
from topaas.audit.models import LogEntry

EITHER_PUMP = 1 - 0.9 * 0.8


@pytest.fixture
def children(tmp_path, monkeypatch):
    children = Children(tmp_path / "children")
    monkeypatch.setenv("PYTHONPATH", str(children.folder))
    yield children
    children.release()


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The temporary folder, here and in processes that are started from here."""
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def ask_run(assessor, project):
    pumps = add_tree(assessor, project, [gate("top", "or", "a", "b"), fixed("a", 0.1), fixed("b", 0.2)])
    return lambda: runs.start_run(actor=assessor, study=pumps)


@pytest.fixture
def start_worker(transactional_db, children, scratch, tmp_path):
    """Starts `topaas worker` on the test's database."""
    name = str(connection.settings_dict["NAME"])
    settings = f"from topaas.settings import *\nDATABASES['default']['NAME'] = {name!r}\n"
    (children.folder / "worker_settings.py").write_text(settings)
    started = []

    def start(*options):
        log = tmp_path / f"worker-{len(started)}.log"
        with log.open("w") as output:
            worker = subprocess.Popen(
                [sys.executable, "-m", "topaas", "worker", *options],
                env=os.environ | {"DJANGO_SETTINGS_MODULE": "worker_settings"},
                stderr=output,
                start_new_session=True,
            )
        worker.said = log.read_text
        started.append(worker)
        return worker

    yield start
    for worker in started:
        worker.kill()
        worker.wait()


def now(run):
    return Run.objects.get(pk=run.pk)


def once(run, status):
    return eventually(lambda: Run.objects.filter(pk=run.pk, status=status).first())


def history(run):
    entries = LogEntry.objects.filter(record_type="faulttree.run", record_id=run.pk).order_by("pk")
    return [entry.action.removeprefix("run.") for entry in entries]


def fall_silent(run, seconds=16):
    Run.objects.filter(pk=run.pk).update(heartbeat_at=Now() - timedelta(seconds=seconds))
