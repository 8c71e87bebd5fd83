from contextlib import ExitStack

from tests.children import Children, eventually
from tests.faults.clients import Running, ended_runs
from tests.faults.load import Load


def test_32_clients_get_no_error_and_lose_no_update(site):
    with site.serving("serve"):
        load = Load(site.scene, site.address)
        with load.writing():
            load.advance(200)
        assert len(load.clients) == 32
        load.assert_nothing_lost()
    site.assert_intact()
    assert "Traceback" not in site.log()


def test_two_servers_and_two_workers_share_postgresql_and_do_each_run_once(on_postgresql, tmp_path):
    children = Children(tmp_path / "children")
    children.will("hold()")
    sites = [on_postgresql.twin(name, PYTHONPATH=str(children.folder)) for name in ("first", "second")]
    with ExitStack() as stack:
        for site in sites:
            stack.enter_context(site.running("worker", "--at-once", "1"))
            stack.enter_context(site.serving("serve", "--no-worker"))
        load = Load(on_postgresql.scene, *(site.address for site in sites))
        with load.writing():
            # Each worker has room for one, so both are at work.
            eventually(lambda: len(children.alive()) == 2)
            children.release()
            load.advance(200)
        load.assert_nothing_lost()
        asked = load.ledger(Running)
        assert ended_runs(sites[0].api()) == {pk: ["queued", "started", "done"] for pk in asked}
        assert len(children.started()) == len(asked)
    on_postgresql.assert_intact()
