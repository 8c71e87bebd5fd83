"""What approving an assessment would do to the missions that use its task."""

from dataclasses import dataclass
from typing import Any

from assessments.models import Assessment
from faulttree.ledger import Ledger
from faulttree.missions import Outcome, studies_using
from faulttree.models import Study
from faulttree.worker.child import work_out
from topaas.accounts.access import require_role
from topaas.accounts.models import Role, User
from topaas.errors import TopaasError
from topaas.multilingual import in_current_language
from topaas.notation import format_amount, format_apart

SECONDS = 8
"""For all missions together: somebody is waiting for a page."""


@dataclass(frozen=True)
class Impact:
    study: Study
    before: Outcome | None = None
    after: Outcome | None = None
    problem: str = ""
    """Why there are no figures."""
    risk_before: float | None = None
    risk_after: float | None = None

    @property
    def risks(self) -> tuple[str, str] | None:
        if self.risk_before is None or self.risk_after is None:
            return None
        return format_amount(self.risk_before), format_amount(self.risk_after)

    @property
    def figures(self) -> tuple[str, str] | None:
        if self.before is None or self.after is None:
            return None
        before, after = self.before.figure, self.after.figure
        if before == after:
            before, after = format_apart(self.before.probability, self.after.probability)
        return self.before.with_unit(before), self.after.with_unit(after)


def mission_impacts(*, actor: User, assessment: Assessment) -> list[Impact]:
    """Worked out now, from each current version and today's approved figures, so it is never stale."""
    require_role(actor, assessment.project_id, Role.VIEWER)
    project, using = assessment.project, studies_using(assessment.task)
    if not using:
        return []
    ledger = Ledger((project, version.uses) for _study, version in using)
    comparisons = [
        {
            "kind": study.kind,
            "content": version.data,
            "figures": ledger.figures(project, version.uses).as_data(),
            "instead": ledger.figures(project, version.uses, supposing=assessment).as_data(),
        }
        for study, version in using
    ]
    try:
        answers = work_out({"comparisons": comparisons}, seconds=SECONDS)["comparisons"]
    except TopaasError as error:
        return [Impact(study, problem=str(error)) for study, _version in using]
    return [_impact(study, answer) for (study, _version), answer in zip(using, answers, strict=True)]


def _impact(study: Study, answer: dict[str, Any]) -> Impact:
    if "problem" in answer:
        return Impact(study, problem=in_current_language(answer["problem"]))
    sides = answer["before"], answer["after"]
    before, after = (Outcome(side["probability"], study.target, per_year=side["per_year"]) for side in sides)
    return Impact(study, before, after, risk_before=sides[0]["risk"], risk_after=sides[1]["risk"])
