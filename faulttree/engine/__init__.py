"""An exact fault-tree engine in plain Python. The names listed here are public; docs/fault-trees.md describes them."""

from faulttree.engine.analysis import analyse
from faulttree.engine.elements import BasicEvent, CcfGroup, Component, Formula, Gate, HouseEvent, Parameter
from faulttree.engine.expressions import MissionTime, Operation, ParameterRef
from faulttree.engine.limits import LimitError, Limits
from faulttree.engine.model import Model
from faulttree.engine.problems import ModelError
from faulttree.engine.results import Analysis

__all__ = [
    "Analysis",
    "BasicEvent",
    "CcfGroup",
    "Component",
    "Formula",
    "Gate",
    "HouseEvent",
    "LimitError",
    "Limits",
    "MissionTime",
    "Model",
    "ModelError",
    "Operation",
    "Parameter",
    "ParameterRef",
    "analyse",
]
