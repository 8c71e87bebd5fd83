"""A run's failure frequency, downtime and reliability, as its page and the PDF tell them."""

import base64
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from django.utils.translation import gettext as _

from faulttree.engine.components import HOURS_PER_YEAR
from faulttree.reports.repair_words import curve_rows, repair_figures, repair_notes, six_digits
from topaas.plots import BLUE, render

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class OverTime:
    def __init__(self, top: Mapping[str, Any], mission: Mapping[str, Any], *, after_initiator: bool) -> None:
        self._top, self._mission, self._after_initiator = top, mission, after_initiator
        self.curve: Mapping[str, Any] | None = top.get("reliability")

    @property
    def heading(self) -> str:
        return _("Reliability over time") if self.curve else _("Failure frequency and downtime")

    @cached_property
    def figures(self) -> list[tuple[str, str]]:
        figures = repair_figures(self._top)
        if self._top.get("mean_time_between_failures"):
            figures.insert(1, (_("Failures per year"), self._top["frequency"] * HOURS_PER_YEAR))
        return [(label, six_digits(value)) for label, value in figures]

    @cached_property
    def notes(self) -> list[str]:
        notes = list(repair_notes(self._top))
        if self.figures and self._after_initiator:
            notes.append(_("These figures are those of the barriers alone, without the initiator."))
        # A run from before `formulas` did not record what stood in the way.
        if not (notes or self.figures) and self._top.get("importance") and "formulas" in self._mission:
            notes.append(_("No failure frequency or downtime can be given.") + " " + _("No event has a failure rate."))
        return notes

    @property
    def rows(self) -> list[tuple[str, str, str]]:
        return curve_rows(self.curve) if self.curve else []

    @property
    def axis(self) -> tuple[str, list[float]]:
        """The label and the values to plot. An R(t) that stays near 1 would be a flat line."""
        assert self.curve is not None
        if self.curve["unreliability"][-1] < 0.1:
            return _("Unreliability, 1 − R(t)"), self.curve["unreliability"]
        return _("Reliability, R(t)"), self.curve["reliability"]

    @property
    def plot_address(self) -> str:
        assert self.curve is not None
        times, (label, values) = self.curve["times"], self.axis

        def draw(figure: "Figure") -> None:
            axes = figure.subplots()
            axes.plot(times, values, color=BLUE, clip_on=False)
            axes.set(xlabel=_("Hours"), ylabel=label, xlim=(0, times[-1]), ylim=(0, None))
            axes.locator_params(nbins=5)
            for axis in (axes.xaxis, axes.yaxis):
                axis.set_major_formatter(lambda value, _position: six_digits(value))
            axes.grid()

        return "data:image/svg+xml;base64," + base64.b64encode(render(draw, "svg", height=3.4, width=4.6)).decode()
