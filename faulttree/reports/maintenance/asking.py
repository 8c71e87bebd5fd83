"""Which plan of a run somebody asks for: one of the front, today's, or the answer to a limit of their own."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from faulttree.reports.maintenance.links import CURRENT
from faulttree.reports.maintenance.words import left_out_text
from faulttree.studies.fields import Fields, as_amount, as_probability, as_text, one_of
from faulttree.studies.maintenance.document import Network
from faulttree.studies.maintenance.front import Answer, Plan, Question
from faulttree.studies.maintenance.results import KpiResult
from topaas.errors import InvalidInputError

# As our own pages print an amount, and as people paste it.
_EUROS = re.compile(r"€?\s*(\d{1,3}(\s\d{3})+([.,]\d\d?)?|\S+)")


@dataclass(frozen=True)
class Chosen:
    result: KpiResult
    plan: Plan
    answer: Answer | None = None

    @property
    def number(self) -> int | None:
        """Its place on the front, from 1. Today's plan need not be on it."""
        plans = enumerate(self.result.front.plans, 1)
        return next((number for number, plan in plans if plan.choices == self.plan.choices), None)


def _as_budget(text: Any) -> float:
    found = _EUROS.fullmatch(str(text))
    return as_amount("".join(found[1].split()) if found else text)


LIMITS: Mapping[Question, Callable[[Any], float]] = {"budget": _as_budget, "max_probability": as_probability}
WAYS = ("plan", *LIMITS)


def find_result(network: Network, results: Sequence[KpiResult], name: str) -> KpiResult:
    """The only KPI needs no name."""
    names = [kpi.name for kpi in network.kpis]
    fields = Fields({"kpi": name or (names[0] if len(names) == 1 else "")})
    name = fields.required("kpi", one_of(*names), "")
    fields.raise_errors()
    if found := next((result for result in results if result.kpi.name == name), None):
        return found
    raise InvalidInputError({"kpi": left_out_text(name)})


def choose(result: KpiResult, query: Mapping[str, str]) -> Chosen:
    """Raises InvalidInputError by field."""
    ways = [way for way in WAYS if way in query]
    if len(ways) != 1:
        message = _("Give exactly one of: %(choices)s.") % {"choices": ", ".join(WAYS)}
        raise InvalidInputError(dict.fromkeys(ways or WAYS[:1], message))
    try:
        for question, convert in LIMITS.items():
            if question in query:
                answer = result.front.answer(question, convert(as_text(query[question])))
                return Chosen(result, answer.plan, answer)
        return Chosen(result, _numbered(result, query["plan"]))
    except ValueError as error:
        raise InvalidInputError({ways[0]: str(error)}) from None


def _numbered(result: KpiResult, text: str) -> Plan:
    plans = {str(number): plan for number, plan in enumerate(result.front.plans, 1)} | {CURRENT: result.current}
    if text not in plans:
        message = _("Give the number of a plan, from 1 to %(count)s, or “current”.")
        raise ValueError(message % {"count": len(result.front.plans)})
    return plans[text]
