"""What is certain inside a gate, given the gates through which alone it can matter."""

from collections import defaultdict

from faulttree.engine.logic import AND, FALSE, TRUE, Logic


def known_arguments(logic: Logic, root: int) -> dict[int, dict[int, int]]:
    """For each gate, the constants that may replace some of its arguments.

    If every path from the root to a gate passes a product a·…, then the gate matters only while a is true.
    """
    dominated = _dominator_tree(logic, root)
    found: dict[int, dict[int, int]] = {}
    known: dict[int, int] = {}
    # A gate to enter, or on the way back the literals that it made known.
    stack: list[int | list[int]] = [abs(root)] if abs(root) in logic.gates else []
    while stack:
        item = stack.pop()
        if isinstance(item, list):
            for literal in item:
                del known[literal], known[-literal]
            continue
        node = logic.gates[item]
        found[item] = {literal: known[literal] for literal in node.arguments if literal in known}
        if node.operator == AND and item in dominated:
            fresh = [literal for literal in node.arguments if literal not in known]
            known |= dict.fromkeys(fresh, TRUE) | {-literal: FALSE for literal in fresh}
            stack.append(fresh)
        stack += dominated.get(item, ())
    return found


def _dominator_tree(logic: Logic, root: int) -> dict[int, list[int]]:
    """For each gate, those whose paths from the root last come together in it."""
    parents: dict[int, list[int]] = defaultdict(list)
    nearest: dict[int, int] = {}
    dominated = defaultdict(list)
    for number in reversed(logic.below(root)):
        if number != abs(root):
            # Lowest parent first, so that the walk up never covers the same ground twice on a chain.
            meeting, *others = reversed(parents[number])
            for other in others:
                # A gate's dominators have higher numbers than the gate.
                while meeting != other:
                    meeting, other = (nearest[meeting], other) if meeting < other else (meeting, nearest[other])
            nearest[number] = meeting
            dominated[meeting].append(number)
        for literal in logic.gates[number].arguments:
            parents[abs(literal)].append(number)
    return dominated
