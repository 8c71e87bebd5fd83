"""Save a questionnaire that others may be editing too."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from assessments.answers import with_changes
from assessments.method import Scheme
from assessments.models import Assessment
from assessments.questionnaire.fields import Edit, Fields, changes_from, fields_from
from assessments.questionnaire.merge import Merge, merge
from assessments.services.drafts import require_editable, store_answers
from topaas.accounts.models import User
from topaas.audit.writing import reread, service
from topaas.errors import InvalidInputError


@dataclass(frozen=True)
class Outcome:
    merge: Merge
    errors: dict[int, list[str]] = field(default_factory=dict)

    @property
    def saved(self) -> bool:
        return not self.errors and not self.merge.conflicts


@service
def save_questionnaire(*, actor: User, assessment: Assessment, edits: Mapping[str, Edit]) -> Outcome:
    """Merge the user's edits into what is stored. Only fields that conflict or are invalid are held back."""
    # An assessment keeps its scheme, which is large to fetch at every click.
    stored_scheme, assessment = assessment.scheme, reread(assessment)
    assessment.scheme, scheme = stored_scheme, stored_scheme.parsed
    require_editable(actor, assessment)
    stored = fields_from(scheme, assessment.answers)
    merged = merge(edits, stored)
    offered = {name: value for name, value in merged.unsaved.items() if name not in merged.conflicts}
    accepted = _valid_part(scheme, stored, offered)
    store_answers(actor, assessment, changes_from(scheme, stored | accepted))
    return Outcome(merged.after_saving(accepted), _errors(scheme, merged.values))


def _valid_part(scheme: Scheme, stored: Fields, offered: Fields) -> Fields:
    if not _errors(scheme, stored | offered):
        return offered
    accepted: Fields = {}
    for name, value in offered.items():
        if not _errors(scheme, stored | accepted | {name: value}):
            accepted[name] = value
    return accepted


def _errors(scheme: Scheme, fields: Fields) -> dict[int, list[str]]:
    try:
        with_changes(scheme, {}, changes_from(scheme, fields))
    except InvalidInputError as error:
        return {int(path.removeprefix("answers.")): texts for path, texts in error.errors.items()}
    return {}
