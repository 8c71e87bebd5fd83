"""Store a study and its versions."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from faulttree.ledger import current_figures
from faulttree.models import Study, StudyKind, Version
from faulttree.models.sealed import sealed
from faulttree.studies.kinds import check_study, read_study
from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role, User
from topaas.accounts.services.archiving import require_free_name
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError


@service
def create_study(
    *, actor: User, project: Project, kind: StudyKind, content: Mapping[str, Any], comment: str = "", **fields: Any
) -> Study:
    """`fields` are name, description and target."""
    study = Study(project=reread(project), kind=kind, **fields)
    require_writable(actor, study.project, Role.ASSESSOR)
    require_free_name(actor, study, study.name)
    _check_target(study, fields)
    version = _checked_version(study, content)
    create_record(actor, "study.created", study)
    _store(actor, study, version, comment)
    return study


@service
def update_study(
    *,
    actor: User,
    study: Study,
    edition: int | None = None,
    content: Mapping[str, Any] | None = None,
    comment: str = "",
    **changes: Any,
) -> Study:
    """Content that differs from the current version's becomes the next version."""
    study = reread(study)
    require_writable(actor, study, Role.ASSESSOR)
    require_edition(study, edition)
    require_free_name(actor, study, changes.get("name", study.name))
    _check_target(study, changes)
    version = None if content is None else _checked_version(study, content)
    if version is None or version.content_digest == study.current_version().content_digest:
        return change_record(actor, "study.changed", study, changes)
    change_record(actor, "study.changed", study, {**changes, "version_number": study.version_number + 1})
    _store(actor, study, version, comment)
    return study


@service
def restore_version(*, actor: User, version: Version, edition: int | None = None, comment: str = "") -> Study:
    """Saves it again as the next version, so that nothing is lost."""
    comment = comment or _("Restored from version %(number)s") % {"number": version.number}
    return update_study(actor=actor, study=version.study, edition=edition, content=version.data, comment=comment)


def _checked_version(study: Study, content: Mapping[str, Any]) -> Version:
    document = read_study(study.kind, content)
    check_study(document, current_figures(study.project, document.uses))
    return Version(
        task_ids=sorted(document.uses.tasks),
        component_ids=sorted(document.uses.components),
        study_ids=sorted(document.uses.studies),
        **sealed("content", document.as_data()),
    )


def _store(actor: User, study: Study, version: Version, comment: str) -> None:
    version.project, version.study, version.number = study.project, study, study.version_number
    version.created_by, version.comment = actor, comment
    create_record(actor, "study.version_saved", version)


def _check_target(study: Study, fields: Mapping[str, Any]) -> None:
    target, may_be_frequency = fields.get("target"), study.kind == StudyKind.EVENT_TREE
    if target is not None and not (target > 0 and (target <= 1 or may_be_frequency)):
        raise InvalidInputError({"target": _("A target is a probability above 0, and at most 1.")})
