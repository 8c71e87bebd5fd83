import json
import sqlite3
from contextlib import closing, suppress

import psutil
import pytest

from tests.children import Children, eventually, is_running

NODES = [
    {"name": "top", "kind": "and", "inputs": ["a", "b"]},
    {"name": "a", "kind": "fixed", "probability": 0.1},
    {"name": "b", "kind": "fixed", "probability": 0.2},
]


def api_of(topaas):
    """With tree 1 in it."""
    topaas.run("user", "add", "boss")
    token = topaas.run("token", "add", "boss").stdout.strip()

    def call(path, body=None):
        sent = None if body is None else json.dumps(body).encode()
        status, text = topaas.fetch(
            f"/api/v1/{path}", sent, Authorization=f"Bearer {token}", Content_Type="application/json"
        )
        assert status < 300, text
        return json.loads(text)

    call("trees/", {"project": call("projects/", {"name": "Lock"})["id"], "name": "Pumps", "nodes": NODES})
    return call


def workers_of(topaas):
    children = psutil.Process(topaas.server.pid).children()
    return [child for child in children if is_running(child.pid) and "worker" in child.cmdline()]


def query(topaas, sql):
    with closing(sqlite3.connect(topaas.home / "topaas.sqlite3")) as database:
        return database.execute(sql).fetchall()


def test_serve_keeps_a_worker_going_and_stops_it(topaas, tmp_path):
    children = Children(tmp_path / "children")
    topaas.environment["PYTHONPATH"] = str(children.folder)
    with topaas.serving("serve"):
        call = api_of(topaas)
        (first,) = workers_of(topaas)
        first.kill()
        eventually(lambda: not is_running(first.pid))
        call("trees/1/runs/", {})
        assert eventually(lambda: call("runs/1/")["probability"]) == pytest.approx(0.02)
        children.will("hold()")
        call("trees/1/runs/", {})
        eventually(lambda: len(children.started()) == 2)
        (second,) = workers_of(topaas)
    assert (is_running(second.pid), children.alive()) == (False, [])
    assert query(topaas, "SELECT status FROM faulttree_run ORDER BY id") == [("done",), ("queued",)]


def test_the_worker_ends_when_the_server_is_killed(topaas):
    with topaas.serving("serve", status=-9):
        (worker,) = workers_of(topaas)
        eventually(lambda: "worker is ready" in (topaas.folder / "serve.log").read_text())
        web_processes = [child for child in psutil.Process(topaas.server.pid).children() if child != worker]
        topaas.server.kill()
        try:
            eventually(lambda: not is_running(worker.pid))
        finally:
            for process in web_processes:
                with suppress(psutil.NoSuchProcess):
                    process.kill()


def test_a_worker_of_its_own_waits_for_the_server_to_migrate(topaas):
    with topaas.running("worker") as (_worker, log):
        eventually(lambda: "up to date" in log.read_text(encoding="utf-8"))
        assert query(topaas, "SELECT name FROM sqlite_master") == []
        with topaas.serving("serve", "--no-worker"):
            call = api_of(topaas)
            call("trees/1/runs/", {})
            assert eventually(lambda: call("runs/1/")["probability"]) == pytest.approx(0.02)
            assert workers_of(topaas) == []
