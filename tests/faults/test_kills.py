"""SIGKILL."""

import subprocess
import sys
from contextlib import ExitStack

from tests.children import Children, eventually
from tests.faults.clients import ended_runs
from tests.faults.load import NO_ANSWER, Load
from tests.faults.sites import Site, assert_all_end


def test_killing_a_web_process_the_worker_and_then_the_server(site, tmp_path):
    children = Children(tmp_path / "children")
    children.will("hold()")
    site.environment["PYTHONPATH"] = str(children.folder)
    with ExitStack() as server:
        server.enter_context(site.serving("serve", status=-9))
        load = Load(site.scene, site.address)
        with load.writing():
            eventually(lambda: len(children.alive()) == 2)
            (worker,) = site.workers()
            killed = [site.web_processes()[0], worker, *worker.children()]
            killed[0].kill()
            worker.kill()
            assert_all_end(killed)
            children.release()
            load.advance()
            eventually(lambda: (len(site.web_processes()), len(site.workers())) == (2, 1))

            processes = site.processes()
            site.server.kill()
            assert_all_end(processes)
            server.close()
            server.enter_context(site.serving("serve", port=site.port))
            load.advance()
        load.assert_nothing_lost(may_fail_with=[NO_ANSWER])
        assert ended_runs(site.api())[1][:4] == ["queued", "started", "requeued", "started"]
    site.assert_intact()


_DIE_BEFORE_THE_TRIGGERS = """
import os
from topaas import startup
startup.start_django()
from topaas.audit import triggers
triggers.install = lambda: os.kill(os.getpid(), 9)
startup.open_database()
"""


def test_a_kill_at_the_end_of_a_migration_leaves_no_table_without_its_triggers(tmp_path):
    site = Site(tmp_path)
    assert subprocess.run([sys.executable, "-c", _DIE_BEFORE_THE_TRIGGERS], env=site.environment).returncode == -9
    assert site.run("user", "add", "newcomer").returncode == 0
    site.assert_intact()
