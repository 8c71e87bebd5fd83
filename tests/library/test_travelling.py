"""Lifetimes and planned downtime in stored trees, their runs and their files."""

import math
import shutil
import subprocess
import sys

import pytest

from faulttree.engine.quantities import unavailability
from faulttree.formats import read_mef, read_sheet
from faulttree.services import components
from faulttree.staleness import is_stale
from tests.faulttree.formats.test_against_scram import PRINTED, by_scram
from tests.library.test_lifetimes import AFTER_10_000_HOURS, PARTS
from tests.trees.building import add_tree, fixed, gate, run_now


def given(name):
    return {key: value for key, value in vars(PARTS[name]).items() if value is not None}


def tree_of(actor, project, names):
    nodes = [gate("top", "or", *names), *({"name": name, **given(name)} for name in names)]
    return add_tree(actor, project, nodes, mission_time=10_000)


def test_a_run_uses_the_operational_figure_and_turns_stale_with_it(assessor, project):
    parts = [components.create_component(actor=assessor, project=project, name=name, **given(name)) for name in PARTS]
    nodes = [{"name": part.name, "kind": "component", "component": part.pk} for part in parts]
    run = run_now(assessor, add_tree(assessor, project, [gate("top", "and", *PARTS), *nodes], mission_time=10_000))
    assert run.probability == pytest.approx(math.prod(AFTER_10_000_HOURS.values()), rel=1e-9)
    components.update_component(actor=assessor, component=parts[2], sources={"mtbf": "Invented"})
    assert not is_stale(run)
    components.update_component(actor=assessor, component=parts[2], planned_downtime=100)
    assert is_stale(run)


@pytest.mark.parametrize(("extension", "count"), [("csv", 5), ("xlsx", 5), ("xml", 3)])
def test_an_export_reads_back_with_every_figure(api, assessor, project, extension, count):
    names = list(PARTS)[:count]
    response = api.get(f"trees/{tree_of(assessor, project, names).pk}/export.{extension}")
    model = (read_mef if extension == "xml" else read_sheet)(response.getvalue(), f"tree.{extension}")
    assert {event.name: event.probability for event in model.basic_events} == {name: PARTS[name] for name in names}


def test_mef_refuses_a_lifetime_that_it_lacks(api, assessor, project):
    response = api.get(f"trees/{tree_of(assessor, project, ['weibull', 'gamma']).pk}/export.xml")
    assert response.status_code in (400, 409)
    assert "MEF has no normal or gamma lifetime" in response.text


def test_the_tree_command_does_not_load_scipy():
    code = "import sys, faulttree.commands.tree, faulttree.engine.analysis; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.skipif(not shutil.which("scram"), reason="scram is not installed")
@pytest.mark.parametrize("name", ["weibull", "aged", "planned"])
def test_scram_finds_the_same_in_what_is_written(api, assessor, project, tmp_path, name):
    tree = add_tree(assessor, project, [gate("top", "or", name, "b"), {"name": name, **given(name)}, fixed("b", 0)])
    (path := tmp_path / "tree.xml").write_bytes(api.get(f"trees/{tree.pk}/export.xml").getvalue())
    assert list(by_scram(path).values()) == [pytest.approx(unavailability(PARTS[name], 8760), rel=PRINTED)]
