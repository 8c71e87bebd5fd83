"""Where missions stand against their targets."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from django.db.models import QuerySet
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from assessments.models import Task
from faulttree.ledger import Ledger
from faulttree.models import Run, Study, Version
from faulttree.staleness import current_versions, stale_runs, standing_runs
from topaas.accounts.models import Project
from topaas.notation import format_apart, format_probability, format_upper_bound

Verdict = Literal["met", "missed", "undecided"]


@dataclass(frozen=True)
class Outcome:
    """A probability beside a target."""

    probability: float
    target: float | None
    exact: bool = True
    per_year: bool = False
    per_day: bool = False

    @property
    def verdict(self) -> Verdict | None:
        if self.target is None:
            return None
        if self.probability <= self.target or math.isclose(self.probability, self.target, rel_tol=1e-12):
            return "met"
        return "missed" if self.exact else "undecided"

    @property
    def verdict_text(self) -> str:
        words = {"met": _("Meets the target"), "missed": _("Over the target"), "undecided": _("May be over the target")}
        return words[self.verdict] if self.verdict else ""

    def __str__(self) -> str:
        return self.with_unit(self.figure)

    def with_unit(self, figure: str) -> str:
        if self.per_day:
            return _("%(figure)s per day") % {"figure": figure}
        return _("%(figure)s per year") % {"figure": figure} if self.per_year else figure

    @property
    def figure(self) -> str:
        """With enough digits that a figure over the target does not read as equal to it."""
        if not self.exact:
            return format_upper_bound(self.probability)
        if self.target and self.verdict != "met":
            return format_apart(self.probability, self.target)[0]
        return format_probability(self.probability)


@dataclass(frozen=True)
class Standing:
    study: Study
    run: Run | None
    stale: bool

    @property
    def outcome(self) -> Outcome | None:
        if self.run is None or self.run.probability is None:
            return None
        exact = bool(self.run.exact)
        return Outcome(self.run.probability, self.study.target, exact, self.run.per_year, self.study.per_day)

    @property
    def reliable(self) -> bool:
        return self.run is not None and not (self.stale or self.run.drafts or self.run.doubtful)

    @property
    def verdict(self) -> Verdict | None:
        """Only a current run on approved, undisputed figures can meet a target."""
        verdict = self.outcome.verdict if self.outcome else None
        return "undecided" if verdict == "met" and not self.reliable else verdict


def standings(studies: Iterable[Study]) -> list[Standing]:
    studies = list(studies)
    runs = standing_runs(studies)
    stale = stale_runs(runs.values())
    return [Standing(study, run := runs.get(study.pk), run is not None and run.pk in stale) for study in studies]


def studies_in(project: Project) -> QuerySet[Study]:
    return project.studies.filter(archived_at=None).order_by(Lower("name"), "pk")


def studies_using(task: Task) -> list[tuple[Study, Version]]:
    """Each with its current version. A task is also used where it is another's library."""
    studies = list(studies_in(task.project))
    versions = current_versions(study.pk for study in studies)
    ledger = Ledger((task.project, version.uses) for version in versions.values())
    pairs = ((study, versions[study.pk]) for study in studies)
    return [pair for pair in pairs if task.pk in ledger.figures(task.project, pair[1].uses).tasks]
