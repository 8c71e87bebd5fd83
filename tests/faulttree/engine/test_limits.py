import random
import tempfile
import threading
import time

import pytest

from faulttree.engine import LimitError, Limits, analyse, bounds, run
from faulttree.engine.limits import Budget, TimeLimitError
from tests.faulttree.engine.trees import tree
from topaas.errors import TopaasError


def tangle(seed=1, events=50, top="or", **more):
    """Random cut sets over shared events: no order gives a small diagram."""
    rng, names = random.Random(seed), [f"e{n}" for n in range(events)]
    gates = {f"g{n}": "and " + " ".join(rng.sample(names, 3)) for n in range(events)}
    return tree(
        {"top": f"{top} {' '.join(gates)}", **gates, **more}, **{name: rng.uniform(0.01, 0.2) for name in names}
    )


@pytest.mark.parametrize("kind", ["or", "atleast2"])
@pytest.mark.parametrize("seed", range(4))
def test_past_the_node_limit_the_bounds_hold_the_exact_value(seed, kind):
    model = tangle(seed, top=kind)
    exact = analyse(model).tops[0].probability
    crude, pruned = (analyse(model, limits=Limits(nodes=nodes), cut_sets=1) for nodes in (1, 10_000))
    for analysis in (crude, pruned):
        (top,) = analysis.tops
        assert (top.exact, top.cut_sets, analysis.warnings[-1].code) == (False, None, "inexact")
        assert top.lower <= exact <= top.upper == top.probability
    assert pruned.tops[0].upper - pruned.tops[0].lower < (crude.tops[0].upper - crude.tops[0].lower) / 2


@pytest.mark.parametrize("width", [1, 5, 30])
@pytest.mark.parametrize("direction", [-1, 1])
def test_every_pruned_diagram_errs_to_its_own_side(monkeypatch, direction, width):
    model, found = tangle(events=25, top="atleast2"), []

    def record(sides, budget):
        side = sides[direction > 0]
        found.extend(side.attempt(order, width, Budget(10**6, budget.deadline)).bound for order in range(4))

    monkeypatch.setattr(bounds, "_tighten", record)
    analyse(model, limits=Limits(nodes=1))
    exact = analyse(model).tops[0].probability
    assert [direction * (bound - exact) > 0 for bound in found] == [True] * 4


def test_past_the_time_limit():
    analysis = analyse(tangle(), limits=Limits(seconds=1e-9))
    assert analysis.tops[0].lower <= analyse(tangle()).tops[0].probability <= analysis.tops[0].upper
    assert "--time-limit" in analysis.warnings[-1].message


@pytest.mark.parametrize(
    ("limits", "option"), [(Limits(nodes=100), "--node-limit"), (Limits(seconds=1e-9), "--time-limit")]
)
def test_a_tree_that_is_not_coherent_is_refused(limits, option):
    with pytest.raises(LimitError, match=f"NOT or XOR.*{option}"):
        analyse(tangle(top="xor"), limits=limits)


def test_a_hard_top_leaves_the_others_exact():
    hard, easy = analyse(tangle(easy="and e0 e1"), limits=Limits(nodes=500)).tops
    assert (hard.exact, easy.exact) == (False, True)


def test_bounds_leave_an_easy_top_what_was_asked_for(monkeypatch):
    monkeypatch.setattr(bounds, "_tighten", lambda sides, budget: time.sleep(budget.seconds_left))
    hard, easy = analyse(tangle(easy="and e0 e1"), cut_sets=1, limits=Limits(nodes=500, seconds=4)).tops
    assert (hard.cut_sets, easy.cut_sets.count) == (None, 1)


def test_the_node_limit_is_held_to_the_memory(monkeypatch):
    monkeypatch.setattr(run, "affordable_nodes", lambda: 100)
    assert "100 nodes for which there is memory" in analyse(tangle()).warnings[-1].message


def test_a_temporary_folder_that_cannot_be_written(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    with pytest.raises(TopaasError, match="TMPDIR"):
        analyse(tangle())


def test_what_does_not_fit_is_left_out_with_a_warning():
    events = {f"e{n}": 0.1 for n in range(50)}
    # The top simplifies to one event, but its gates do not.
    model = tree({"top": "and e0 either", "either": "or e0 many", "many": "atleast20 " + " ".join(events)}, **events)
    analysis = analyse(model, gates=True, limits=Limits(nodes=100))
    assert (analysis.tops[0].probability, analysis.gates) == (0.1, None)
    assert [warning.code for warning in analysis.warnings] == ["no_gates"]


def test_work_that_cannot_be_interrupted_is_left_behind_and_reported_meanwhile():
    release, stages = threading.Event(), []

    def report(stage):
        stages.append(stage)
        if len(stages) == 2:
            budget.deadline = 0

    budget = Budget(1, time.monotonic() + 600, report)
    with pytest.raises(TimeLimitError):
        budget.run("stuck", release.wait)
    release.set()
    assert stages == ["stuck", "stuck"]
