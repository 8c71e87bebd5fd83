"""A model's logic as one graph in which equal formulas are one node.

A literal is a node's number, negative for its negation. OR is a negated AND of negations, so each rule stands once.
A node's number is higher than those of its arguments.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

from faulttree.engine.elements import Argument, Formula
from faulttree.engine.model import Model

TRUE, FALSE = 1, -1
AND, AT_LEAST, XOR = "and", "atleast", "xor"
# Which ways a node can move when an event fails.
_RISES, _FALLS = 1, 2
_NEGATED = (0, _FALLS, _RISES, _RISES | _FALLS)


class Node(NamedTuple):
    operator: str
    arguments: tuple[int, ...]
    k: int = 0


class Logic:
    def __init__(self, events: Iterable[str]) -> None:
        self.events = dict(enumerate(events, start=TRUE + 1))
        self.gates: dict[int, Node] = {}
        self._numbers: dict[Node, int] = {}
        self._directions = {TRUE: 0} | dict.fromkeys(self.events, _RISES)

    def all_of(self, literals: Iterable[int]) -> int:
        arguments = dict.fromkeys(literals)
        arguments.pop(TRUE, None)
        if FALSE in arguments or any(-literal in arguments for literal in arguments):
            return FALSE
        if len(arguments) < 2:
            return next(iter(arguments), TRUE)
        return self._node(AND, arguments)

    def any_of(self, literals: Iterable[int]) -> int:
        return -self.all_of(-literal for literal in literals)

    def at_least(self, k: int, literals: Sequence[int]) -> int:
        arguments = [literal for literal in literals if abs(literal) != TRUE]
        k -= literals.count(TRUE)
        if not 0 < k <= len(arguments):
            return TRUE if k <= 0 else FALSE
        if k == 1:
            return self.any_of(arguments)
        return self.all_of(arguments) if k == len(arguments) else self._node(AT_LEAST, arguments, k)

    def odd(self, literals: Sequence[int]) -> int:
        arguments = [literal for literal in literals if abs(literal) != TRUE]
        sign = -1 if literals.count(TRUE) % 2 else 1
        return sign * (self._node(XOR, arguments) if len(arguments) > 1 else next(iter(arguments), FALSE))

    def like(self, node: Node, arguments: Sequence[int]) -> int:
        """The same kind of gate over other arguments."""
        if node.operator == AND:
            return self.all_of(arguments)
        return self.odd(arguments) if node.operator == XOR else self.at_least(node.k, arguments)

    def below(self, root: int, stop: Container[int] = ()) -> list[int]:
        """The gates that the root depends on, itself included, lowest first. It does not enter those in `stop`."""
        seen, stack, found = {abs(root)}, [abs(root)], []
        while stack:
            number = stack.pop()
            if number in self.gates and (number not in stop or number == abs(root)):
                found.append(number)
                for literal in self.gates[number].arguments:
                    if abs(literal) not in seen:
                        seen.add(abs(literal))
                        stack.append(abs(literal))
        return sorted(found)

    def signs(self, root: int) -> dict[int, set[int]]:
        """For each node under the root: 1 if it can help the root come true, -1 if it can hinder that."""
        signs = {abs(root): {1 if root > 0 else -1}}
        for number in reversed(self.below(root)):
            node = self.gates[number]
            own = {1, -1} if node.operator == XOR else signs[number]
            for literal in node.arguments:
                signs.setdefault(abs(literal), set()).update(own if literal > 0 else (-sign for sign in own))
        return signs

    def is_coherent(self, literal: int) -> bool:
        """As it is written, no failure can make it false."""
        return not self._directions_of(literal) & _FALLS

    def _directions_of(self, literal: int) -> int:
        directions = self._directions[abs(literal)]
        return directions if literal > 0 else _NEGATED[directions]

    def _node(self, operator: str, arguments: Iterable[int], k: int = 0) -> int:
        # The order in which a modeller lists the inputs is kept: it is a good hint for the variable order.
        node = Node(operator, tuple(arguments), k)
        key = Node(operator, tuple(sorted(node.arguments)), k)
        if key not in self._numbers:
            self._numbers[key] = number = TRUE + 1 + len(self.events) + len(self.gates)
            self.gates[number] = node
            directions = [_RISES | _FALLS] if operator == XOR else map(self._directions_of, node.arguments)
            self._directions[number] = reduce(or_, directions)
        return self._numbers[key]


def compile_logic(
    model: Model, events: Iterable[str], causes: Mapping[str, Sequence[str]]
) -> tuple[Logic, dict[str, int]]:
    """The graph, and the literal of every gate and event. A member of a common-cause group is the OR of its causes."""
    logic = Logic(events)
    literals = {name: number for number, name in logic.events.items()}
    literals |= {member: logic.any_of(literals[name] for name in names) for member, names in causes.items()}
    literals |= {house.name: TRUE if house.state else FALSE for house in model.house_events}

    def literal_of(argument: Argument) -> int:
        if isinstance(argument, str):
            return literals[argument]
        if isinstance(argument, bool):
            return TRUE if argument else FALSE
        return _connect(logic, argument, [literal_of(inner) for inner in argument.arguments])

    for gate in model.gates_bottom_up:
        literals[gate.name] = literal_of(gate.formula)
    return logic, literals


def _connect(logic: Logic, formula: Formula, inputs: list[int]) -> int:
    match formula.operator:
        case "and":
            return logic.all_of(inputs)
        case "or":
            return logic.any_of(inputs)
        case "nand" | "not":
            return -logic.all_of(inputs)
        case "nor":
            return -logic.any_of(inputs)
        case "xor":
            return logic.odd(inputs)
        case "atleast":
            return logic.at_least(formula.k or 0, inputs)
