"""SCRAM must accept what we write, and find the same probabilities in it."""

import shutil
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from faulttree.engine import analyse
from faulttree.engine.elements import BasicEvent, Element, Gate
from faulttree.engine.expressions import Operation
from faulttree.engine.model import Model
from faulttree.formats import read_model, write_mef
from faulttree.formats.mef.naming import Names
from tests.faulttree.formats.snippets import contents, read
from tests.faulttree.formats.strategies import COMPONENTS, models
from tests.faulttree.formats.test_round_trips import WITH_GROUP
from tests.programs import not_installed

EXAMPLES = Path("/usr/share/scram/input")
PRINTED = 1e-5  # SCRAM prints six digits


@pytest.fixture(scope="module", autouse=True)
def _scram_is_installed():
    if not shutil.which("scram"):
        not_installed("scram")


def by_scram(*paths: Path) -> dict[str, float]:
    command = ["scram", "--bdd", "--probability", "true", "--ccf", "true", "--mission-time", "8760", "-l", "1", *paths]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert run.returncode == 0, run.stderr
    results = ElementTree.fromstring(run.stdout).iter("sum-of-products")
    return {top.get("name"): float(top.get("probability")) for top in results}


def by_scram_as_written(model: Model) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.xml")
        path.write_bytes(write_mef(model))
        found = by_scram(path)
    # SCRAM also takes a gate for a top if only another fault tree uses it.
    names = Names(model)
    return {top: found[names.reference(top, Element("outside"))[1]] for top in model.tops}


def ours(model: Model):
    return pytest.approx({top.name: top.probability for top in analyse(model, mission_time=8760).tops}, rel=PRINTED)


@settings(max_examples=40)
@given(models(figures=st.floats(0.01, 0.99) | COMPONENTS))
def test_random_models(model):
    assert by_scram_as_written(model) == ours(model)


@pytest.mark.parametrize(
    ("kind", "factors"), [("beta-factor", (0.1,)), ("MGL", (0.1, 0.3)), ("alpha-factor", (0.9, 0.07, 0.03))]
)
def test_common_cause_groups(kind, factors):
    model = replace(WITH_GROUP, ccf_groups=(replace(WITH_GROUP.ccf_groups[0], model=kind, factors=factors),))
    assert by_scram_as_written(model) == ours(model)


@pytest.mark.parametrize(("operator", "value"), [("add", 0.25), ("mean", 0.25), ("and", 1)])
def test_an_operation_on_one_argument(operator, value):
    model = Model(gates=(Gate("top", "a"),), basic_events=(BasicEvent("a", Operation(operator, (0.25,))),))
    assert by_scram_as_written(model) == {"top": value}


@pytest.mark.parametrize(
    "names",
    [
        *("ThreeMotor/three_motor", "HIPPS/HIPPS", "Lift/lift", "Theatre/theatre", "SmallTree/SmallTree"),
        *("TwoTrain/common_cause", "ne574/ne574", "BSCU/BSCU", "Chinese/chinese Chinese/chinese-basic-events"),
    ],
)
def test_the_examples_that_come_with_scram(names):
    paths = [EXAMPLES / f"{name}.xml" for name in names.split()]
    if not all(path.exists() for path in paths):
        pytest.skip("this example is not installed")
    model = read_model(paths)
    assert contents(read(write_mef(model))) == contents(model)
    assert by_scram(*paths) == ours(model)
    assert by_scram_as_written(model) == ours(model)
