"""Whether a run still tells how its study stands. It is worked out from the records, and never stored."""

from collections.abc import Iterable

from django.db.models import F, OuterRef, Subquery

from faulttree.ledger import Ledger
from faulttree.models import Run, RunStatus, Study, Version
from faulttree.models.sealed import as_json, digest_of
from faulttree.studies.figures import Figures
from topaas.history.shelves import shelves


def basis_of(version: Version, figures: Figures) -> str:
    return digest_of(version.content_digest + as_json(figures.essence(), sort_keys=True))


def current_versions(study_ids: Iterable[int]) -> dict[int, Version]:
    """By study, without their content."""
    versions = Version.objects.filter(study__in=set(study_ids), number=F("study__version_number"))
    return {version.study_id: version for version in versions.select_related("project").defer("content")}


def stale_runs(runs: Iterable[Run]) -> set[int]:
    """The ids of those that are stale."""
    runs = list(runs)
    shelf_of = shelves(run.project_id for run in runs)
    unknown = {_key(run): run for run in runs if _key(run) not in shelf_of[run.project_id]}
    if unknown:
        versions = current_versions(run.study_id for run in unknown.values())
        ledger = Ledger((version.project, version.uses) for version in versions.values())
        for key, run in unknown.items():
            version = versions[run.study_id]
            figures = ledger.figures(version.project, version.uses, drafts=run.drafts)
            shelf_of[run.project_id][key] = basis_of(version, figures)
    return {run.pk for run in runs if run.basis != shelf_of[run.project_id][_key(run)]}


def _key(run: Run) -> tuple[str, int, bool]:
    return "basis", run.study_id, run.drafts


def is_stale(run: Run) -> bool:
    return bool(stale_runs([run]))


def standing_runs(studies: Iterable[Study]) -> dict[int, Run]:
    """By study, the run that speaks for it: the last that is done, and one with drafts only if there is no other."""
    done = Run.objects.filter(study=OuterRef("pk"), status=RunStatus.DONE).order_by("drafts", "-number")
    ids = Study.objects.filter(pk__in=[study.pk for study in studies]).values(run=Subquery(done.values("pk")[:1]))
    return {run.study_id: run for run in Run.objects.filter(pk__in=ids).defer("inputs", "result")}
