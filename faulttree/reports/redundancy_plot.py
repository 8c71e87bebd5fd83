"""Total cost against the number of units."""

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from faulttree.studies.redundancy import Answer
from topaas import plots
from topaas.notation import format_amount

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDEST_LINEAR_RANGE = 20


def cost_plot(answer: Answer, source: str, extension: str) -> bytes:
    rows, best = answer.rows, answer.optimum
    # Counted from the first row: a float cannot tell very large whole numbers apart.
    places = [row.units - rows[0].units for row in rows]
    totals = [row.total for row in rows]

    def draw(figure: "Figure") -> None:
        axes = figure.subplots()
        axes.plot(places, totals, "o-", color=plots.BLUE, markersize=4, label=_("Total cost"))
        axes.plot(places, [row.risk for row in rows], "--", color=plots.AMBER, label=_("Risk"))
        axes.plot(places, [row.cost for row in rows], ":", color=plots.MUTED, label=_("Cost of the units"))
        optimum = _("Optimum: %(units)s") % {"units": best.units}
        axes.plot(best.units - rows[0].units, best.total, "*", color=plots.INK, markersize=13, label=optimum)
        if max(totals) > _WIDEST_LINEAR_RANGE * best.total > 0:
            axes.set_yscale("log", nonpositive="mask")
            axes.set_ylim(best.total / _WIDEST_LINEAR_RANGE, max(totals) * 2)
            axes.set_ylabel(_("Cost (logarithmic)"))
        else:
            axes.set_ylim(bottom=0)
            axes.set_ylabel(_("Cost"))
        axes.yaxis.set_major_formatter(lambda value, _position: format_amount(float(value)))
        ticks = places[:: 1 if rows[-1].units < 100 else 5]
        axes.set_xticks(ticks, [str(rows[place].units) for place in ticks])
        axes.set_xlabel(_("Number of units"))
        axes.grid(axis="y")
        figure.legend(loc="outside lower center", ncols=2)
        axes.set_title(plots.label(source, 58, 4), fontsize=7.5, color=plots.MUTED, loc="left")

    return plots.render(draw, extension, height=3.9, width=4.6)
