"""The plots of one component. Times are drawn in the unit that its figures were entered in."""

from typing import TYPE_CHECKING

from faulttree.engine.elements import Component
from faulttree.engine.lifetimes import Lifetime
from faulttree.studies.reliability import intervals, lifetimes
from faulttree.studies.reliability.rounding import rounded
from faulttree.studies.reliability.units import HOURS, unit_words
from topaas.i18n import gettext as _
from topaas.plots import AMBER, BLUE, INK, MUTED, label, render

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_STEPS = 200


def lifetime_plot(name: str, lifetime: Lifetime, curve: str, unit: str, extension: str) -> bytes:
    is_rate, hours = curve in ("density", "hazard"), HOURS[unit]
    points = [point for point in lifetimes.curve(lifetime, _STEPS, hours) if getattr(point, curve) is not None]
    times = [point.time / hours for point in points]
    values = [getattr(point, curve) * (hours if is_rate else 1) for point in points]
    title = lifetimes.curve_titles()[curve]
    across = _("Age t (%(unit)s)") % {"unit": unit_words("initial_age")[unit]}
    up = f"{title} ({unit_words('failure_rate')[unit]})" if is_rate else title

    def draw(figure: "Figure") -> None:
        axes = _axes(figure, name, across, up)
        axes.plot(times, values, color=BLUE)
        axes.set_xlim(left=0)
        axes.set_ylim(0, 1.05 * (max(values, default=0) or 1) if is_rate else 1.02)
        _plain_ticks(axes)

    return render(draw, extension, height=2.7)


def interval_plot(name: str, component: Component, advice: intervals.Advice, unit: str, extension: str) -> bytes:
    points, hours = intervals.curve(component, advice, _STEPS), HOURS[unit]
    times = [point.interval / hours for point in points]
    across = _("Test interval (%(unit)s)") % {"unit": unit_words("test_interval")[unit]}
    marks = [
        (advice.current, _("Present interval"), "o", INK),
        (advice.optimum, _("Optimum"), "v", BLUE),
        (advice.longest, _("Longest that meets the target"), "s", AMBER),
    ]

    def draw(figure: "Figure") -> None:
        from matplotlib.ticker import LogLocator

        axes = _axes(figure, name, across, _("Unavailability"))
        axes.plot(times, [point.unavailability for point in points], color=BLUE)
        if any(point.formula < 0.99 * point.unavailability for point in points):
            axes.plot(times, [point.formula for point in points], ":", color=MUTED, label=_("Formula in models"))
        if advice.target:
            axes.axhline(advice.target, color=AMBER, linestyle="--", linewidth=1, label=_("Target"))
        for choice, text, marker, colour in marks:
            if choice:
                axes.plot(choice.interval / hours, choice.unavailability, marker, color=colour, label=text)
        axes.set_xscale("log")
        if times[-1] < 100 * times[0]:
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        values = [point.unavailability for point in points] + [advice.target or points[0].unavailability]
        if max(values) > 20 * min(values) > 0:  # a linear axis would flatten the optimum
            axes.set_yscale("log")
        else:
            axes.set_ylim(bottom=0)
        _plain_ticks(axes)
        figure.legend(loc="outside lower center", ncols=2, columnspacing=0.8, handletextpad=0.4)

    return render(draw, extension, height=3.4)


def _axes(figure: "Figure", name: str, across: str, up: str) -> "Axes":
    figure.suptitle(label(name, 42))
    axes = figure.add_subplot(xlabel=across, ylabel=up)
    axes.grid()
    return axes


def _plain_ticks(axes: "Axes") -> None:
    from matplotlib.ticker import MaxNLocator, NullFormatter

    for axis, scale in ((axes.xaxis, axes.get_xscale()), (axes.yaxis, axes.get_yscale())):
        if scale == "linear":
            axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))
        axis.set_minor_formatter(NullFormatter())
        axis.set_major_formatter(lambda value, _position: rounded(value))
