"""One plan beside today's."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from faulttree.reports.maintenance import tables, words
from faulttree.reports.maintenance.asking import Chosen
from faulttree.reports.tables import ResultTable
from faulttree.studies.maintenance.document import Network
from faulttree.studies.naming import listed


@dataclass(frozen=True)
class PlanReport:
    network: Network
    chosen: Chosen

    @property
    def is_current(self) -> bool:
        return self.chosen.plan.choices == self.chosen.result.current.choices

    @property
    def title(self) -> str:
        if answer := self.chosen.answer:
            todays = answer.limit in (self.chosen.result.current.cost, self.chosen.result.current.probability)
            values = {"title": words.answer_title(answer), "limit": words.limit_text(answer, stands_in=todays)}
            return _("%(title)s (limit %(limit)s)") % values
        if self.is_current:
            return _("Today's plan")
        place = {"number": self.chosen.number, "count": len(self.chosen.result.front.plans)}
        return _("Plan %(number)s of %(count)s") % place

    @property
    def proof(self) -> str:
        return words.proof_text(self.chosen.answer) if self.chosen.answer else ""

    @property
    def cautions(self) -> list[str]:
        answer = self.chosen.answer
        about_answer = (words.reach_text(answer), words.gap_explanation(answer)) if answer else ()
        return [*filter(None, about_answer), *self._harm_to_others()]

    @property
    def comparison(self) -> ResultTable:
        others = [] if self.is_current else [(_("This plan"), self.chosen.plan)]
        return tables.comparison("plan", self.chosen.result, others)

    @property
    def differences(self) -> ResultTable:
        return tables.differences_table(self.chosen.result, self.chosen.plan)

    @property
    def lines(self) -> ResultTable:
        return tables.lines_table(self.chosen.result, self.chosen.plan)

    def _harm_to_others(self) -> Iterator[str]:
        """What one KPI can spare, another may depend on."""
        result = self.chosen.result
        weakened = [
            one.name
            for one, choice in zip(result.scope.maintained, self.chosen.plan.choices, strict=True)
            if one.strategies[choice].mtbf < one.strategies[one.current].mtbf
        ]
        message = _("“%(kpi)s” also relies on what this plan lets fail more often than today: %(names)s.")
        for scope in self.network.scopes:
            if scope.kpi != result.kpi and (names := [name for name in weakened if name in scope.components]):
                yield message % {"kpi": scope.kpi.name, "names": listed(names)}
