"""Small trees, and their truth tables in exact fractions: slow, and obviously right."""

import math
from fractions import Fraction
from itertools import combinations

from hypothesis import strategies as st

from faulttree.engine import BasicEvent, Formula, Gate, HouseEvent, Model

COHERENT = ("and", "or", "atleast")
ALL = (*COHERENT, "and", "or", "not", "xor", "nand", "nor")


def tree(gates, houses=(), **probabilities):
    """tree({"top": "atleast2 a b c"}, a=0.1, …)"""

    def formula(text):
        kind, *inputs = text.split()
        operator = kind.rstrip("0123456789")
        return Formula(operator, tuple(inputs), int(kind.removeprefix(operator)) if kind != operator else None)

    return Model(
        gates=tuple(Gate(name, formula(text)) for name, text in gates.items()),
        basic_events=tuple(BasicEvent(name, figure) for name, figure in probabilities.items()),
        house_events=tuple(HouseEvent(name, state) for name, state in dict(houses).items()),
    )


@st.composite
def trees(draw, operators=ALL, most_events=7, probabilities=(0.5, 0.2, 0.9, 0.03, 1e-3, 0.0, 1.0)):
    events = {f"e{n}": draw(st.sampled_from(probabilities)) for n in range(draw(st.integers(2, most_events)))}
    houses = draw(st.dictionaries(st.just("house"), st.booleans()))
    gates = {}
    for number in range(draw(st.integers(1, 10))):
        operator = draw(st.sampled_from(operators))
        # Later gates come first, which makes deep trees likely.
        names = st.sampled_from([*reversed(gates), *events, *houses])
        size = {"min_size": 1, "max_size": 1} if operator == "not" else {"min_size": 2, "max_size": 4}
        inputs = draw(st.lists(names, unique=True, **size))
        k = draw(st.integers(1, len(inputs))) if operator == "atleast" else ""
        gates[f"g{number}"] = f"{operator}{k} {' '.join(inputs)}"
    return tree(gates, houses, **events)


class TruthTable:
    def __init__(self, model):
        self.probabilities = {event.name: Fraction(event.probability) for event in model.basic_events}
        names = list(self.probabilities)
        self.failing = {gate.name: [] for gate in model.gates}
        for failed in (frozenset(some) for size in range(len(names) + 1) for some in combinations(names, size)):
            state = {name: name in failed for name in names} | {house.name: house.state for house in model.house_events}
            for gate in model.gates_bottom_up:
                true, total = sum(state[name] for name in gate.formula.arguments), len(gate.formula.arguments)
                state[gate.name] = {
                    "and": true == total,
                    "or": true > 0,
                    "atleast": true >= (gate.formula.k or 0),
                    "not": true == 0,
                    "xor": true % 2 == 1,
                    "nand": true < total,
                    "nor": true == 0,
                }[gate.formula.operator]
                if state[gate.name]:
                    self.failing[gate.name].append(failed)

    def probability(self, gate, **given):
        figures = self.probabilities | given
        return sum(
            math.prod(p if name in failed else 1 - p for name, p in figures.items()) for failed in self.failing[gate]
        )

    def cut_sets(self, gate):
        sets = self.failing[gate]
        minimal = [one for one in sets if not any(other < one for other in sets)]
        return {one: math.prod(self.probabilities[name] for name in one) for one in minimal}
