"""SCRAM reports six digits."""

import itertools
import math
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest

from faulttree.engine.elements import CcfGroup, Component
from faulttree.engine.expressions import Operation
from faulttree.engine.quantities import quantify
from faulttree.engine.sampling import draw
from faulttree.engine.unavailability import as_expression
from tests.faulttree.quantities.building import TIME, close, model_of, op, probability
from tests.programs import not_installed

HOURS = 1000


@pytest.fixture
def scram(tmp_path):
    if not shutil.which("scram"):
        not_installed("scram")

    def run(formula, definitions, *options):
        path = tmp_path / "model.xml"
        tree = f'<define-gate name="top">{formula}</define-gate>{definitions}'
        path.write_text(f'<opsa-mef><define-fault-tree name="tree">{tree}</define-fault-tree></opsa-mef>')
        command = ["scram", "--bdd", "--probability", "true", "--mission-time", str(HOURS), *options, path]
        return ElementTree.fromstring(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)

    return run


def xml(expression):
    if isinstance(expression, Operation):
        return f"<{expression.operator}>{''.join(map(xml, expression.arguments))}</{expression.operator}>"
    return "<system-mission-time/>" if expression == TIME else f'<float value="{expression}"/>'


def one_event(expression):
    return '<basic-event name="a"/>', f'<define-basic-event name="a">{xml(expression)}</define-basic-event>'


def top_probability(report):
    return float(report.find(".//sum-of-products").get("probability"))


@pytest.mark.parametrize(
    "figure",
    [
        op("exponential", 1e-4, TIME),
        op("GLM", 0.02, 1e-4, 2e-3, TIME),
        op("Weibull", 5000, 1.7, 100, TIME),
        op("periodic-test", 1e-4, 300, 50, TIME),
        op("periodic-test", 1e-4, 300, 100, TIME),
        op("periodic-test", 1e-4, 300, 2000, TIME),
        op("periodic-test", 1e-4, 0.02, 300, 50, TIME),
        op("periodic-test", 1e-4, 0.02, 300, 100, TIME),
        op("periodic-test", 2e-3, 2e-3, 300, 50, TIME),
        op("periodic-test", 1e-2, 1e-3, 300, 50, TIME),
        op("lognormal-deviate", 1e-3, 3, 0.95),
        op("lognormal-deviate", -7, 0.5),
        op("gamma-deviate", 2, 1e-3),
        op("beta-deviate", 2, 300),
        op("uniform-deviate", 0.1, 0.2),
        op("normal-deviate", 0.1, 0.001),
        op("div", op("sub", 9, 2, op("mod", -7, 4)), 4, op("pow", 2, 3)),
        op("ite", op("and", op("leq", 1, 1), op("df", 1, 2)), op("mean", 0.1, 0.2, 0.6), 0.9),
        Component("revealed", mtbf=700.8, repair_time=48),
        Component("hidden", failure_rate=1e-5, test_interval=2190, test_duration=5, repair_time=2),
        Component("on_demand", probability=1e-4, test_interval=2190, test_duration=1, repair_time=1),
        Component("mission", mtbf=1e4),
    ],
)
def test_point_values(scram, figure):
    expression = as_expression(figure) if isinstance(figure, Component) else figure
    assert probability(figure, HOURS) == close(top_probability(scram(*one_event(expression))), 1e-5)


@pytest.mark.parametrize("level", [0.9, 0.95])
def test_the_spread_of_a_lognormal(scram, level):
    deviate = op("lognormal-deviate", 1e-3, 2, level)
    report = scram(*one_event(deviate), "--uncertainty", "true", "--num-trials", "50000", "--seed", "1")
    ours = draw(model_of({"a": deviate}), HOURS, samples=50_000, seed=1).probabilities["a"]
    assert ours.std() == close(float(report.find(".//standard-deviation").get("value")), 0.03)


@pytest.mark.parametrize("needed", [1, 2, 3])
@pytest.mark.parametrize(
    ("model", "factors"),
    [("beta-factor", {3: 0.1}), ("MGL", {2: 0.1, 3: 0.3}), ("alpha-factor", {1: 0.95, 2: 0.04, 3: 0.01})],
)
def test_common_cause_groups(scram, model, factors, needed):
    members = "".join(f'<basic-event name="{member}"/>' for member in "ABC")
    levels = "".join(f'<factor level="{level}">{xml(factor)}</factor>' for level, factor in factors.items())
    definition = (
        f'<define-CCF-group name="pumps" model="{model}"><members>{members}</members>'
        f"<distribution>{xml(0.02)}</distribution><factors>{levels}</factors></define-CCF-group>"
    )
    formula = {1: "<or>%s</or>", 2: '<atleast min="2">%s</atleast>', 3: "<and>%s</and>"}[needed] % members

    found = quantify(model_of(groups=[CcfGroup("pumps", model, tuple("ABC"), 0.02, tuple(factors.values()))]))
    chances = np.array(list(found.probabilities.values()))
    ours = 0
    for state in itertools.product((False, True), repeat=len(chances)):
        occurred = set(itertools.compress(found.probabilities, state))
        if sum(not occurred.isdisjoint(causes) for causes in found.causes.values()) >= needed:
            ours += math.prod(np.where(state, chances, 1 - chances))
    assert ours == close(top_probability(scram(formula, definition, "--ccf", "true")), 1e-5)
