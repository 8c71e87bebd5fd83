"""Common-cause groups, as MEF defines them: each member is the OR of the events that fail it, alone or with others."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from faulttree.engine.argument_ranges import Value, shown
from faulttree.engine.elements import CcfGroup
from faulttree.engine.model import Model
from topaas.i18n import gettext as _

MOST_MEMBERS = 12
"""Of an MGL or alpha-factor group, which has 2ⁿ − 1 events. A beta-factor group has n + 1, and no limit."""
ALPHA_TOLERANCE = 0.001
"""How far the sum of the alpha factors may be from 1, since published ones are rounded."""
LARGEST_PROBABILITY = 0.1
"""Up to which the OR of a member's events is within 5% of the member's probability."""


def shape_fault(group: CcfGroup) -> str:
    """What is wrong with the model's name or the number of members or factors; empty if nothing is."""
    size = len(group.members)
    needed = {"beta-factor": 1, "MGL": size - 1, "alpha-factor": size}.get(group.model)
    if needed is None:
        message = _("“%(model)s” is not a supported common-cause model.")
    elif size < 2:
        message = _("A common-cause group needs at least two members.")
    elif size > MOST_MEMBERS and group.model != "beta-factor":
        message = _("The %(model)s model takes at most %(most)s members, not %(size)s. Use a beta factor.")
    elif len(group.factors) != needed:
        message = _("With %(size)s members, the number of factors for %(model)s must be %(needed)s, not %(count)s.")
    else:
        return ""
    return message % {
        "model": group.model,
        "size": size,
        "most": MOST_MEMBERS,
        "needed": needed,
        "count": len(group.factors),
    }


def factor_faults(group: CcfGroup, factors: Sequence[float]) -> Iterator[str]:
    for factor in factors:
        if not 0 <= factor <= 1:
            yield _("A common-cause factor must be from 0 to 1, not %(value)s.") % {"value": shown(factor)}
    if group.model == "alpha-factor" and abs(sum(factors) - 1) > ALPHA_TOLERANCE * (1 + 1e-9):
        yield _("The alpha factors must add up to 1, not %(value)s.") % {"value": f"{sum(factors):.6g}"}


def level_probabilities(group: CcfGroup, total: Value, factors: Sequence[Value]) -> dict[int, Value]:
    """Qₖ, the probability of the event that fails k given members of the n, by k. Q is `total`.

    beta factor   Q₁ = (1 − β)·Q and Qₙ = β·Q
    MGL           Qₖ = ρ₂·…·ρₖ·(1 − ρₖ₊₁)·Q / C(n − 1, k − 1), with ρₙ₊₁ = 0
    alpha factor  Qₖ = k·αₖ / Σ i·αᵢ · Q / C(n − 1, k − 1), which is the form for non-staggered testing
    """
    size = len(group.members)
    if group.model == "beta-factor":
        return {1: (1 - factors[0]) * total, size: factors[0] * total}
    if group.model == "MGL":
        shares = [math.prod(factors[:index]) * (1 - further) for index, further in enumerate((*factors, 0.0))]
    else:
        weights = [level * alpha for level, alpha in enumerate(factors, 1)]
        weight_sum = sum(weights)
        shares = [weight / weight_sum for weight in weights]
    return {level: share * total / math.comb(size - 1, level - 1) for level, share in enumerate(shares, 1)}


def common_cause_events(model: Model) -> dict[str, dict[str, tuple[str, ...]]]:
    """For each group, the names of its events with the members that they fail. No group may have a shape fault.

    An event is named `pumps[A B]`, with primes added for as long as that name is taken.
    """
    if not model.ccf_groups:
        return {}
    taken = {element.name for element in (*model.gates, *model.basic_events, *model.house_events)}
    taken.update(member for group in model.ccf_groups for member in group.members)
    events: dict[str, dict[str, tuple[str, ...]]] = {group.name: {} for group in model.ccf_groups}
    for group in sorted(model.ccf_groups, key=lambda group: group.name):
        size = len(group.members)
        for level in (1, size) if group.model == "beta-factor" else range(1, size + 1):
            for members in combinations(group.members, level):
                name = f"{group.name}[{' '.join(members)}]"
                while name in taken:
                    name += "'"
                taken.add(name)
                events[group.name][name] = members
    return events
