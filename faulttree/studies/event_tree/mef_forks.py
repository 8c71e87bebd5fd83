"""What decides each fork of a MEF file. A fork whose paths are not exclusive and complete is refused."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from faulttree.engine.elements import Element
from faulttree.engine.expression_values import Evaluator
from faulttree.engine.expressions import Expression, Operation
from faulttree.formats.mef.event_trees import Fork, Path
from faulttree.studies.event_tree.document import FAILURE, SUCCESS
from faulttree.studies.event_tree.reading import SUM_TOLERANCE, wrong_sum
from faulttree.studies.expressions import expression_data
from topaas.i18n import gettext as _

_FAILURE_WORDS = ("failure", "fails", "failed", "fail", "f", "no", "false")
_SMALLEST_SUCCESS = 1e-4
"""Below it, 1 − the failure's probability would lose digits."""


@dataclass(frozen=True)
class Decided:
    basis: dict[str, Any]
    states: dict[str, str]
    """Ours, by those of the file."""


class Forks:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self.as_point_values: list[str] = []

    def value(self, path: Path) -> float:
        value = self._evaluator.value(Element(path.state, place=path.node.place), _product(path))
        self._evaluator.raise_problems()
        assert value is not None
        return float(value)

    def decide(self, forks: list[Fork], free: Mapping[str, float], shared: Collection[str]) -> list[Decided]:
        """All forks of one functional event. `free` has the plain numbers that no gate uses."""
        free = {name: probability for name, probability in free.items() if name not in shared}
        numbers = [self._numbers(fork, free) for fork in forks]
        pairs = list(zip(forks, numbers, strict=True))
        if all(len(fork.paths) == 2 and (not found or _is_yes_or_no(fork, found)) for fork, found in pairs):
            return [_by_number(fork, found) if found else _by_formula(fork) for fork, found in pairs]
        for fork, found in pairs:
            if not found or found.keys() != (numbers[0] or {}).keys():
                message = _("The forks of “%(name)s” differ in their states. Give each its own functional event.")
                raise fork.node.fault("unsupported", message, name=fork.functional_event.name)
            if any(not isinstance(factor, float) for path in fork.paths for factor in path.factors):
                self.as_point_values.append(fork.functional_event.name)
        return [_by_states(found or {}) for found in numbers]

    def _numbers(self, fork: Fork, free: Mapping[str, float]) -> dict[str, float] | None:
        """By state. None for a formula and its negation."""
        if all(path.factors and not path.literals for path in fork.paths):
            found = {path.state: self.value(path) for path in fork.paths}
            if not all(0 <= value <= 1 for value in found.values()):
                raise fork.node.fault("bad_probability", _("A probability lies between 0 and 1."))
            if abs((total := math.fsum(found.values())) - 1) > SUM_TOLERANCE:
                raise fork.node.fault("bad_sum", wrong_sum(total))
            return found
        if _is_chain(fork) and len(fork.paths) == 2:
            return None
        if _is_chain(fork) and all(name in free for path in fork.paths for name, _occurs in path.literals):
            return {
                path.state: float(
                    f"{math.prod(free[n] if occurs else 1 - free[n] for n, occurs in path.literals):.14g}"
                )
                for path in fork.paths
            }
        message = _(
            "The paths of “%(name)s” may overlap or leave a gap. Let one collect a formula and the other its <not>, "
            "or let each collect an expression, with a sum of 1."
        )
        raise fork.node.fault("unsupported", message, name=fork.functional_event.name)


def _product(path: Path) -> Expression:
    return path.factors[0] if len(path.factors) == 1 else Operation("mul", path.factors)


def _is_chain(fork: Fork) -> bool:
    """A; not A and B; … ; none of them."""
    events = [name for name, _occurs in max((path.literals for path in fork.paths), key=len)]
    none = [(name, False) for name in events]
    wanted = [none, *([*none[:index], (name, True)] for index, name in enumerate(events))]
    sound = len(set(events)) == len(events) > 0 and not any(path.factors for path in fork.paths)
    return sound and sorted(wanted) == sorted(list(path.literals) for path in fork.paths)


def _success_and_failure(fork: Fork) -> tuple[Path, Path]:
    first, second = fork.paths
    return (second, first) if first.state.lower() in _FAILURE_WORDS else (first, second)


def _is_yes_or_no(fork: Fork, numbers: dict[str, float]) -> bool:
    return not 0 < numbers[_success_and_failure(fork)[0].state] < _SMALLEST_SUCCESS


def _by_number(fork: Fork, numbers: dict[str, float]) -> Decided:
    success, failure = _success_and_failure(fork)
    basis: dict[str, Any] = {"kind": "fixed", "probability": numbers[failure.state]}
    if not all(isinstance(factor, float) for factor in failure.factors):
        basis = {"kind": "expression", "expression": expression_data(_product(failure))}
    return Decided(basis, {success.state: SUCCESS, failure.state: FAILURE})


def _by_formula(fork: Fork) -> Decided:
    states = {path.state: FAILURE if path.literals[0][1] else SUCCESS for path in fork.paths}
    return Decided({"kind": "node", "node": fork.paths[0].literals[0][0]}, states)


def _by_states(numbers: dict[str, float]) -> Decided:
    states = [{"name": state, "probability": probability} for state, probability in numbers.items()]
    return Decided({"kind": "states", "states": states}, {state: state for state in numbers})
