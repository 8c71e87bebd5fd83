"""Small MEF files, and what reading them says."""

import pytest

from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError, Remark
from faulttree.formats import read_mef

HALF = '<float value="0.5"/>'
A, B = '<event name="a"/>', '<event name="b"/>'


def event(name: str, body: str = HALF, more: str = "") -> str:
    return f'<define-basic-event name="{name}" {more}>{body}</define-basic-event>'


def gate(name: str, body: str, more: str = "") -> str:
    return f'<define-gate name="{name}" {more}>{body}</define-gate>'


def parameter(name: str, body: str, unit: str = "") -> str:
    return f'<define-parameter name="{name}" {unit and f"unit={unit!r}"}>{body}</define-parameter>'


def tree(*definitions: str) -> str:
    """The first definition is on line 2, the next on line 3."""
    return "\n".join(['<opsa-mef><define-fault-tree name="T">', *definitions, "</define-fault-tree></opsa-mef>"])


def read(text: str | bytes) -> Model:
    return read_mef(text.encode() if isinstance(text, str) else text, "m.xml")


def fault(text: str | bytes) -> Remark:
    with pytest.raises(ModelError) as caught:
        read(text)
    (problem,) = caught.value.problems
    return problem


def contents(model: Model) -> tuple:
    """Equal for models that differ only in the order of their elements."""
    kinds = (model.gates, model.basic_events, model.house_events, model.parameters, model.ccf_groups, model.containers)
    return (model.name, model.label, model.attributes, *map(frozenset, kinds))
