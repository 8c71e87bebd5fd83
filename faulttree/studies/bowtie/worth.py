"""A bowtie's own results: each line, the risk, and what each barrier is worth."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from faulttree.engine.elements import BasicEvent, Formula, Gate
from faulttree.engine.extras import within_limits
from faulttree.engine.model import Model
from faulttree.engine.run import Run
from faulttree.engine.what_if import top_probabilities
from faulttree.studies.naming import Names
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.bowtie.document import Bowtie

_SHARE = 0.5
"""Of the time that is left."""


def bowtie_results(bowtie: "Bowtie", run: Run) -> dict[str, Any] | None:
    """None if they do not fit the limits. docs/bowties.md describes them."""
    what = _("the consequences and the worth of the barriers")
    return within_limits(run, bowtie.central_event, "bowtie", what, partial(_results, bowtie, run))


def _results(bowtie: "Bowtie", run: Run) -> dict[str, Any]:
    wiring = bowtie.wiring
    model, switches = _with_switches(bowtie, run)
    switched = Run(model, None, run.limits, None)
    switched.budget = run.budget.share(_SHARE)

    def values_of(node: str, variants: list[dict[str, float]]) -> list[float]:
        return top_probabilities(switched, switched.solve(node, switched.budget), variants)

    variants = [{}, *(variant for pair in switches.values() for variant in pair)]
    nodes = [bowtie.central_event, *(consequence.name for consequence in bowtie.consequences)]
    columns = zip(*(values_of(node, variants) for node in nodes), strict=True)
    now, *others = (_outcome(bowtie, central, rest) for central, *rest in columns)
    causes = {cause: values_of(line, [{}])[0] for cause, line in wiring.lines.items()}
    barriers = [
        {"name": name, "probability": values_of(failure, [{}])[0], "without": without, "perfect": perfect}
        for (name, failure), without, perfect in zip(wiring.failure_of.items(), others[::2], others[1::2], strict=True)
    ]
    measure = ranking_measure(bowtie)
    barriers.sort(key=lambda one: _rank(one, measure))
    rare_event = math.fsum(causes.values())
    return {**now, "causes": causes, "rare_event": rare_event, "ranked_by": measure, "barriers": barriers}


def ranking_measure(bowtie: "Bowtie") -> str:
    """A risk that leaves a consequence out would rank that one's barriers as worth nothing."""
    if not bowtie.consequences:
        return "central_event"
    return "risk" if all(one.damage is not None for one in bowtie.consequences) else "consequences"


def measured(outcome: Mapping[str, Any], measure: str) -> float:
    return math.fsum(outcome[measure].values()) if measure == "consequences" else float(outcome[measure])


def _rank(barrier: Mapping[str, Any], measure: str) -> tuple[float, ...]:
    without, perfect = barrier["without"], barrier["perfect"]
    keys = -measured(without, measure), -without["central_event"], measured(perfect, measure)
    # Rounded, so that noise in the last digits does not rank.
    return tuple(float(f"{key:.11e}") for key in keys)


def _outcome(bowtie: "Bowtie", central: float, consequences: list[float]) -> dict[str, Any]:
    pairs = list(zip(bowtie.consequences, consequences, strict=True))
    risks = [consequence.damage * p for consequence, p in pairs if consequence.damage is not None]
    return {
        "central_event": central,
        "consequences": {consequence.name: p for consequence, p in pairs},
        "risk": math.fsum(risks) if risks else None,
    }


def _with_switches(bowtie: "Bowtie", run: Run) -> tuple[Model, dict[str, tuple[dict[str, float], dict[str, float]]]]:
    """On its lines each barrier becomes (fails OR absent) AND imperfect. Gives the variants without it and perfect.

    Setting its own events instead would also change the causes and barriers that share them.
    """
    names, probabilities = Names(run.literals), dict(run.quantities.probabilities)
    formulas, switches = {}, {}
    for barrier, failure in bowtie.wiring.failure_of.items():
        absent, imperfect = names.claim(f"{barrier}-absent"), names.claim(f"{barrier}-imperfect")
        probabilities |= {absent: 0.0, imperfect: 1.0}
        formulas[failure] = Formula("and", (Formula("or", (failure, absent)), imperfect))
        switches[barrier] = {absent: 1.0}, {imperfect: 0.0}
    lines = {
        node.name: Formula("and", tuple(formulas.get(name, name) for name in node.inputs))
        for node in bowtie.wiring.nodes
        if node.kind == "and"
    }
    gates: list[Gate] = [replace(gate, formula=lines.get(gate.name, gate.formula)) for gate in run.model.gates]
    events = tuple(BasicEvent(name, probability) for name, probability in probabilities.items())
    return Model(gates=tuple(gates), basic_events=events), switches
