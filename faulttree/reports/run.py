"""A finished run of a tree, as its page and the PDF tell it."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from assessments.dossier.notation import format_moment
from faulttree.changes import changes_before
from faulttree.compiled import compiled_for
from faulttree.engine.formulas import formulas_label
from faulttree.kinds import all_kinds
from faulttree.missions import Outcome
from faulttree.models import Run, StudyKind
from faulttree.reports.advice_rows import AdviceRow, advice_rows
from faulttree.reports.component_rows import ComponentRow, component_rows
from faulttree.reports.event_rows import CutSetRow, Event, EventRows
from faulttree.reports.over_time import OverTime
from faulttree.reports.repair_words import six_digits
from faulttree.reports.task_rows import TaskRow, task_rows
from faulttree.studies.figure_changes import Change
from faulttree.studies.maintenance.document import Network
from faulttree.studies.tree.notes import notes_on
from topaas.notation import format_apart, format_bound, format_number, format_probability, format_upper_bound


class RunReport:
    def __init__(self, run: Run) -> None:
        assert run.result_data is not None
        self.run, self.result, self.tree = run, run.result_data, compiled_for(run)
        self.mission: dict[str, Any] = self.result["mission"]
        self.top: dict[str, Any] = next(top for top in self.result["tops"] if top["name"] == self.mission["top"])
        self.other_tops = [top for top in self.result["tops"] if top is not self.top]
        self.outcome = Outcome(self.mission["probability"], run.study.target, self.top["exact"], run.per_year)
        self.kind = all_kinds()[run.study.kind]
        self._events = EventRows(self.tree, self.result["events"])

    @cached_property
    def further(self) -> Any:
        return self.kind.further(self)

    @property
    def kpi(self) -> str:
        """A supply network has a top for each KPI, and the mission's figures are of only this one."""
        source = self.tree.source
        tops = source.wiring.tops if isinstance(source, Network) else {}
        return next((name for name, top in tops.items() if top == self.top["name"]), "")

    @property
    def headline(self) -> str:
        return ": ".join(filter(None, (self.kpi, self.tree.source.headline)))

    @cached_property
    def warnings(self) -> list[str]:
        return [warning["message"] for warning in self.result["warnings"]]

    @property
    def cautions(self) -> Iterator[str]:
        if any(row.counts_as_one for row in self.tasks):
            yield _("One or more tasks count as 1: they are taken to fail for certain.")
        if any(row.doubts for row in self.components):
            yield _("Failure records are worse than the figures of one or more components: this is too optimistic.")
        messages = {
            "due": _("One or more tasks were assessed for another version of their module."),
            "contradicted": _("Observations contradict the figure of one or more tasks: this is too optimistic."),
            "illustration": _("One or more tasks are scored on an illustration. This is not for a safety case."),
        }
        yield from (
            message for flag, message in messages.items() if any(flag in row.figure.flags for row in self.tasks)
        )

    @cached_property
    def notes(self) -> list[str]:
        return [note.message for note in notes_on(self.tree)]

    @cached_property
    def tasks(self) -> list[TaskRow]:
        return task_rows(self.tree)

    @cached_property
    def components(self) -> list[ComponentRow]:
        return component_rows(self.tree)

    @cached_property
    def cut_sets(self) -> list[CutSetRow]:
        return self._events.cut_sets(self.top)

    @cached_property
    def single_points(self) -> list[Event]:
        return list(map(self._events.event, self.mission["single_points"]))

    @cached_property
    def importance(self) -> list[tuple[Event, dict[str, float]]]:
        return self._events.importance(self.top)

    @cached_property
    def advice(self) -> list[AdviceRow]:
        return advice_rows(self.mission, self.outcome, self.tree.figures.tasks)

    @cached_property
    def over_time(self) -> OverTime | None:
        """None for a model that counts per day: it has no failure rates and no mission time."""
        if self.run.study.per_day:
            return None
        return OverTime(self.top, self.mission, after_initiator=self.run.study.kind == StudyKind.EVENT_TREE)

    @property
    def formulas(self) -> str:
        """Empty for the default."""
        return formulas_label(self.result["formulas"]) if "formulas" in self.result else ""

    @property
    def default_figure(self) -> str:
        if "default_probability" not in self.top:
            return "–"
        return format_probability(self.mission["scale"] * self.top["default_probability"], 6)

    @property
    def exactness(self) -> str:
        if self.top["exact"] and self.formulas:
            return f"{self.formulas}: {format_probability(self.mission['probability'], 6)}"
        if self.top["exact"]:
            return _("Calculated exactly: %(p)s") % {"p": format_probability(self.mission["probability"], 6)}
        bounds = {
            end: format_bound(self.mission["scale"] * self.top[end], upper=end == "upper", digits=4)
            for end in ("lower", "upper")
        }
        return ". ".join(filter(None, (self.formulas, _("Not exact: between %(lower)s and %(upper)s") % bounds)))

    @property
    def share_basis(self) -> str:
        """Empty where there is no software, or no share."""
        without = self.mission["without_software"]
        if without is None or not any(origin.software for origin in self.tree.origins.values()):
            return ""
        return _("With faultless software: %(p)s") % {"p": format_probability(without)}

    @property
    def band(self) -> dict[str, float] | None:
        """None where no figure is uncertain."""
        band: dict[str, float] | None = self.top.get("uncertainty")
        if not band or math.isclose(band["percentile_5"], band["percentile_95"]):
            return None
        return {key: self.mission["scale"] * band[key] for key in ("percentile_5", "mean", "percentile_95")}

    @property
    def band_basis(self) -> str:
        if not self.band:
            return ""
        text = _("Mean %(mean)s.") % {"mean": format_probability(self.band["mean"])}
        if self.tasks:
            message = _("Each TOPAAS figure is the median of a lognormal with error factor %(factor)s.")
            text += " " + message % {"factor": format_number(self.tree.document.error_factor)}
        return text

    @property
    def cut_set_summary(self) -> str:
        orders = ", ".join(
            _("%(count)s of order %(order)s") % {"count": count, "order": order}
            for order, count in self.top["cut_sets_by_order"].items()
        )
        message = _("%(count)s in all (%(orders)s). The most probable are listed; those that cannot happen are not.")
        return message % {"count": self.top["cut_set_count"], "orders": orders or "–"}

    @property
    def facts(self) -> list[tuple[str, str]]:
        run, top, options = self.run, self.top, self.run.input_data["options"]
        facts = [
            (_("Started by"), f"{run.created_by.display_name}, {format_moment(run.created_at)}"),
            (_("Top event"), top["name"]),
            (_("Formulas"), self.formulas or formulas_label("default")),
            (_("Floor"), format_number(run.figures.floor)),
            (_("Draws"), _("%(samples)s, with seed %(seed)s") % options),
            (_("Product version"), f"TOPAAS {run.product_version}"),
        ]
        figures = [
            (_("Mission time, in hours"), self.result.get("mission_time")),
            (_("Rare-event sum"), self.mission["scale"] * top["rare_event"] if "rare_event" in top else None),
        ]
        facts += [(label, six_digits(float(value))) for label, value in figures if value is not None]
        for other in self.other_tops if self.tree.source is self.tree.document else ():
            facts.append(
                (_("Other top event"), f"{other['name']}: {Outcome(other['probability'], None, other['exact'])}")
            )
        return facts

    @cached_property
    def changes(self) -> list[Change]:
        return changes_before(self.run)

    @property
    def movement(self) -> str:
        """Since the previous run."""
        previous = self.run.previous
        if previous is None or previous.probability is None:
            return ""
        before, after = format_apart(previous.probability, self.mission["probability"])
        if previous.per_year or self.run.per_year:
            then = Outcome(previous.probability, None, bool(previous.exact), previous.per_year)
            message = _("The result was %(before)s in run %(number)s, and is %(after)s.")
            return message % {"number": previous.number, "before": then, "after": self.outcome}
        if previous.exact and self.top["exact"] and math.isclose(previous.probability, self.mission["probability"]):
            message = _("The probability is the same as in run %(number)s.")
        else:
            message = _("The probability went from %(before)s in run %(number)s to %(after)s.")
        if previous.version.data.get("formulas") != self.run.version.data.get("formulas"):
            message += " " + _("The two runs use different formulas.")
        before = before if previous.exact else format_upper_bound(previous.probability)
        after = after if self.top["exact"] else str(self.outcome)
        return message % {"number": previous.number, "before": before, "after": after}
