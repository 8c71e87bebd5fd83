"""The diagram of a version, of a run, or of content that is not saved."""

from collections.abc import Callable
from typing import Any

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from faulttree.diagram.svg import svg_file
from faulttree.diagram.tree.diagram import TreeDiagram
from faulttree.diagram.tree.facts import Address
from faulttree.ledger import current_figures
from faulttree.models import Run, RunStatus, Study, Version
from faulttree.services.trees import compiled_for, compiled_now
from faulttree.staleness import is_stale
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.reading import read_tree
from topaas.accounts.access import require_role, require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import log_event
from topaas.errors import WrongStateError


def _page_of(route: str, pk: int) -> str:
    return reverse(route, args=[pk])


def diagram_of(source: Version | Run, address: Address = _page_of) -> TreeDiagram:
    if isinstance(source, Run):
        return TreeDiagram(compiled_for(source), source.result_data, address=address)
    return TreeDiagram(compiled_now(source), address=address)


def require_result(source: Version | Run) -> None:
    if isinstance(source, Run) and source.status != RunStatus.DONE:
        raise WrongStateError(_("This run has no result to draw."))


def preview_diagram(*, actor: User, study: Study, content: Any) -> TreeDiagram:
    """Stores nothing."""
    require_writable(actor, study, Role.ASSESSOR)
    document = read_tree(content)
    return TreeDiagram(check_tree(document, current_figures(study.project, document.uses)))


def export_diagram(*, actor: User, source: Version | Run, absolute: Callable[[str], str]) -> bytes:
    """`absolute` makes a path into an address that also works from a file."""
    require_role(actor, source.project_id, Role.VIEWER)
    require_result(source)
    diagram = diagram_of(source, lambda route, pk: absolute(_page_of(route, pk)))
    study = source.study
    poster = diagram.poster(study.name, f"{study.project.name}. {source_text(source)}", warnings_on(source))
    content = svg_file(poster, study.name)
    kind = "run" if isinstance(source, Run) else "version"
    log_event(actor, "export.study", about=study, note=f"SVG, {kind} {source.number}")
    return content


def source_text(source: Version | Run) -> str:
    if isinstance(source, Run):
        facts = {"run": source.number, "version": source.version.number, "date": timezone.localdate(source.created_at)}
        return _("Run %(run)s of version %(version)s, with the figures of %(date)s.") % facts
    facts = {"version": source.number, "date": timezone.localdate()}
    return _("Version %(version)s, with the figures of %(date)s.") % facts


def warnings_on(source: Version | Run) -> list[str]:
    warnings = []
    if isinstance(source, Run) and source.drafts:
        warnings.append(_("Provisional: this run uses drafts."))
    if isinstance(source, Run) and is_stale(source):
        warnings.append(_("Stale: the tree or its figures have changed since this run."))
    return warnings
