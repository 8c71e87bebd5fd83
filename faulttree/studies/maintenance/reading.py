"""JSON data into a supply network. Each part is checked by itself here; `checking` sees whether they fit together."""

from collections.abc import Callable
from typing import Any, cast

from faulttree.studies.fields import (
    LARGEST_AMOUNT,
    Fields,
    as_amount,
    as_name,
    as_number,
    as_probability,
    as_text,
    as_whole_number,
    one_of,
)
from faulttree.studies.maintenance.checking import check_network
from faulttree.studies.maintenance.costs import COST_FORMS, CostForm
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.parts import Amount, Component, Kpi, Strategy, Variable
from faulttree.studies.naming import listed
from faulttree.studies.settings import read_settings
from topaas.i18n import gettext as _

MOST = {"kpis": 20, "components": 2000, "variables": 2000}
MOST_STRATEGIES = 20
SMALLEST = 1e-9


def read(data: Any) -> Network:
    """Raises InvalidInputError with every fault under its path."""
    fields = Fields(data)
    network = Network(
        kpis=tuple(map(_kpi, fields.objects("kpis"))),
        components=tuple(map(_component, fields.objects("components"))),
        variables=tuple(map(_variable, fields.objects("variables"))),
        top=fields.optional("top", as_name) or "",
        cost_form=cast(CostForm, fields.optional("cost_form", one_of(*COST_FORMS)) or "yearly"),
        **read_settings(fields),
    )
    for key in ("mission_time", "formulas"):
        if network.settings_data().get(key):
            fields.refuse(key, _("A maintenance plan counts per day, and does not take this setting."))
    for key, most in MOST.items():
        if not 1 <= len(getattr(network, key)) <= most:
            fields.refuse(key, _("A supply network has from 1 to %(most)s of these.") % {"most": most})
    fields.refuse_the_rest()
    fields.raise_errors()
    check_network(network)
    return network


def _kpi(fields: Fields) -> Kpi:
    kpi = Kpi(
        name=fields.name(),
        unplanned_downtime_cost=fields.required("unplanned_downtime_cost", as_amount, 0.0),
        planned_downtime_cost=fields.required("planned_downtime_cost", as_amount, 0.0),
        requires=_amounts(fields, "requires"),
        budget=fields.optional("budget", as_amount),
        max_probability=fields.optional("max_probability", as_probability),
    )
    if not kpi.requires:
        fields.refuse("requires", _("A KPI requires at least one variable."))
    fields.refuse_the_rest()
    return kpi


def _variable(fields: Fields) -> Variable:
    variable = Variable(fields.name(), fields.optional("unit", as_name) or "")
    fields.refuse_the_rest()
    return variable


def _component(fields: Fields) -> Component:
    name = fields.name()
    strategies = tuple(_strategy(one, name) for one in fields.objects("strategies"))
    only = strategies[0].name if len(strategies) == 1 else ""
    component = Component(
        name=name,
        make=fields.optional("make", as_text) or "",
        type=fields.optional("type", as_text) or "",
        downtime=fields.required("downtime", as_amount, 0.0),
        repair_cost=fields.required("repair_cost", as_amount, 0.0),
        provides=_amounts(fields, "provides"),
        requires=_amounts(fields, "requires"),
        current_strategy=fields.optional("current_strategy", as_name) or only,
        strategies=strategies,
        task=fields.optional("task", as_whole_number),
        demands_per_day=fields.optional("demands_per_day", _as_positive),
        host=fields.optional("host", as_whole_number),
    )
    fields.refuse_the_rest()
    if fields.sound:
        _check_strategies(component, fields)
        _check_task(component, fields)
    return component


def _check_strategies(component: Component, fields: Fields) -> None:
    names = [strategy.name for strategy in component.strategies]
    if len(names) > MOST_STRATEGIES:
        fields.refuse("strategies", _("A component has at most %(most)s strategies.") % {"most": MOST_STRATEGIES})
        return
    if not names and component.task is None:
        fields.refuse("strategies", _("Give the component at least one strategy, or a software task."))
    elif all(names) and component.current_strategy not in (names or [""]):
        message = _("The current strategy is one of the component's own: %(names)s.")
        fields.refuse("current_strategy", message % {"names": listed(names) or "–"})
    for index, name in enumerate(names):
        if name and name in names[:index]:
            message = _("“%(name)s” is defined twice. Rename or remove one.")
            fields.refuse(f"strategies.{index}.name", message % {"name": name})


def _check_task(component: Component, fields: Fields) -> None:
    if component.task is not None and component.demands_per_day is None:
        fields.refuse("demands_per_day", _("A task's figure is per demand. Give its demands per day."))
    if component.task is None and (component.demands_per_day or component.host is not None):
        fields.refuse("task", _("Demands and a host belong to a software task. Choose one, or remove them."))


def _strategy(fields: Fields, component: str) -> Strategy:
    fields.subject = component
    name = fields.required("name", as_name, "")
    fields.subject = ", ".join(filter(None, (component, name)))
    strategy = Strategy(
        name,
        fields.required("mtbf", _as_mtbf, 1.0),
        fields.required("tasks_per_year", as_amount, 0.0),
        fields.required("cost_per_task", as_amount, 0.0),
    )
    fields.refuse_the_rest()
    return strategy


def _amounts(owner: Fields, key: str) -> tuple[Amount, ...]:
    found = []
    for fields in owner.objects(key):
        fields.subject = owner.subject
        found.append(Amount(fields.required("name", as_name, ""), fields.required("amount", _as_positive, 1.0)))
        fields.refuse_the_rest()
    return tuple(found)


def _within(least: float, message: Callable[[], str]) -> Callable[[Any], float]:
    def convert(value: Any) -> float:
        if not least <= (number := as_number(value)) <= LARGEST_AMOUNT:
            raise ValueError(message())
        return number

    return convert


_as_positive = _within(SMALLEST, lambda: _("Give a number above 0, from 1e-9 to 1e15."))
_as_mtbf = _within(1, lambda: _("The MTBF is in days, from 1 to 1e15: 1/MTBF is a probability per day."))
