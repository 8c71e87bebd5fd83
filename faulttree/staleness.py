"""Whether a run still tells how its study stands. It is worked out when asked, so no change can slip past it."""

from collections.abc import Iterable

from django.db.models import F, OuterRef, Subquery

from faulttree.ledger import Ledger
from faulttree.models import Run, RunStatus, Study, Version
from faulttree.models.sealed import as_json, digest_of
from faulttree.studies.figures import Figures


def basis_of(version: Version, figures: Figures) -> str:
    return digest_of(version.content_digest + as_json(figures.essence(), sort_keys=True))


def current_versions(study_ids: Iterable[int]) -> dict[int, Version]:
    """By study, without their content."""
    versions = Version.objects.filter(study__in=set(study_ids), number=F("study__version_number"))
    return {version.study_id: version for version in versions.select_related("project").defer("content")}


def stale_runs(runs: Iterable[Run]) -> set[int]:
    """The ids of those that are stale."""
    runs = list(runs)
    versions = current_versions(run.study_id for run in runs)
    ledger = Ledger((version.project, version.uses) for version in versions.values())
    bases = {}
    for study, drafts in {(run.study_id, run.drafts) for run in runs}:
        version = versions[study]
        bases[study, drafts] = basis_of(version, ledger.figures(version.project, version.uses, drafts=drafts))
    return {run.pk for run in runs if run.basis != bases[run.study_id, run.drafts]}


def is_stale(run: Run) -> bool:
    return bool(stale_runs([run]))


def standing_runs(studies: Iterable[Study]) -> dict[int, Run]:
    """By study, the run that speaks for it: the last that is done, and one with drafts only if there is no other."""
    done = Run.objects.filter(study=OuterRef("pk"), status=RunStatus.DONE).order_by("drafts", "-number")
    ids = Study.objects.filter(pk__in=[study.pk for study in studies]).values(run=Subquery(done.values("pk")[:1]))
    return {run.study_id: run for run in Run.objects.filter(pk__in=ids).defer("inputs", "result")}
