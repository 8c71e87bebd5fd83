"""Where each variable of a KPI is drawn: once, beside the nearest consumer or at the head of a section of its own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from faulttree.studies.maintenance.loops import stages
from faulttree.studies.maintenance.parts import Component, Kpi
from faulttree.studies.maintenance.scope import Scope

MOST_CONSUMERS = 8
"""A variable with more is named on their cards: that many lines could not be followed."""


@dataclass
class Block:
    """A variable over its providers. The KPI's own block has no variable, and the KPI as its one member."""

    variable: str
    members: Sequence[Component | Kpi]
    level: int
    children: dict[str, "Block"] = field(default_factory=dict)
    """What the members require and is drawn beside them."""


def sections_of(scope: Scope, levels: int) -> list[Block]:
    """The first is the KPI's. None has more than `levels` columns of variables."""
    consumers = Counter(one.name for component in scope.components.values() for one in component.requires)
    sections = [Block("", [scope.kpi], 0)]
    placed: set[str] = set()
    for section in sections:
        blocks = [section]
        for block in blocks:
            for name in (one.name for member in block.members for one in member.requires if one.name not in placed):
                placed.add(name)
                providers = [scope.components[provider] for provider in scope.supplies[name].providers]
                if block.variable and (block.level == levels or consumers[name] > MOST_CONSUMERS):
                    sections.append(Block(name, providers, 1))
                else:
                    block.children[name] = Block(name, providers, block.level + 1)
                    blocks.append(block.children[name])
    return sections


def loops_of(scope: Scope) -> dict[str, int]:
    """For each variable that relies on itself, a number that it shares with the others of its loop."""
    return {name: number for number, stage in enumerate(stages(scope)) if stage.assumed for name in stage.variables}
