import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from faulttree.studies.figures import Figures
from faulttree.worker import child
from faulttree.worker.child import work_out
from tests.children import eventually
from tests.trees.building import fixed, gate
from topaas.errors import TopaasError


def job(*nodes):
    figures = Figures(floor=1e-5).as_data()
    study = {"kind": "tree", "content": {"nodes": nodes}}
    return {**study, "figures": figures, "options": {}, "previous_figures": None, "schemes": {}}


def both(probability=0.1):
    return job(gate("top", "and", "a", "b"), fixed("a", probability), fixed("b", 0.5))


def tangle():
    """400 random triples of 200 events: no variable order keeps its diagram small."""
    events, draw = [f"e{number}" for number in range(200)], random.Random(1)
    triples = [
        gate(f"g{n}", "and", events[n % 200], *draw.sample(events[: n % 200] + events[n % 200 + 1 :], 2))
        for n in range(400)
    ]
    return job(gate("top", "or", *(one["name"] for one in triples)), *triples, *(fixed(name, 0.01) for name in events))


def test_threads_get_their_own_answers_and_leave_nothing(children, scratch):
    with ThreadPoolExecutor(3) as threads:
        results = list(threads.map(work_out, [both(0.1), both(0.2), both(0.4)]))
    assert [result["mission"]["probability"] for result in results] == pytest.approx([0.05, 0.1, 0.2])
    assert (len(children.started()), children.alive(), list(scratch.iterdir())) == (3, [], [])


def test_neither_stray_output_nor_the_working_directory_matters(children, tmp_path, monkeypatch):
    for name in ("json.py", "faulttree.py", "numpy.py"):
        (tmp_path / name).write_text("raise SystemExit(3)")
    monkeypatch.chdir(tmp_path)
    children.will("print('{' * 200_000, flush=True)")
    assert work_out(both())["mission"]["probability"] == pytest.approx(0.05)


def test_a_refusal_comes_in_every_language():
    with pytest.raises(TopaasError, match="missing") as refusal:
        work_out(job(gate("top", "or", "a", "missing"), fixed("a", 0.1)))
    assert refusal.value.texts["en"] == str(refusal.value) != refusal.value.texts["nl"]
    assert "missing" in refusal.value.texts["nl"]


@pytest.mark.parametrize(
    ("mishap", "logged"), [("raise KeyError('a name')", "KeyError\n"), ("os.kill(os.getpid(), 9)", "status -9")]
)
def test_a_mishap_is_detailed_in_the_log_only(children, capfd, caplog, mishap, logged):
    children.will(mishap)
    with pytest.raises(TopaasError, match="stopped unexpectedly") as failure:
        work_out(both())
    assert logged in capfd.readouterr().err + caplog.text
    assert logged not in str(failure.value)


def test_a_child_that_ignores_the_time_limit_is_killed(children, scratch, monkeypatch):
    monkeypatch.setattr(child, "GRACE_SECONDS", 0.5)
    children.will("hold()")
    with pytest.raises(TopaasError, match=r"time limit of 0\.5 s"):
        work_out(both(), seconds=0.5)
    assert (children.alive(), list(scratch.iterdir())) == ([], [])


def test_the_memory_limit_holds_while_a_tick_is_stuck(children, settings):
    settings.RUN_MB = 100
    children.will("ballast = b'x' * 120 * 2**20; hold()")
    with pytest.raises(TopaasError, match="memory limit of 100 MB"):
        work_out(both(), on_tick=lambda progress: eventually(lambda: children.started() and not children.alive()))


def test_a_tree_that_is_too_large_gets_bounds_and_shows_progress(settings, monkeypatch):
    monkeypatch.setattr(child, "GRACE_SECONDS", 60)
    settings.RUN_MB, seen = 300, []
    result = work_out(tangle(), seconds=3, on_tick=seen.append)
    # Bonferroni: the sum over the triples is 4e-4, and their overlaps take off less than 1 %.
    assert result["mission"]["exact"] is False
    assert result["mission"]["probability"] > 3.96e-4
    assert any(progress and progress["en"] != progress["nl"] for progress in seen)
