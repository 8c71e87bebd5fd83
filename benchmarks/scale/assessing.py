"""One project's invented work: modules, tasks, and four reviewed revisions of each task's assessment."""

import random
from dataclasses import dataclass
from typing import Any

from django.core.files.base import ContentFile

from assessments.answers import StoredAnswers, options_of
from assessments.method.scoring import answer_errors
from assessments.models import Assessment, Attachment, Module, Observation, ReviewStep, Status, StoredScheme, Task
from assessments.services.drafts import scored_fields
from benchmarks.scale.scribe import Scribe
from topaas.accounts.models import Project, User
from topaas.audit import files

TASKS_PER_MODULE, REVISIONS, ENTRIES_PER_ASSESSMENT = 5, 4, 10
LAST_STATUSES = {Status.APPROVED: 80, Status.DRAFT: 10, Status.SUBMITTED: 6, Status.RETURNED: 4}
PARTS = ("valve", "gate", "pump", "fan", "signal", "door", "winch", "sensor", "brake", "generator", "lamp", "camera")
VERBS = ("Open", "Close", "Start", "Stop", "Monitor", "Isolate", "Report", "Reset", "Test", "Lock")
ROLES = ("controller", "monitor", "gateway", "interlock", "driver")


@dataclass(frozen=True)
class Team:
    scribe: Scribe
    chance: random.Random
    scheme: StoredScheme
    project: Project
    assessor: User
    reviewer: User

    def fill(self, modules: int) -> None:
        """Exactly ENTRIES_PER_ASSESSMENT log entries for each assessment, the other records' included."""
        budget = self.scribe.entries + modules * TASKS_PER_MODULE * REVISIONS * ENTRIES_PER_ASSESSMENT
        drafts = []
        for number in range(modules):
            module = self._module(number)
            for place in range(TASKS_PER_MODULE):
                task = self._task(module, place)
                last = self._revisions(task)
                drafts += [last] if last.editable else []
                if place == 0:
                    self._observe(last)
            if number % 5 == 0:
                self._task(module, TASKS_PER_MODULE)  # never assessed
        while drafts and self.scribe.entries < budget:
            self._reword(self.chance.choice(drafts))

    def _module(self, number: int) -> Module:
        part, role = self.chance.choice(PARTS), self.chance.choice(ROLES)
        module = Module(
            project=self.project,
            name=f"{part.title()} {role} {self.project.pk}.{number}",
            description=f"Invented. The {role} of a {part}.",
            supplier=f"Supplier {self.chance.randrange(40)}",
            version="1.0",
            external_interface=False,
        )
        return self.scribe.create(self.assessor, "module.created", module)

    def _task(self, module: Module, place: int) -> Task:
        name = f"{self.chance.choice(VERBS)} {self.chance.choice(PARTS)} K{module.pk}-{place}"
        description = f"Invented. {name} within {self.chance.randint(2, 60)} s of the command, and confirm it."
        task = Task(project=self.project, module=module, name=name, description=description)
        return self.scribe.create(self.assessor, "task.created", task)

    def _revisions(self, task: Task) -> Assessment:
        (ending,) = self.chance.choices(list(LAST_STATUSES), list(LAST_STATUSES.values()))
        earlier = None
        for revision in range(1, REVISIONS + 1):
            status = ending if revision == REVISIONS else Status.APPROVED
            assessment = self._start(task, revision, earlier)
            if status != Status.DRAFT:
                self._step(assessment, self.assessor, Status.SUBMITTED, submitted_by=self.assessor)
            if status == Status.APPROVED and earlier:
                self._step(earlier, self.reviewer, Status.SUPERSEDED)
            if status in (Status.APPROVED, Status.RETURNED):
                self._step(assessment, self.reviewer, status)
            earlier = assessment
        return assessment

    def _start(self, task: Task, revision: int, earlier: Assessment | None) -> Assessment:
        """Every revision has answers of its own, so that no cache can flatter a figure."""
        answers = earlier.answers if earlier else {}
        assessment = Assessment(
            project=self.project,
            task=task,
            revision=revision,
            scheme=self.scheme,
            module_version=task.module.version,
            created_by=self.assessor,
            copied_from=earlier,
            authors=[self.assessor.pk],
            **self._scored(self._answered(answers, 2 if earlier else len(self.scheme.parsed.factors))),
        )
        self.scribe.create(self.assessor, "assessment.created", assessment)
        changes = self._scored(self._answered(assessment.answers, 2))
        self.scribe.change(self.assessor, "assessment.answers_changed", assessment, **changes)
        self._reword(assessment)
        self._reword(assessment)
        if assessment.pk % 50 == 1:
            self._attach(assessment)
        return assessment

    def _answered(self, answers: StoredAnswers, count: int) -> StoredAnswers:
        scheme = self.scheme.parsed
        while True:
            factors = self.chance.sample(scheme.factors, count)
            options = {factor.number: self.chance.randint(1, len(factor.options)) for factor in factors}
            if not answer_errors(scheme, options_of(answers) | options):
                given = {str(factor): {"option": option, **self._evidence()} for factor, option in options.items()}
                return answers | given

    def _scored(self, answers: StoredAnswers) -> dict[str, Any]:
        return scored_fields(self.scheme.parsed, answers)

    def _evidence(self) -> dict[str, str]:
        return {"evidence": f"Audit report {self.chance.randrange(10**6)}, section {self.chance.randint(1, 30)}"}

    def _reword(self, assessment: Assessment) -> None:
        factor = self.chance.choice(list(assessment.answers))
        answers = assessment.answers | {factor: assessment.answers[factor] | self._evidence()}
        self.scribe.change(self.assessor, "assessment.answers_changed", assessment, answers=answers)

    def _attach(self, assessment: Assessment) -> None:
        file = ContentFile(f"Invented evidence for assessment {assessment.pk}.".encode())
        attachment = Attachment(
            project=self.project,
            assessment=assessment,
            factor=1,
            name="report.txt",
            sha256=files.store(file),
            size=file.size,
            uploaded_by=self.assessor,
        )
        self.scribe.create(self.assessor, "attachment.added", attachment)

    def _step(self, assessment: Assessment, actor: User, status: Status, **changes: Any) -> None:
        self.scribe.change(actor, "assessment.status_changed", assessment, status=status.value, **changes)
        step = ReviewStep(
            project=self.project,
            assessment=assessment,
            kind=status.value,
            by=actor,
            by_name=actor.display_name,
            supplier=assessment.task.module.supplier,
            independent=True if status == Status.APPROVED else None,
            claimed_probability=max(10**assessment.log10_probability, self.project.floor),
        )
        self.scribe.create(actor, f"assessment.{status.value}", step)

    def _observe(self, assessment: Assessment) -> None:
        demands = self.chance.randint(100, 10_000)
        observation = Observation(
            project=self.project,
            task=assessment.task,
            module_version=assessment.module_version,
            kind="field",
            demands=demands,
            failures=round(demands * 10**assessment.log10_probability),
            source="Invented",
            created_by=self.assessor,
        )
        self.scribe.create(self.assessor, "observation.created", observation)
