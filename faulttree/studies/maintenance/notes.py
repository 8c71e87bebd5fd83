"""What a reader should know about how a supply network is taken."""

from typing import TYPE_CHECKING

from faulttree.engine.problems import Remark
from faulttree.studies.naming import listed
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.studies.maintenance.document import Network


def notes_on_network(network: "Network") -> list[Remark]:
    notes = []
    if network.cost_form == "thesis":
        message = _(
            "Costs are in the thesis's form, which adds one day's failures to a year's maintenance. "
            "Failures then seem 365 times cheaper than they are."
        )
        notes.append(Remark("thesis_costs", message))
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
