"""Today's figures of tasks and components, read for any number of studies in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable
from functools import reduce
from operator import or_

from django.db.models import F, Q

from assessments.contradictions import contradicted
from assessments.method.illustration import is_illustration
from assessments.models import Assessment, Status, Task
from assessments.models.assessment import ENDED
from faulttree.library.evidence import Evidence
from faulttree.models import Dependency, DependencyRole, LibraryComponent, StudyKind, Version
from faulttree.studies.figures import ComponentFigure, Figures, Flag, StudyFigure, TaskFigure, Uses
from topaas.accounts.models import Project

PART_KINDS = (StudyKind.TREE, StudyKind.BLOCK_DIAGRAM)
"""These can be part of another study. They have no such parts themselves, so there are no cycles."""


class Ledger:
    def __init__(self, wanted: Iterable[tuple[Project, Uses]]) -> None:
        wanted = list(wanted)
        projects = {project.pk for project, _uses in wanted}
        parts = Version.objects.filter(
            project__in=projects,
            study__in={pk for _project, uses in wanted for pk in uses.studies},
            study__kind__in=PART_KINDS,
            number=F("study__version_number"),
        )
        self._parts = {version.study_id: version for version in parts.select_related("study")}
        tasks = {pk for _project, uses in wanted for pk in uses.tasks}
        tasks.update(*(version.task_ids for version in self._parts.values()))
        self._dependencies: dict[int, list[Dependency]] = defaultdict(list)
        for dependency in Dependency.objects.filter(project__in=projects, archived_at=None).order_by("pk"):
            self._dependencies[dependency.module_id].append(dependency)
            tasks |= {dependency.task_id} if dependency.task_id else set()
        self._tasks = Task.objects.filter(project__in=projects).select_related("module").in_bulk(tasks)
        self._components = (
            LibraryComponent.objects.filter(project__in=projects).prefetch_related("failure_records").in_bulk()
        )
        self._approved: dict[int, Assessment] = {}
        self._latest: dict[int, Assessment] = {}
        current = Assessment.objects.filter(~Q(status__in=ENDED), task__in=self._tasks, archived_at=None)
        for assessment in current.select_related("scheme").defer("scheme__content").order_by("revision"):
            self._latest[assessment.task_id] = assessment
            if assessment.status == Status.APPROVED:
                self._approved[assessment.task_id] = assessment
        floors = {project.pk: project.floor for project, _uses in wanted}
        in_play = {*self._approved.values(), *self._latest.values()}
        self._contradicted = contradicted(in_play, lambda assessment: floors[assessment.project_id])

    def figures(
        self, project: Project, uses: Uses, *, drafts: bool = False, supposing: Assessment | None = None
    ) -> Figures:
        """Ids that are not the project's are left out. `supposing` counts as its task's approved assessment."""
        assessments = (self._latest if drafts else self._approved) | (
            {supposing.task_id: supposing} if supposing else {}
        )
        parts = [part for pk in sorted(uses.studies) if (part := self._parts.get(pk)) and part.project_id == project.pk]
        uses = reduce(or_, (part.uses for part in parts), uses)
        tasks: dict[int, TaskFigure] = {}
        waiting, components = sorted(uses.tasks), set(uses.components)
        for pk in waiting:
            if pk not in tasks and (task := self._tasks.get(pk)) and task.project_id == project.pk:
                figure = tasks[pk] = self._task_figure(task, assessments.get(pk), project.floor)
                waiting += figure.libraries
                components.update(figure.hosts, figure.library_components)
        found = (self._components[pk] for pk in sorted(components) if pk in self._components)
        own = {component.pk: _component_figure(component) for component in found if component.project_id == project.pk}
        studies = {part.study_id: _study_figure(part) for part in parts}
        return Figures(floor=project.floor, tasks=tasks, components=own, studies=studies)

    def _task_figure(self, task: Task, assessment: Assessment | None, floor: float) -> TaskFigure:
        archived = task.archived or task.module.archived
        assessment = None if archived else assessment
        unexpected = task.unexpected_input_probability
        relied_on = self._dependencies[task.module_id]

        def components(role: DependencyRole) -> tuple[int, ...]:
            return tuple(sorted({one.component_id for one in relied_on if one.component_id and one.role == role}))

        return TaskFigure(
            name=task.name,
            module=task.module.name,
            description=task.description,
            decision_logic=assessment.result.claimed_probability(floor) if assessment else 1.0,
            unexpected_input=0.0 if unexpected is None and not task.module.external_interface else unexpected,
            rationale=task.unexpected_input_rationale,
            assessment=assessment.pk if assessment else None,
            revision=assessment.revision if assessment else None,
            scheme=assessment.scheme_id if assessment else None,
            options={str(factor): option for factor, option in sorted(assessment.options.items())}
            if assessment
            else {},
            flags=self._flags(task, assessment, floor) if assessment else ("archived" if archived else "unassessed",),
            libraries=tuple(sorted({one.task_id for one in relied_on if one.task_id})),
            library_components=components(DependencyRole.LIBRARY),
            hosts=components(DependencyRole.HOST),
        )

    def _flags(self, task: Task, assessment: Assessment, floor: float) -> tuple[Flag, ...]:
        result = assessment.result
        holds: dict[Flag, bool] = {
            "certain": result.claimed_probability(floor) == 1,
            "at_floor": result.probability <= floor,
            "draft": assessment.status != Status.APPROVED,
            "incomplete": not result.complete,
            "due": assessment.module_version != task.module.version,
            "contradicted": assessment.pk in self._contradicted,
            "illustration": is_illustration(assessment.scheme.name),
        }
        return tuple(flag for flag, true in holds.items() if true)


def current_figures(project: Project, uses: Uses, *, drafts: bool = False) -> Figures:
    return Ledger([(project, uses)]).figures(project, uses, drafts=drafts)


def _component_figure(component: LibraryComponent) -> ComponentFigure:
    return ComponentFigure(
        name=component.name,
        failure=component.failure,
        description=component.description,
        source=component.all_sources,
        archived=component.archived,
        doubts=Evidence(component).doubts,
    )


def _study_figure(version: Version) -> StudyFigure:
    study = version.study
    return StudyFigure(
        name=study.name, kind=study.kind, version=version.number, content=version.data, archived=study.archived
    )
