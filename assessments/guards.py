"""What the database itself refuses, whoever asks."""

from assessments.models.assessment import ENDED, FROZEN
from topaas.audit.triggers import Guard, never_removed

_ASSESSMENTS, _ATTACHMENTS = "assessments_assessment", "assessments_attachment"
_FIXED_COLUMNS = (
    *("id", "project_id", "task_id", "revision", "scheme_id", "module_version", "authors", "submitted_by_id"),
    *("answers", "stored_result", "log10_probability", "complete", "archived_at"),
    *("created_at", "created_by_id", "copied_from_id"),
)


def _among(statuses: tuple[str, ...]) -> str:
    return "IN ({})".format(", ".join(f"'{status}'" for status in statuses))


def _belongs_to_frozen(row: str) -> str:
    return f"EXISTS (SELECT 1 FROM {_ASSESSMENTS} WHERE id = {row}.assessment_id AND status {_among(FROZEN)})"


_CONTENT_CHANGES = " OR ".join(f"NEW.{column} IS DISTINCT FROM OLD.{column}" for column in _FIXED_COLUMNS)
_STATUS_GOES_BACK = f"NEW.status <> OLD.status AND NOT (OLD.status = 'approved' AND NEW.status {_among(ENDED)})"
# SQLite's UPDATE OR REPLACE removes the row that it collides with.
_DISPLACES = (
    f"EXISTS (SELECT 1 FROM {_ASSESSMENTS} WHERE id <> OLD.id AND (id = NEW.id OR task_id = NEW.task_id"
    " AND (revision = NEW.revision OR status = 'approved' AND NEW.status = 'approved')))"
)
_APPROVED = "An approved assessment never changes"
_EVIDENCE = "Evidence is never deleted, and is fixed once approved"

GUARDS = [
    Guard(
        _ASSESSMENTS,
        "UPDATE",
        _APPROVED,
        f"OLD.status {_among(FROZEN)} AND ({_CONTENT_CHANGES} OR {_STATUS_GOES_BACK}) OR {_DISPLACES}",
    ),
    *never_removed(_ASSESSMENTS, "An assessment is archived, never deleted"),
    Guard(_ATTACHMENTS, "UPDATE", _EVIDENCE, f"{_belongs_to_frozen('OLD')} OR {_belongs_to_frozen('NEW')}"),
    *never_removed(_ATTACHMENTS, _EVIDENCE, refuse_insert=_belongs_to_frozen("NEW")),
    *(
        guard
        for table, message in [
            ("assessments_reviewstep", "A review step never changes"),
            ("assessments_storedscheme", "A stored scheme never changes"),
        ]
        for guard in (Guard(table, "UPDATE", message), *never_removed(table, message))
    ),
]
