"""Whether the parts of a supply network fit together. Each check counts on the ones before it."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from faulttree.studies.fields import Fault, refuse_faults, repeated_names
from faulttree.studies.figures import Figures
from faulttree.studies.maintenance.parts import LISTS, Amount
from faulttree.studies.maintenance.scope import providers_by_variable
from faulttree.studies.maintenance.shortage import MOST_CAPACITIES
from faulttree.studies.naming import listed
from topaas.i18n import gettext as _
from topaas.notation import format_number

if TYPE_CHECKING:
    from faulttree.studies.maintenance.document import Network

_Faults = Iterator[Fault]


def check_network(network: "Network") -> None:
    """Raises InvalidInputError with every fault of the first check that finds any."""
    checks: list[Callable[[Network], _Faults]] = [_names, _references, _providers, _capacities, _demands_of_tasks]
    for check in checks:
        refuse_faults(check(network))


def check_tasks(network: "Network", figures: Figures) -> None:
    """Also of the components that no KPI relies on, which the tree does not have."""

    def faults() -> _Faults:
        for index, one in enumerate(network.components):
            if one.task is not None and one.task not in figures.tasks:
                message = _("“%(name)s”: this project has no task with the id %(id)s.")
                yield f"components.{index}.task", message % {"name": one.name, "id": one.task}
            if one.host is not None and one.host not in figures.components:
                message = _("“%(name)s”: this project has no component with the id %(id)s.")
                yield f"components.{index}.host", message % {"name": one.name, "id": one.host}

    refuse_faults(faults())


def _names(network: "Network") -> _Faults:
    yield from repeated_names(network, *LISTS)
    if network.top and network.top not in (kpis := [kpi.name for kpi in network.kpis]):
        yield "top", _("Choose one of: %(choices)s.") % {"choices": listed(kpis)}


def _relations(network: "Network") -> Iterator[tuple[str, str, tuple[Amount, ...]]]:
    """Each list of amounts, with its path and its owner's name."""
    for index, kpi in enumerate(network.kpis):
        yield f"kpis.{index}.requires", kpi.name, kpi.requires
    for index, component in enumerate(network.components):
        yield f"components.{index}.provides", component.name, component.provides
        yield f"components.{index}.requires", component.name, component.requires


def _references(network: "Network") -> _Faults:
    variables = {variable.name for variable in network.variables}
    for path, owner, amounts in _relations(network):
        seen = set()
        for index, one in enumerate(amounts):
            values = {"name": owner, "variable": one.name}
            if one.name not in variables:
                yield f"{path}.{index}.name", _("“%(name)s”: there is no variable “%(variable)s”.") % values
            elif one.name in seen:
                yield f"{path}.{index}.name", _("“%(name)s” lists “%(variable)s” twice. Give one amount.") % values
            seen.add(one.name)


def _providers(network: "Network") -> _Faults:
    providers = providers_by_variable(network.components)
    for path, owner, amounts in _relations(network):
        for index, one in enumerate(amounts):
            if one.name not in providers:
                message = _("“%(name)s” requires “%(variable)s”, which no component provides. Add a provider.")
                yield f"{path}.{index}.name", message % {"name": owner, "variable": one.name}
    for name, capacities in providers.items():
        if len(set(capacities.values())) > MOST_CAPACITIES:
            message = _("The providers of “%(variable)s” have more than %(most)s different capacities. Round them.")
            yield network.paths["variables", name], message % {"variable": name, "most": MOST_CAPACITIES}


def _capacities(network: "Network") -> _Faults:
    message = _(
        "“%(kpi)s” fails with everything working: its consumers require %(demand)s of “%(variable)s” together, and "
        "%(providers)s can provide %(capacity)s. Add capacity, or lower the demand."
    )
    for scope in network.scopes:
        for name, supply in scope.supplies.items():
            if supply.capacity < supply.demand:
                values = {"kpi": scope.kpi.name, "variable": name, "providers": listed(list(supply.providers))}
                values |= {key: format_number(float(getattr(supply, key))) for key in ("demand", "capacity")}
                yield network.paths["variables", name], message % values


def _demands_of_tasks(network: "Network") -> _Faults:
    first = {component.task: component for component in reversed(network.components)}
    for index, component in enumerate(network.components):
        if component.demands_per_day != first[component.task].demands_per_day:
            message = _(
                "“%(name)s” and “%(other)s” run the same task, so they fail together. Give both the task's total "
                "demands per day."
            )
            values = {"name": component.name, "other": first[component.task].name}
            yield f"components.{index}.demands_per_day", message % values
