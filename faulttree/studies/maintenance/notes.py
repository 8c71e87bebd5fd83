"""What a reader should know about how a supply network is taken."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from faulttree.engine.problems import Remark
from faulttree.studies.maintenance.loops import needless_sources, stages
from faulttree.studies.maintenance.scope import Scope
from faulttree.studies.naming import listed
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.maintenance.document import Network


def cautions_on(network: "Network") -> list[Remark]:
    """What can make its results too optimistic."""
    message = _(
        "Costs are in the thesis's form, which adds one day's failures to a year's maintenance. "
        "Failures then seem 365 times cheaper than they are."
    )
    cautions = [Remark("thesis_costs", message)] if network.cost_form == "thesis" else []
    return list(dict.fromkeys([*cautions, *(remark for scope in network.scopes for remark in _on_loops(scope))]))


def _on_loops(scope: Scope) -> Iterator[Remark]:
    message = _(
        "The loop through %(variables)s keeps itself running, even if %(sources)s fail. That is right for a generator "
        "that drives its own cooling, but too optimistic for links that only pass on what they get: let such a link "
        "require the source itself."
    )
    for stage in stages(scope):
        if stage.assumed and (sources := needless_sources(scope, stage.variables)):
            names = {"variables": listed(sorted(stage.variables)), "sources": listed(sources)}
            yield Remark("self_sustaining_loop", message % names)


def notes_on_network(network: "Network") -> list[Remark]:
    notes = cautions_on(network)
    used = {name for scope in network.scopes for name in scope.components}
    if unused := [component.name for component in network.components if component.name not in used]:
        message = _("No KPI relies on these components, so they are in no plan and no cost: %(names)s.")
        notes.append(Remark("unused_components", message % {"names": listed(unused)}))
    if network.wiring.software:
        message = _(
            "Every probability here is per day. A task's own figure is per demand, and counts for each of its demands."
        )
        notes.append(Remark("per_day", message))
    return notes
