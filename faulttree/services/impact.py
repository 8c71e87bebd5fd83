"""What approving an assessment would do to the missions that use its task."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from assessments.models import Assessment
from faulttree.ledger import Ledger
from faulttree.missions import Outcome, studies_using
from faulttree.models import Study, StudyKind, Version
from faulttree.studies.maintenance.reading import read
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
    kpi: str = ""
    target: float | None = None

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
    subjects = [(*subject, version) for study, version in using for subject in _subjects(study, version)]
    comparisons = [
        {
            "kind": impact.study.kind,
            "content": content,
            "figures": ledger.figures(project, version.uses).as_data(),
            "instead": ledger.figures(project, version.uses, supposing=assessment).as_data(),
        }
        for impact, content, version in subjects
    ]
    try:
        answers = work_out({"comparisons": comparisons}, seconds=SECONDS)["comparisons"]
    except TopaasError as error:
        return [replace(impact, problem=str(error)) for impact, *_rest in subjects]
    return [_answered(impact, answer) for (impact, *_rest), answer in zip(subjects, answers, strict=True)]


def _subjects(study: Study, version: Version) -> Iterator[tuple[Impact, dict[str, Any]]]:
    """Each with the content that gives its figure. The KPI that a target judges need not be one that has the task."""
    network = read(version.data) if study.kind == StudyKind.MAINTENANCE else None
    if network is None:
        yield Impact(study, target=study.target), version.data
        return
    for scope in network.scopes:
        if any(component.task is not None for component in scope.components.values()):
            name = scope.kpi.name
            target = study.target if network.top in ("", name) else None
            yield Impact(study, kpi=name, target=target), version.data | {"top": name}


def _answered(impact: Impact, answer: dict[str, Any]) -> Impact:
    if "problem" in answer:
        return replace(impact, problem=in_current_language(answer["problem"]))
    sides = answer["before"], answer["after"]
    before, after = (
        Outcome(side["probability"], impact.target, per_year=side["per_year"], per_day=impact.study.per_day)
        for side in sides
    )
    return replace(impact, before=before, after=after, risk_before=sides[0]["risk"], risk_after=sides[1]["risk"])
