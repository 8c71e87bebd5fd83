"""Gates for places that cannot nest formulas."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from faulttree.engine.elements import Argument, Formula, Gate, HouseEvent


def flattened(gate: Gate, taken: set[str]) -> Iterator[Gate | HouseEvent]:
    """Every gate has a formula of names only.

    A nested formula becomes a gate and a constant a house event, both named after the gate and added to `taken`.
    """
    free_names = (free for number in count(1) if (free := f"{gate.name}_{number}") not in taken)
    formula = gate.formula if isinstance(gate.formula, Formula) else Formula("or", (gate.formula,))
    waiting: list[tuple[str, Argument]] = [(gate.name, formula)]
    for name, part in waiting:
        if not isinstance(part, Formula):
            yield HouseEvent(name, bool(part), place=gate.place)
            continue
        inputs = tuple(argument if isinstance(argument, str) else next(free_names) for argument in part.arguments)
        taken.update(inputs)
        waiting += (pair for pair in zip(inputs, part.arguments, strict=True) if not isinstance(pair[1], str))
        flat = replace(part, arguments=inputs)
        yield replace(gate, formula=flat) if name == gate.name else Gate(name, flat, place=gate.place)
