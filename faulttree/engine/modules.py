"""Split the logic into independent modules (Dutuit and Rauzy, 1996).

A gate is a module if nothing under it is used from outside it. Its parent can then treat it as a single event.
"""

from dataclasses import dataclass

from faulttree.engine.logic import Logic


@dataclass(frozen=True)
class Module:
    root: int
    gates: list[int]
    """Lowest first, without those of the modules inside it."""
    variables: list[int]
    """Events, and the roots of those modules."""


def split(logic: Logic, root: int) -> list[Module]:
    """Each module after those inside it."""
    independent = independent_gates(logic, root)
    modules = []
    for number in sorted(independent):
        gates = logic.below(number, stop=independent)
        used = dict.fromkeys(abs(literal) for gate in gates for literal in logic.gates[gate].arguments)
        modules.append(
            Module(number, gates, [inner for inner in used if inner in independent or inner in logic.events])
        )
    return modules


def independent_gates(logic: Logic, root: int) -> set[int]:
    """Those under which every visit of a depth-first walk falls between entering and leaving the gate."""
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    left: dict[int, int] = {}
    stack, clock = [abs(root)], 0
    while stack:
        number, clock = stack.pop(), clock + 1
        if number < 0:
            left[-number] = clock
            continue
        last[number] = clock
        if number not in first:
            first[number] = clock
            if number in logic.gates:
                stack.append(-number)
                stack.extend(map(abs, logic.gates[number].arguments))
    independent = set()
    for number in sorted(left):
        inputs = [abs(literal) for literal in logic.gates[number].arguments]
        earliest, latest = min(first[inner] for inner in inputs), max(last[inner] for inner in inputs)
        if first[number] < earliest and latest < left[number]:
            independent.add(number)
        # From here on these span the visits to the gate and to all under it.
        first[number], last[number] = min(first[number], earliest), max(last[number], latest)
    return independent
