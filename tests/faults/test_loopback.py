"""What the product's processes listen on and connect to."""

import ipaddress
import json
from contextlib import suppress

import psutil

from tests.faults.clients import expect
from tests.faults.load import Load

# Sees all that Python code does, however briefly. Granian and libpq are not Python: their sockets last, and are listed.
_SITECUSTOMIZE = """
import json, sys
from pathlib import Path

PLACE_OF_HOST = {"getaddrinfo": 0, "gethostbyname": 0, "gethostbyaddr": 0, "getnameinfo": 0,
                 "bind": 1, "connect": 1, "sendto": 1, "sendmsg": 1}

def note(event, arguments):
    kind = event.removeprefix("socket.")
    if kind != event and kind in PLACE_OF_HOST:
        host = arguments[PLACE_OF_HOST[kind]]
        with (Path(__file__).parent / "seen").open("a") as file:
            print(json.dumps([kind, str(host[0] if isinstance(host, tuple) else host)]), file=file)

sys.addaudithook(note)
"""


def sockets_of(site):
    found = set()
    for process in site.processes():
        with suppress(psutil.NoSuchProcess):
            found |= {(one.status, one.laddr, one.raddr) for one in process.net_connections("inet")}
    return found


def is_loopback(host):
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def test_all_traffic_stays_on_loopback(postgresql, on_postgresql, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(_SITECUSTOMIZE)
    site = on_postgresql.twin("site", PYTHONPATH=str(tmp_path))
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            load.advance()
            sockets = sockets_of(site)
        load.assert_nothing_lost()
        dossier = f"assessments/{site.scene.assessment}/dossier.pdf"
        for path in (dossier, "exports/assessments.xlsx", f"trees/{site.scene.tree}/export.xml", "schema/"):
            expect(200, site.api().get(path))
        sockets |= sockets_of(site)
    seen = [json.loads(line) for line in (tmp_path / "seen").read_text().splitlines()]
    assert {local for status, local, _remote in sockets if status == "LISTEN"} == {("127.0.0.1", site.port)}
    # Both ways of looking do see.
    assert ["bind", "127.0.0.1"] in seen
    assert ("127.0.0.1", postgresql.port) in {remote for _status, _local, remote in sockets}
    hosts = {host for _kind, host in seen} | {end.ip for _status, *ends in sockets for end in ends if end}
    assert [host for host in hosts if not is_loopback(host)] == []
