"""Log the export, read the record at one moment, and render it."""

from assessments.dossier.assessment import assessment_section
from assessments.dossier.project import project_sections
from assessments.dossier.provenance import Provenance
from assessments.models import Assessment
from topaas.accounts.access import require_role
from topaas.accounts.models import Project, Role, User
from topaas.audit.snapshot import read_snapshot
from topaas.audit.writing import log_event, reread, service
from topaas.pdf.content import Document


def assessment_dossier(*, actor: User, assessment: Assessment) -> bytes:
    _log_export(actor, assessment)
    with read_snapshot():
        provenance = Provenance.now(actor)
        assessment = Assessment.objects.for_display().get(pk=assessment.pk)
        document = provenance.document(str(assessment), [assessment_section(assessment, provenance.blocks())])
    return _render(document)


def project_dossier(*, actor: User, project: Project) -> bytes:
    _log_export(actor, project)
    with read_snapshot():
        provenance = Provenance.now(actor)
        project = reread(project)
        document = provenance.document(project.name, project_sections(project, provenance.blocks()))
    return _render(document)


@service
def _log_export(actor: User, record: Assessment | Project) -> None:
    record = reread(record)
    require_role(actor, record.log_project_id or 0, Role.VIEWER)
    log_event(actor, "export.dossier", about=record)


def _render(document: Document) -> bytes:
    from topaas.pdf.rendering import render

    return render(document)
