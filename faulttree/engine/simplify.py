"""Rewrite the logic into an equivalent form with smaller decision diagrams."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Mapping, Sequence
from functools import reduce
from operator import or_

from faulttree.engine.dominators import known_arguments
from faulttree.engine.logic import AND, Logic
from faulttree.engine.modules import independent_gates

MOST_ROUNDS = 3
_DEEPEST_FACTORING = 50


def simplify(logic: Logic, root: int) -> int:
    root = propagate(logic, flatten(logic, root))
    for _round in range(MOST_ROUNDS):
        before, root = root, factor(logic, root)
        if root == before:
            break
        root = propagate(logic, flatten(logic, root))
    return group_companions(logic, root)


def flatten(logic: Logic, root: int) -> int:
    """a·(b·c) → a·b·c, where nothing else uses b·c."""
    gates = logic.below(root)
    uses = _uses(logic, gates)
    absorbed = {
        literal
        for number in gates
        if logic.gates[number].operator == AND
        for literal in logic.gates[number].arguments
        if _is_and(logic, literal) and uses[literal] == 1
    }

    def inputs(number: int) -> list[int]:
        found, stack = [], list(reversed(logic.gates[number].arguments))
        while stack:
            if (literal := stack.pop()) in absorbed:
                stack.extend(reversed(logic.gates[literal].arguments))
            else:
                found.append(literal)
        return found

    kept = [number for number in gates if number not in absorbed]
    return _rebuild(logic, root, kept, lambda number, new: logic.like(logic.gates[number], new(inputs(number))))


def propagate(logic: Logic, root: int) -> int:
    """a·f(a) → a·f(true), in as much of f as nothing else uses."""
    known = known_arguments(logic, root)

    def rewrite(number: int, new: Callable[[Sequence[int]], list[int]]) -> int:
        node = logic.gates[number]
        return logic.like(node, new([known[number].get(literal, literal) for literal in node.arguments]))

    return _rebuild(logic, root, sorted(known), rewrite)


def factor(logic: Logic, root: int) -> int:
    """(a + x)·(a + y) → a + x·y and a·(a + x) → a."""
    gates = logic.below(root)
    uses = _uses(logic, gates)

    def rewrite(number: int, new: Callable[[Sequence[int]], list[int]]) -> int:
        node = logic.gates[number]
        arguments = new(node.arguments)
        if node.operator != AND:
            return logic.like(node, arguments)
        present = set(arguments)
        sums, others = [], []
        for old, literal in zip(node.arguments, arguments, strict=True):
            terms = [-inner for inner in logic.gates[-literal].arguments] if _is_and(logic, -literal) else []
            if not present.isdisjoint(terms):
                continue
            if terms and uses[abs(old)] == 1:
                sums.append(terms)
            else:
                others.append(literal)
        return logic.all_of([*others, *_factored(logic, sums)])

    return _rebuild(logic, root, gates, rewrite)


def _factored(logic: Logic, sums: list[list[int]], depth: int = 0) -> list[int]:
    """Literals whose product is that of the sums, with the most widely shared terms taken out first."""
    holders = defaultdict(list)
    for index, terms in enumerate(sums):
        for term in terms:
            holders[term].append(index)
    product, left = [], dict(enumerate(sums))
    shared = [term for term in holders if len(holders[term]) > 1] if depth < _DEEPEST_FACTORING else []
    for term in sorted(shared, key=lambda term: -len(holders[term])):
        indices = [index for index in holders[term] if index in left]
        if len(indices) > 1:
            group = [left.pop(index) for index in indices]
            common = set(group[0]).intersection(*group)
            rests = [[other for other in terms if other not in common] for terms in group]
            rest = logic.all_of(_factored(logic, rests, depth + 1))
            product.append(logic.any_of([*(other for other in group[0] if other in common), rest]))
    return [*product, *map(logic.any_of, left.values())]


def group_companions(logic: Logic, root: int) -> int:
    """Independent arguments that only ever appear together become one module."""
    gates = logic.below(root)
    independent = independent_gates(logic, root)
    places = defaultdict(list)
    for number in gates:
        for literal in logic.gates[number].arguments:
            places[abs(literal)].append(number if literal > 0 else -number)

    def company(literal: int) -> object:
        own = tuple(place if literal > 0 else -place for place in places[abs(literal)])
        alike = all(place > 0 and logic.gates[place].operator == AND for place in own)
        return own if alike and (abs(literal) in logic.events or abs(literal) in independent) else literal

    companies = {literal: company(literal) for number in places for literal in (number, -number)}

    def rewrite(number: int, new: Callable[[Sequence[int]], list[int]]) -> int:
        node = logic.gates[number]
        if node.operator != AND:
            return logic.like(node, new(node.arguments))
        groups = defaultdict(list)
        for literal in node.arguments:
            groups[companies[literal]].append(literal)
        return logic.all_of(logic.all_of(new(group)) for group in groups.values())

    return _rebuild(logic, root, gates, rewrite)


def separate(logic: Logic, root: int) -> int:
    """Arguments of an AND that share events become one, so that each such group can be a module."""
    gates = logic.below(root)
    support = {event: 1 << event for event in logic.events}
    for number in gates:
        support[number] = reduce(or_, (support[abs(literal)] for literal in logic.gates[number].arguments))

    def rewrite(number: int, new: Callable[[Sequence[int]], list[int]]) -> int:
        node = logic.gates[number]
        if node.operator != AND:
            return logic.like(node, new(node.arguments))
        groups: dict[int, list[int]] = {}
        for literal in node.arguments:
            touched = [events for events in groups if events & support[abs(literal)]]
            members = [member for events in touched for member in groups.pop(events)]
            groups[reduce(or_, touched, support[abs(literal)])] = [*members, literal]
        return logic.all_of(logic.all_of(new(group)) for group in groups.values())

    return _rebuild(logic, root, gates, rewrite)


def substitute(logic: Logic, root: int, constants: Mapping[int, int], stop: Container[int] = ()) -> int:
    """With these nodes TRUE or FALSE. The gates in `stop` stay as they are."""
    known = {sign * node: sign * constant for node, constant in constants.items() for sign in (1, -1)}

    def rewrite(number: int, new: Callable[[Sequence[int]], list[int]]) -> int:
        node = logic.gates[number]
        return logic.like(node, new([known.get(literal, literal) for literal in node.arguments]))

    return known.get(root) or _rebuild(logic, root, logic.below(root, stop), rewrite)


def _is_and(logic: Logic, literal: int) -> bool:
    return literal in logic.gates and logic.gates[literal].operator == AND


def _uses(logic: Logic, gates: list[int]) -> Counter[int]:
    return Counter(abs(literal) for number in gates for literal in logic.gates[number].arguments)


def _rebuild(
    logic: Logic, root: int, gates: list[int], rewrite: Callable[[int, Callable[[Sequence[int]], list[int]]], int]
) -> int:
    """Rewrite the gates, lowest first. `rewrite` also gets a function that gives what literals have become."""
    became: dict[int, int] = {}

    def new(literals: Sequence[int]) -> list[int]:
        return [became.get(literal, literal) for literal in literals]

    for number in gates:
        became[number] = rewrite(number, new)
        became[-number] = -became[number]
    return new([root])[0]
