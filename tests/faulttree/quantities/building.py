"""Short ways to write a model's figures."""

import pytest

from faulttree.engine.elements import BasicEvent, Gate, Parameter
from faulttree.engine.expressions import MissionTime, Operation
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import quantify

TIME = MissionTime()


def op(operator, *arguments):
    return Operation(operator, arguments)


def model_of(events=None, parameters=None, groups=()):
    """Every element's place is "at <name>". The top uses none of them."""
    return Model(
        gates=(Gate("top", True),),
        basic_events=tuple(BasicEvent(name, figure, place=f"at {name}") for name, figure in (events or {}).items()),
        parameters=tuple(Parameter(name, figure, place=f"at {name}") for name, figure in (parameters or {}).items()),
        ccf_groups=tuple(groups),
    )


def probability(figure, mission_time=None, **options):
    return quantify(model_of({"event": figure}), mission_time, **options).probabilities["event"]


def warning_codes(figure, mission_time=1000, **options):
    return [warning.code for warning in quantify(model_of({"event": figure}), mission_time, **options).warnings]


def problems(model, mission_time=None):
    with pytest.raises(ModelError) as refusal:
        quantify(model, mission_time)
    return refusal.value.problems


def close(expected, rel=1e-12):
    """Without the absolute tolerance of `approx`, which any small probability would pass."""
    return pytest.approx(expected, rel=rel, abs=0)
