"""The events whose failure alone makes a top true: its cut sets of one, however improbable."""

from collections.abc import Iterable, Mapping
from functools import reduce
from operator import and_, xor

from faulttree.engine.logic import AND, TRUE, XOR, Logic

_EVENTS_AT_ONCE = 4096


def single_points(logic: Logic, literals: Mapping[str, int], top: str, events: Iterable[str]) -> list[str]:
    """Bit i of a node's value is its state with only event i failed; the highest bits have nothing failed."""
    names, gates = list(events), logic.below(literals[top])
    found: list[str] = []
    for start in range(0, len(names), _EVENTS_AT_ONCE):
        some = names[start : start + _EVENTS_AT_ONCE]
        values = {TRUE: -1} | {literals[name]: 1 << bit for bit, name in enumerate(some)}
        for number in gates:
            operator, arguments, k = logic.gates[number]
            inputs = [_value(values, literal) for literal in arguments]
            values[number] = (
                reduce(and_ if operator == AND else xor, inputs) if operator in (AND, XOR) else _at_least(k, inputs)
            )
        failed = _value(values, literals[top])
        if failed < 0:  # true with everything working, so no event is a minimal cut set
            return []
        found += (name for bit, name in enumerate(some) if failed >> bit & 1)
    return found


def _value(values: Mapping[int, int], literal: int) -> int:
    value = values.get(abs(literal), 0)
    return value if literal > 0 else ~value


def _at_least(k: int, inputs: list[int]) -> int:
    reached = [-1] + [0] * k
    for value in filter(None, inputs):
        for count in range(k, 0, -1):
            reached[count] |= reached[count - 1] & value
    return reached[k]
