"""Which of the given components back each other up, from the logic alone."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from faulttree.engine.logic import AND, XOR, Logic


def backing_each_other_up(logic: Logic, root: int, events: Sequence[int]) -> list[int]:
    """Those under different inputs of a gate that needs several to fail.

    Every two that share a minimal cut set are found. So are two whose cut set another one absorbs.
    """
    # By literal, a bit for each event whose failure helps it come true.
    helping = {event: 1 << bit for bit, event in enumerate(events)}
    signs, found = logic.signs(root), 0
    for number in logic.below(root):
        operator, arguments, k = logic.gates[number]
        for sign in signs[number]:
            if operator == XOR:
                inputs, several = [helping.get(one, 0) | helping.get(-one, 0) for one in arguments], True
            else:
                inputs = [helping.get(sign * one, 0) for one in arguments]
                needed = len(arguments) if operator == AND else k
                several = (needed if sign > 0 else len(arguments) - needed + 1) > 1
            below = helping[sign * number] = reduce(or_, inputs)
            if several and below.bit_count() > 1 and sum(map(bool, inputs)) > 1:
                found |= below
    return [event for bit, event in enumerate(events) if found >> bit & 1]
