"""Save a questionnaire that others may be editing too."""

from dataclasses import dataclass, field

from assessments.answers import with_changes
from assessments.models import Assessment
from assessments.questionnaire.fields import Fields, changes_from, fields_from
from assessments.questionnaire.merge import Merge, merge
from assessments.services.drafts import change_answers, require_editable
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
def save_questionnaire(*, actor: User, assessment: Assessment, base: Fields, mine: Fields) -> Outcome:
    """Merge the user's edits into what is stored. With a conflict or an invalid answer, nothing is stored."""
    assessment = reread(assessment)
    require_editable(actor, assessment)
    scheme = assessment.scheme.parsed
    merged = merge(base=base, mine=mine, theirs=fields_from(scheme, assessment.answers))
    changes = changes_from(scheme, merged.values)
    try:
        with_changes(scheme, {}, changes)
    except InvalidInputError as error:
        return Outcome(merged, {int(path.removeprefix("answers.")): texts for path, texts in error.errors.items()})
    if merged.conflicts:
        return Outcome(merged)
    change_answers(actor=actor, assessment=assessment, answers=changes)
    return Outcome(merged.once_saved())
