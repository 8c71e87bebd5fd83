"""Numeric expressions, as in Open-PSA MEF."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ParameterRef:
    name: str


@dataclass(frozen=True)
class MissionTime:
    """In hours; given when the model is analysed."""


@dataclass(frozen=True)
class Operation:
    """Arithmetic, a built-in or a random deviate. `operator` and the order of `arguments` are those of MEF."""

    operator: str
    arguments: tuple["Expression", ...] = ()


Expression = float | ParameterRef | MissionTime | Operation
