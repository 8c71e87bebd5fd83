"""SIGTERM."""

import json
import socket
from contextlib import closing, suppress
from http.client import HTTPConnection

import psutil

from tests.children import eventually, is_running
from tests.faults.clients import expect
from tests.faults.load import NO_ANSWER, Load
from tests.installed.conftest import free_port
from topaas.server import _SECONDS_TO_FINISH


def assert_stopped_cleanly(site, processes):
    # Sooner than a process that missed the signal is killed. Granian's warning of such a kill is no evidence: on a
    # busy machine it also gives it for a process that has just ended.
    assert site.server.wait(_SECONDS_TO_FINISH - 1) == 0
    assert [process for process in processes if is_running(process.pid)] == []
    assert [word for word in ("Traceback", "starting another") if word in site.log()] == [], site.log()


def test_under_load_with_a_signal_for_every_process_as_systemd_sends_it(on_sqlite):
    site = on_sqlite
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            load.advance()
            processes = site.processes()
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.terminate()
            assert_stopped_cleanly(site, processes)
    with site.serving("serve", port=site.port):
        load.assert_nothing_lost(may_fail_with=[NO_ANSWER])
    site.assert_intact()


def is_listening(site):
    with suppress(ConnectionError), socket.create_connection(("127.0.0.1", site.port)):
        return True
    return False


def test_a_request_under_way_is_answered_and_idle_connections_hold_nothing_up(on_sqlite):
    site, body = on_sqlite, json.dumps({"name": "Just in time"}).encode()
    with site.serving("serve"), site.api() as idle, closing(HTTPConnection("127.0.0.1", site.port, 90)) as busy:
        expect(200, idle.get("projects/"))
        headers = {**idle.headers, "Content-Type": "application/json", "Content-Length": len(body)}
        busy.request("POST", "/api/v1/projects/", headers=headers | {"Expect": "100-continue"})
        assert busy.sock.recv(100).startswith(b"HTTP/1.1 100")
        processes = site.processes()
        with socket.create_connection(("127.0.0.1", site.port)):  # as a browser opens one ahead of need
            site.server.terminate()
            eventually(lambda: not is_listening(site))
            busy.send(body)
            assert busy.getresponse().status == 201
            assert_stopped_cleanly(site, processes)


def test_while_it_is_still_starting(on_sqlite):
    site = on_sqlite
    with site.running("serve", "--port", str(free_port())) as (site.server, _log):
        eventually(site.workers)
        processes = site.processes()
        site.server.terminate()
        assert_stopped_cleanly(site, processes)
