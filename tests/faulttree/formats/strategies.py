"""Random models with awkward names, labels and formulas, and their probabilities by truth table."""

import math
from itertools import product

from hypothesis import strategies as st

from faulttree.engine.elements import (
    Attribute,
    BasicEvent,
    Component,
    Container,
    Formula,
    Gate,
    HouseEvent,
)
from faulttree.engine.model import Model

AWKWARD = ["1a", "_1a", "pump.A", "pump_A", "pump_A_2", "P/1", "P.1", "-K1", "=A1+B2", "a--b", "é", "泵", "x²", "g_1"]
NAMES = st.sampled_from(AWKWARD) | st.text('ab1._-/<&"\\é', min_size=1, max_size=4)
ANY_TEXT = st.text(max_size=8) | st.sampled_from(["one\ntwo", " padded ", "a\r\nb", '"quoted"\n', "<&>", "a  b"])
SHEET_TEXT = st.sampled_from(["", "one\ntwo", "-1 bar", "a;=b", "list:\n- one", 'a "b", c', "café"])
PROBABILITIES = st.floats(0, 1) | st.just(1e-13)
RATES, HOURS = st.floats(1e-9, 1e-3), st.sampled_from([0.0, 1.0, 8.765, 24.0])
INTERVALS = st.sampled_from([730.0, 700.825, 8760.0])
COMPONENTS = st.one_of(
    st.builds(Component, st.just("fixed"), probability=PROBABILITIES),
    st.builds(Component, st.just("mission"), failure_rate=RATES),
    st.builds(Component, st.just("revealed"), mtbf=INTERVALS, repair_time=HOURS),
    st.builds(
        Component,
        st.just("hidden"),
        failure_rate=RATES,
        repair_time=HOURS,
        test_interval=INTERVALS,
        test_duration=st.none() | HOURS,
    ),
    st.builds(
        Component, st.just("on_demand"), probability=st.floats(0, 0.5), repair_time=HOURS, test_interval=INTERVALS
    ),
)


@st.composite
def formulas(draw, arguments):
    operator = draw(st.sampled_from(["and", "or", "atleast", "not", "xor", "nand", "nor"]))
    chosen = draw(st.lists(arguments, min_size=1, max_size=1 if operator == "not" else 4))
    if operator in ("atleast", "xor"):
        chosen = [one for index, one in enumerate(chosen) if not isinstance(one, str) or one not in chosen[:index]]
    return Formula(operator, tuple(chosen), draw(st.integers(1, len(chosen))) if operator == "atleast" else None)


@st.composite
def models(draw, *, figures=PROBABILITIES | COMPONENTS, nested=True, for_sheet=False):
    names = draw(st.lists(NAMES, min_size=3, max_size=7, unique=True))
    containers = ()
    if not for_sheet and draw(st.booleans()):
        containers = (Container("T 1"), Container("c", container=("T 1",), private=draw(st.booleans())))

    def details(name):
        if for_sheet:
            return {"name": name, "label": draw(SHEET_TEXT)}
        path = draw(st.sampled_from([(), ("T 1",), ("T 1", "c")])) if containers else ()
        private = bool(path) and draw(st.booleans())
        return {
            "name": ".".join((*path, name)) if private else name,
            "label": draw(ANY_TEXT),
            "attributes": draw(st.sampled_from([(), (Attribute("room", "<1> & 2", "text"),)])),
            "container": path,
            "private": private,
        }

    split = draw(st.integers(2, len(names) - 1))
    house = HouseEvent(state=draw(st.booleans()), **details(names[0]))
    events = tuple(BasicEvent(probability=draw(figures), **details(name)) for name in names[1:split])
    gates = []
    for name in names[split:]:
        known = st.sampled_from([element.name for element in (*events, *gates, house)])
        leaves = st.one_of(known, known, st.booleans())
        formula = formulas(leaves | formulas(leaves)) | leaves if nested else formulas(known)
        gates.append(Gate(formula=draw(formula), **details(name)))
    return Model(gates=tuple(gates), basic_events=events, house_events=(house,), containers=containers)


def by_truth_table(model: Model) -> dict[str, float]:
    """For a model whose probabilities are plain numbers or fixed components."""
    chances = {one.name: getattr(one.probability, "probability", one.probability) for one in model.basic_events}
    totals = dict.fromkeys(model.tops, 0.0)
    for states in product((False, True), repeat=len(chances)):
        values = dict(zip(chances, states, strict=True)) | {house.name: house.state for house in model.house_events}
        for gate in model.gates_bottom_up:
            values[gate.name] = _holds(gate.formula, values)
        for top in totals:
            totals[top] += values[top] * math.prod(p if values[name] else 1 - p for name, p in chances.items())
    return totals


def _holds(formula, values) -> bool:
    if not isinstance(formula, Formula):
        return values.get(formula, formula)
    true, size = sum(_holds(argument, values) for argument in formula.arguments), len(formula.arguments)
    outcomes = {"and": true == size, "or": true > 0, "xor": true % 2 == 1, "nand": true < size, "nor": true == 0}
    return (outcomes | {"not": true == 0, "atleast": true >= (formula.k or 0)})[formula.operator]
