"""The part of a supply network that one KPI relies on."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from faulttree.studies.maintenance.parts import Component, Kpi


@dataclass(frozen=True)
class Supply:
    """One variable within one KPI. The amounts are exact, so that 0.1 and 0.7 together cover 0.8."""

    providers: Mapping[str, Fraction]
    demand: Fraction
    """Of all its consumers within the KPI, whether they work or not."""

    @property
    def capacity(self) -> Fraction:
        return sum(self.providers.values(), Fraction())


@dataclass(frozen=True)
class Scope:
    kpi: Kpi
    components: Mapping[str, Component]
    """In the network's order."""
    supplies: Mapping[str, Supply]
    """By variable, those nearest to the KPI first."""

    @property
    def maintained(self) -> list[Component]:
        """A plan picks a strategy for each of these, in this order."""
        return [component for component in self.components.values() if component.strategies]


def providers_by_variable(components: Iterable[Component]) -> dict[str, dict[str, Fraction]]:
    providers: dict[str, dict[str, Fraction]] = {}
    for component in components:
        for provided in component.provides:
            providers.setdefault(provided.name, {})[component.name] = _exact(provided.amount)
    return providers


def scope_of(kpi: Kpi, components: Mapping[str, Component]) -> Scope:
    providers = providers_by_variable(components.values())
    demands: dict[str, Fraction] = {}
    consumers: list[Kpi | Component] = [kpi]
    reached: set[str] = set()
    for consumer in consumers:
        for required in consumer.requires:
            if required.name not in demands:
                fresh = [name for name in providers.get(required.name, ()) if name not in reached]
                reached.update(fresh)
                consumers += (components[name] for name in fresh)
            demands[required.name] = demands.get(required.name, Fraction()) + _exact(required.amount)
    return Scope(
        kpi,
        {name: component for name, component in components.items() if name in reached},
        {name: Supply(providers.get(name, {}), demand) for name, demand in demands.items()},
    )


def _exact(amount: float) -> Fraction:
    return Fraction(repr(amount))
