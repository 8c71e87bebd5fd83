"""What a component's failure records say, and where that is at odds with its figures."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property

from django.utils.translation import gettext as _

from faulttree.engine.component_checks import LARGEST_EXPOSURE
from faulttree.engine.components import failure_rate
from faulttree.models import FailureKind, FailureRecord, LibraryComponent
from faulttree.studies.reliability.records import DEFAULT_CONFIDENCE, Estimate, Observed, estimate
from faulttree.studies.reliability.rounding import rounded

OBSERVED = tuple(field.name for field in fields(Observed))


def observed(record: FailureRecord) -> Observed:
    return Observed(**{name: getattr(record, name) for name in OBSERVED})


def _found_by_tests() -> str:
    return _(
        "These records are of failures that a test found, but this component's count as noticed at once. "
        "That is far too optimistic. Make it a hidden failure, or correct the records."
    )


@dataclass(frozen=True)
class Evidence:
    component: LibraryComponent
    confidence: float = DEFAULT_CONFIDENCE

    @cached_property
    def records(self) -> list[FailureRecord]:
        """From `all()`, so that a list can prefetch them."""
        stored = self.component.failure_records.all() if self.component.pk else []
        return sorted((one for one in stored if not one.archived), key=lambda one: one.pk)

    @cached_property
    def estimate(self) -> Estimate | None:
        return estimate(list(map(observed, self.records)), self.confidence) if self.records else None

    @property
    def obstacle(self) -> str:
        """Why the MTBF cannot be adopted, if it cannot."""
        if not self.records:
            return _("This component has no failure records.")
        if failure_rate(self.component.failure) is None:
            return _("Records give a constant failure rate, and this component is not described by one.")
        if self.component.kind == FailureKind.HIDDEN and not all(record.test_interval for record in self.records):
            return _("This component's failures are hidden, so every record needs its test interval.")
        return _found_by_tests() if self._are_of_hidden_failures else ""

    @property
    def _are_of_hidden_failures(self) -> bool:
        return self.component.kind == FailureKind.REVEALED and any(record.test_interval for record in self.records)

    @property
    def doubts(self) -> tuple[str, ...]:
        """The codes of the warnings that say that the component's figures are too good."""
        return tuple(warning["code"] for warning in self.warnings if warning["code"] != "formula_out_of_range")

    @property
    def warnings(self) -> list[dict[str, str]]:
        found = self._warnings(self.estimate) if self.estimate else ()
        return [{"code": code, "message": message} for code, message in found]

    def _warnings(self, found: Estimate) -> Iterator[tuple[str, str]]:
        component, rate = self.component, failure_rate(self.component.failure)
        if rate is not None and found.mtbf_high and rate * found.mtbf_high < 1:
            yield "contradicted", _("The failure records show more failures than this component's MTBF can explain.")
        elif component.mtbf_adopted and found.mtbf and (component.mtbf or 0) > found.mtbf * (1 + 1e-9):
            yield "outdated", _("The failure records now give a lower MTBF than the one that was taken from them.")
        if self._are_of_hidden_failures:
            yield "found_by_tests", _found_by_tests()
        if component.repair_time is not None and (found.repair_time or 0) > component.repair_time * (1 + 1e-9):
            message = _("The recorded repairs took %(hours)s hours on average, more than this component's repair time.")
            yield "slower_repair", message % {"hours": rounded(found.repair_time or 0, digits=4)}
        if found.mtbf and max(record.test_interval or 0 for record in self.records) > LARGEST_EXPOSURE * found.mtbf:
            message = _(
                "Many tests found a failure. Such failures lay unnoticed for more than half an interval, "
                "so the MTBF and availability from these records are too high."
            )
            yield "formula_out_of_range", message
