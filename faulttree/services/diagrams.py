"""The diagram of a version, of a run, or of content that is not saved."""

from collections.abc import Callable
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from faulttree.compiled import compiled_for, compiled_now
from faulttree.diagram.base import Address, Diagram
from faulttree.diagram.svg import svg_file
from faulttree.kinds import all_kinds
from faulttree.ledger import current_figures
from faulttree.models import Run, RunStatus, Study, StudyKind, Version
from faulttree.staleness import is_stale
from faulttree.studies.kinds import check_study, read_study
from topaas.accounts.access import require_role, require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import log_event
from topaas.errors import WrongStateError


def _page_of(route: str, pk: int) -> str:
    return reverse(route, args=[pk])


def diagram_of(source: Version | Run, address: Address = _page_of, *, as_tree: bool = False) -> Diagram:
    """`as_tree` gives the equivalent fault tree."""
    diagram = all_kinds()[StudyKind.TREE if as_tree else source.study.kind].diagram
    if isinstance(source, Run):
        return diagram(compiled_for(source), source.result_data, address=address)
    return diagram(compiled_now(source), address=address)


def require_result(source: Version | Run) -> None:
    if isinstance(source, Run) and source.status != RunStatus.DONE:
        raise WrongStateError(_("This run has no result to draw."))


def preview_diagram(*, actor: User, study: Study, content: Any) -> Diagram:
    """Stores nothing."""
    require_writable(actor, study, Role.ASSESSOR)
    document = read_study(study.kind, content)
    return all_kinds()[study.kind].diagram(check_study(document, current_figures(study.project, document.uses)))


def export_diagram(
    *, actor: User, source: Version | Run, absolute: Callable[[str], str], as_tree: bool = False
) -> bytes:
    """`absolute` makes a path into an address that also works from a file."""
    require_role(actor, source.project_id, Role.VIEWER)
    require_result(source)
    diagram = diagram_of(source, lambda route, pk: absolute(_page_of(route, pk)), as_tree=as_tree)
    study = source.study
    poster = diagram.poster(study.name, f"{study.project.name}. {source_text(source)}", warnings_on(source))
    content = svg_file(poster, study.name)
    kind = "run" if isinstance(source, Run) else "version"
    log_event(actor, "export.study", about=study, note=f"SVG, {kind} {source.number}")
    return content


def source_text(source: Version | Run) -> str:
    if isinstance(source, Run):
        facts = {"run": source.number, "version": source.version.number, "date": timezone.localdate(source.created_at)}
        text = _("Run %(run)s of version %(version)s, with the figures of %(date)s.") % facts
        return f"{text} {source.formulas_text}".rstrip()
    facts = {"version": source.number, "date": timezone.localdate()}
    return _("Version %(version)s, with the figures of %(date)s.") % facts


def warnings_on(source: Version | Run) -> list[str]:
    warnings = []
    if isinstance(source, Run) and source.drafts:
        warnings.append(_("Provisional: this run uses drafts."))
    if isinstance(source, Run) and source.doubtful:
        warnings.append(_("In doubt: a figure in this run is contradicted, or from the illustration."))
    if isinstance(source, Run) and is_stale(source):
        warnings.append(_("Stale: the model or its figures have changed since this run."))
    return warnings
