"""Numeric expressions, as in Open-PSA MEF."""

from collections.abc import Iterator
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


def parts_of(expression: Expression) -> Iterator[Expression]:
    stack = [expression]
    while stack:
        yield (part := stack.pop())
        if isinstance(part, Operation):
            stack.extend(reversed(part.arguments))


def parameters_in(expression: Expression) -> list[str]:
    return [part.name for part in parts_of(expression) if isinstance(part, ParameterRef)]
