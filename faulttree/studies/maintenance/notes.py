"""What a reader should know about how a supply network is taken."""

from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from faulttree.engine.problems import Remark
from faulttree.studies.maintenance.costs import DAYS_PER_YEAR
from faulttree.studies.maintenance.self_sustaining import self_sustaining_loops
from faulttree.studies.naming import listed
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.maintenance.document import Network

_MOST_LOOPS = 12


def cautions_on(network: "Network") -> list[Remark]:
    """What can make its results wrong."""
    message = _(
        "Costs are in the thesis's form, which adds one day's failures to a year's maintenance. "
        "Failures then seem 365 times cheaper than they are."
    )
    cautions = [Remark("thesis_costs", message)] if network.cost_form == "thesis" else []
    return [*cautions, *_on_loops(network), *_on_downtime(network)]


def _on_loops(network: "Network") -> Iterator[Remark]:
    found = (loop for scope in network.scopes for loop in islice(self_sustaining_loops(scope), _MOST_LOOPS + 1))
    if not (loops := list(dict.fromkeys(found))):
        return
    message = _(
        "A loop keeps itself running. That is right for a generator that drives its own cooling, but too optimistic "
        "for links that only pass on what they get: let such a link require the source itself. Check these: %(loops)s."
    )
    told = [
        _("%(links)s (running without %(sources)s)") % {"links": listed(one.links), "sources": listed(one.sources)}
        for one in loops[:_MOST_LOOPS]
    ]
    yield Remark("self_sustaining_loop", message % {"loops": "; ".join(told + ["…"] * (len(loops) > _MOST_LOOPS))})


def _on_downtime(network: "Network") -> Iterator[Remark]:
    names = [
        one.name
        for one in network.components
        if any(one.downtime * (way.tasks_per_year / DAYS_PER_YEAR + way.probability) > 1 for way in one.strategies)
    ]
    if names:
        message = _("Check the downtime, in days, of %(names)s. With one of the strategies it exceeds the year.")
        yield Remark("impossible_downtime", message % {"names": listed(names)})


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
