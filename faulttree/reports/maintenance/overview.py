"""What the page of a model or a run, and the PDF, tell of every KPI."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, cast

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from faulttree.diagram.svg import svg_element
from faulttree.reports.maintenance import tables, words
from faulttree.reports.maintenance.links import Links
from faulttree.reports.maintenance.plot import FrontPlot
from faulttree.reports.tables import ResultTable
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.front import Plan
from faulttree.studies.maintenance.results import KpiResult, read_results

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport


class KpiReport:
    def __init__(self, result: KpiResult, run: int, anchor: str = "kpi", chosen: Plan | None = None) -> None:
        self.result, self.anchor, self.links = result, anchor, Links(run, result.kpi.name)
        self.title = _("Plans for “%(name)s”") % {"name": result.kpi.name}
        self.front_text = words.front_text(result.front)
        self.plot = FrontPlot(result, self.links, chosen)

    @property
    def svg(self) -> SafeString:
        label = _("Plot of the front, probability against cost. The table of plans has its figures.")
        return mark_safe(svg_element(self.plot.picture(clickable=True), label))

    @property
    def unmet_limits(self) -> list[str]:
        return [*words.shortfalls_today(self.result), *filter(None, map(words.reach_text, self.result.answers))]

    @property
    def gaps(self) -> list[str]:
        return list(filter(None, map(words.gap_explanation, self.result.answers)))

    @property
    def answers(self) -> ResultTable:
        return tables.answers_table(self.anchor, self.result)

    @property
    def answer_links(self) -> list[tuple[str, str]]:
        titles = {"budget": _("The plan for the budget"), "max_probability": _("The plan for the probability")}
        return [(titles[answer.question], self.links.answer(answer)) for answer in self.result.answers]

    @property
    def details(self) -> list[ResultTable]:
        changes = tables.changes_table(f"{self.anchor}-changes", self.result)
        ranking = tables.ranking_table(f"{self.anchor}-ranking", self.result)
        return [table for table in (changes, ranking) if table.rows]


@dataclass(frozen=True)
class Overview:
    run: int
    network: Network
    results: list[KpiResult]
    judged: str
    """The KPI of the run's headline."""

    @cached_property
    def kpis(self) -> list[KpiReport]:
        return [KpiReport(result, self.run, f"kpi-{number}") for number, result in enumerate(self.results, 1)]

    @property
    def left_out(self) -> list[str]:
        planned = {result.kpi.name for result in self.results}
        return [words.left_out_text(kpi.name) for kpi in self.network.kpis if kpi.name not in planned]

    @property
    def costs_text(self) -> str:
        return words.costs_text() if len(self.network.kpis) > 1 else ""

    @property
    def rest_text(self) -> str:
        message = _(
            "Software's share, the uncertainty band, and the evidence, cut sets and importance below are for "
            "“%(name)s” only, with today's plan."
        )
        return message % {"name": self.judged} if len(self.network.kpis) > 1 else ""

    @cached_property
    def conflicts(self) -> ResultTable:
        return tables.conflicts_table(self.results)


def further(report: "RunReport") -> Overview:
    network = cast(Network, report.tree.source)
    return Overview(report.run.pk, network, read_results(network, report.result["maintenance"]), report.kpi)
