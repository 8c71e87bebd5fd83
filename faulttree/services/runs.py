"""Ask for a run, or call it off. `faulttree.worker` does the rest."""

from collections.abc import Mapping
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from faulttree.ledger import current_figures
from faulttree.models import Run, RunStatus, Study
from faulttree.models.sealed import sealed
from faulttree.staleness import basis_of
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.options import read_options
from faulttree.worker.queue import enqueue
from topaas import __version__
from topaas.accounts.access import require_role, require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, WrongStateError


@service
def start_run(
    *,
    actor: User,
    study: Study,
    drafts: bool = False,
    options: Mapping[str, Any] | None = None,
    edition: int | None = None,
) -> Run:
    study = reread(study)
    require_writable(actor, study, Role.ASSESSOR)
    require_edition(study, edition)
    chosen = read_options(options or {})
    version = study.current_version()
    figures = current_figures(study.project, version.uses, drafts=drafts)
    document = read_study(study.kind, version.data)
    if obstacles := check_study(document, figures).obstacles:
        raise InvalidInputError({"nodes": [str(obstacle) for obstacle in obstacles]})
    last = study.runs.order_by("number").only("study", "number").last()
    earlier = study.runs.filter(status=RunStatus.DONE).order_by("number").only("study")
    run = Run(
        project=study.project,
        study=study,
        version=version,
        number=last.number + 1 if last else 1,
        # A claim is set beside the previous claim, not beside somebody's trial with drafts.
        previous=(earlier if drafts else earlier.filter(drafts=False)).last(),
        created_by=actor,
        drafts=drafts,
        doubtful=figures.doubtful,
        per_year=document.per_year,
        formulas=document.formulas,
        basis=basis_of(version, figures),
        product_version=__version__,
        **sealed("inputs", {"figures": figures.as_data(), "options": chosen.as_data()}),
    )
    create_record(actor, "run.queued", run)
    enqueue(run)
    return run


@service
def cancel_run(*, actor: User, run: Run) -> Run:
    """A worker that is at it notices, and ends its child."""
    run = reread(run)
    require_role(actor, run.project_id, Role.ASSESSOR)
    if not run.unfinished:
        raise WrongStateError(_("This run has already ended."))
    return change_record(actor, "run.cancelled", run, {"status": RunStatus.CANCELLED, "finished_at": timezone.now()})
