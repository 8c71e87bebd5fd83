"""The addresses of one KPI's plans."""

from dataclasses import dataclass
from functools import cached_property
from urllib.parse import urlencode

from django.urls import reverse

from faulttree.studies.maintenance.front import Answer

CURRENT = "current"
"""Today's plan, in place of the number of a plan on the front."""


@dataclass(frozen=True)
class Links:
    run: int
    kpi: str

    @cached_property
    def page(self) -> str:
        return f"{reverse('run-plans', args=[self.run])}?{urlencode({'kpi': self.kpi})}"

    def plan(self, number: int | str) -> str:
        return f"{self.page}&plan={number}"

    def answer(self, answer: Answer) -> str:
        # With an exponent, so that 123.456 cannot be taken for thousands.
        limit = repr(float(answer.limit))
        return f"{self.page}&{urlencode([(answer.question, limit if 'e' in limit else f'{limit}e0')])}"
