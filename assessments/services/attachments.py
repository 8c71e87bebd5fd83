"""Evidence files."""

from typing import IO, Any

from django.conf import settings
from django.core.files import File
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.models import Assessment, Attachment
from assessments.services.drafts import require_editable, with_author
from topaas.accounts.access import require_role
from topaas.accounts.models import Role, User
from topaas.audit import files
from topaas.audit.writing import change_record, create_record, reread, service
from topaas.errors import InvalidInputError, WrongStateError


@service
def attach(*, actor: User, assessment: Assessment, factor: int, file: File[Any]) -> Attachment:
    assessment = reread(assessment)
    require_editable(actor, assessment)
    if factor not in assessment.scheme.parsed.by_number:
        raise InvalidInputError({"factor": _("The scheme has no factor %(factor)s.") % {"factor": factor}})
    if not 0 < file.size <= settings.EVIDENCE_MAX_MB * 2**20:
        message = _("The file must not be empty or larger than %(limit)s MB.")
        raise InvalidInputError({"file": message % {"limit": settings.EVIDENCE_MAX_MB}})
    digest = files.digest_of(file)
    if assessment.attachments.filter(factor=factor, sha256=digest, archived_at=None).exists():
        raise InvalidInputError({"file": _("This file is already attached to this factor.")})
    _note_author(actor, assessment)
    attachment = Attachment(
        project=assessment.project,
        assessment=assessment,
        factor=factor,
        name=file.name or "",
        sha256=digest,
        size=file.size,
        uploaded_by=actor,
    )
    create_record(actor, "attachment.added", attachment)
    # Last, so that a refusal leaves no file behind.
    files.store(file)
    return attachment


@service
def detach(*, actor: User, attachment: Attachment) -> None:
    """The file itself stays, since the log names it."""
    attachment = reread(attachment)
    require_editable(actor, attachment.assessment)
    if attachment.archived:
        raise WrongStateError(_("This file has already been removed."))
    _note_author(actor, attachment.assessment)
    change_record(actor, "attachment.removed", attachment, {"archived_at": timezone.now()})


def open_attachment(*, actor: User, attachment: Attachment) -> IO[bytes]:
    require_role(actor, attachment.project_id, Role.VIEWER)
    if not files.is_intact(attachment.sha256):
        raise WrongStateError(_("The stored file is missing or damaged. Ask an administrator to restore it."))
    return files.open_stored(attachment.sha256)


def _note_author(actor: User, assessment: Assessment) -> None:
    change_record(actor, "assessment.author_added", assessment, {"authors": with_author(assessment.authors, actor)})
