"""Compare a scheme with what was observed in the user's projects, and refit it."""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from django.db.models import Count, QuerySet
from django.utils.translation import gettext as _

from assessments.calibration import plots
from assessments.calibration.cases import Sample, gather
from assessments.calibration.comparing import Agreement, compare
from assessments.calibration.factors import Influence, Spread, Tally, influence, spread_of, tallies
from assessments.calibration.reference import reference_pairs
from assessments.calibration.refit_report import RefitReport
from assessments.method.scheme_file import BUILTIN_FILE
from assessments.method.scheme_writing import scheme_data
from assessments.models import Assessment, Observation, Status, StoredScheme
from assessments.models.assessment import ASSESSMENT_IN_USE
from assessments.models.observation import OBSERVATION_IN_USE
from assessments.services import scheme_drafts, schemes
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.audit.writing import log_event, write_transaction
from topaas.errors import InvalidInputError
from topaas.history.shelves import Shelf, from_each, shelves
from topaas.plots import MEDIA_TYPES

T = TypeVar("T")
COMPARISONS = ("expert", "observed", "reference")
FACTOR_PLOTS = ("spread", "outcome")
MOST_CASES = 5000
MOST_SCORES = 200


@dataclass(frozen=True)
class Scope:
    """One scheme at a time: figures from different scores say nothing of either."""

    actor: User
    scheme: StoredScheme
    project: Project | None
    shelf_of: dict[int, Shelf]
    """Of the projects in it. A page of plots would otherwise read all their assessments for every plot."""

    @cached_property
    def sample(self) -> Sample:
        def work_out(projects: Collection[int]) -> dict[int, Sample]:
            return gather(Observation.objects.filter(OBSERVATION_IN_USE, project__in=projects), self.scheme.pk)

        return Sample.of_all(from_each(self.shelf_of, ("sample", self.scheme.pk), work_out))

    @cached_property
    def tally(self) -> Tally:
        def work_out(projects: Collection[int]) -> dict[int, Tally]:
            return tallies(_current(projects).filter(scheme=self.scheme), self.scheme.parsed.factors)

        return _added(from_each(self.shelf_of, ("tally", self.scheme.pk), work_out))

    @property
    def assessment_count(self) -> int:
        return _scheme_uses(self.shelf_of)[self.scheme.pk]

    @property
    def source(self) -> str:
        return f"{self.scheme} · {self.project or _('All your projects')}"


def scope_of(*, actor: User, project: int | None = None, scheme: int | None = None) -> Scope:
    """Without a scheme, it is the one that most of the current assessments use."""
    chosen = None if project is None else access.find(Project.objects.all(), actor, project)
    shelf_of = shelves(
        [chosen.pk] if chosen else access.visible(Project.objects.all(), actor).values_list("pk", flat=True)
    )
    if scheme is None:
        uses = _scheme_uses(shelf_of)
        scheme = max(sorted(uses), key=uses.__getitem__, default=None)
    stored = schemes.shipped_scheme(BUILTIN_FILE) if scheme is None else schemes.published_scheme(scheme)
    return Scope(actor, stored, chosen, shelf_of)


def agreement(scope: Scope, name: str) -> Agreement:
    return compare(reference_pairs() if name == "reference" else scope.sample.pairs(expert=name == "expert"))


def comparison_title(name: str) -> str:
    return {
        "expert": _("Model against expert"),
        "observed": _("Model against observation"),
        "reference": _("The report's 20 cases"),
    }[name]


def by_factor(scope: Scope) -> list[tuple[Spread, Influence]]:
    factors = scope.scheme.parsed.factors
    return [(spread_of(factor, scope.tally), influence(scope.sample.cases, factor.number)) for factor in factors]


def plot(scope: Scope, name: str, extension: str, factor: int | None = None) -> bytes:
    if name not in (*COMPARISONS, *FACTOR_PLOTS) or extension not in MEDIA_TYPES:
        raise access.not_found()
    if name in COMPARISONS:
        axis = _("Observed, −log₁₀ P") if name == "observed" else _("Expert, −log₁₀ P")
        source = _("TOPAAS report 2.0, Rijkswaterstaat, 2011") if name == "reference" else scope.source
        return plots.agreement_plot(agreement(scope, name), comparison_title(name), axis, source, extension)
    chosen = scope.scheme.parsed.by_number.get(factor or 0)
    if chosen is None:
        raise InvalidInputError({"factor": _("Give the number of one of the scheme's factors.")})
    if name == "spread":
        return plots.spread_plot(spread_of(chosen, scope.tally), scope.source, extension)
    return plots.influence_plot(influence(scope.sample.cases, chosen.number), chosen, scope.source, extension)


def refit_scheme(
    *, actor: User, scheme: int, project: int | None = None, draft_without_gain: bool = False
) -> RefitReport:
    """Not a `@service`: other writers must not wait for the calculation."""
    from assessments.calibration import fitting  # loads scipy

    access.require_admin(actor)
    scope = scope_of(actor=actor, project=project, scheme=scheme)
    _require_workable(scope)
    cases = [fitting.Case(one.module, one.options, *one.counts, one.estimates) for one in scope.sample.cases]
    result = fitting.refit(scope.scheme.parsed, cases)
    report, draft = RefitReport(scope.scheme.parsed, scope.sample, result), None
    # Everybody may come to read a scheme's notes, so those give the project's number, not its name.
    projects = _("project %(number)s") % {"number": scope.project.pk} if scope.project else _("all projects")
    heading = _("Refit of %(scheme)s on %(projects)s: %(verdict)s.")
    notes = [heading % {"scheme": scope.scheme, "projects": projects, "verdict": report.verdict}, *report.explanation]
    with write_transaction():
        if result.scheme and (result.verdict == "gain" or draft_without_gain):
            if result.verdict != "gain":
                notes.insert(1, _("This draft was made on request, although the refit showed no gain."))
            draft = scheme_drafts.create_draft(
                actor=actor, content=scheme_data(result.scheme), based_on=scope.scheme, notes="\n".join(notes)
            )
        log_event(actor, "calibration.refitted", about=scope.scheme, note="\n".join(notes))
    return replace(report, draft=draft)


def _require_workable(scope: Scope) -> None:
    from assessments.calibration.fitting.scores import Scores

    if (count := len(Scores(scope.scheme.parsed).unknowns)) > MOST_SCORES:
        message = _("This scheme has %(count)s scores to fit; a refit takes at most %(most)s.")
        raise InvalidInputError({"scheme": message % {"count": count, "most": MOST_SCORES}})
    if (count := len(scope.sample.cases)) > MOST_CASES:
        message = _("There are %(count)s cases; a refit takes at most %(most)s. Choose a project with fewer.")
        raise InvalidInputError({"project": message % {"count": count, "most": MOST_CASES}})


def _current(projects: Collection[int]) -> QuerySet[Assessment]:
    return Assessment.objects.filter(ASSESSMENT_IN_USE, status=Status.APPROVED, project__in=projects)


def _scheme_uses(shelf_of: dict[int, Shelf]) -> Counter[int]:
    def work_out(projects: Collection[int]) -> dict[int, Counter[int]]:
        uses: dict[int, Counter[int]] = defaultdict(Counter)
        for project, scheme, count in _current(projects).values_list("project_id", "scheme_id").annotate(Count("pk")):
            uses[project][scheme] = count
        return uses

    return _added(from_each(shelf_of, "scheme uses", work_out))


def _added(counters: list[Counter[T]]) -> Counter[T]:
    total = Counter[T]()
    for counter in counters:
        total.update(counter)
    return total
