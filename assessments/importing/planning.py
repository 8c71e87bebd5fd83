"""Compare a file's rows with the project."""

from django.utils.translation import gettext as _

from assessments.importing.answers import Answers
from assessments.importing.observations import Observations
from assessments.importing.reading import Entries, Entry
from assessments.importing.software import Software
from assessments.models import Module, Task
from topaas.accounts.models import Project, User
from topaas.importing.fields import text_key
from topaas.importing.plan import Item, Outcome, Plan, RowOutcome
from topaas.tables import Place, Problem

_Rows = list[tuple[Entry, RowOutcome]]


def plan_import(actor: User, project: Project, entries: Entries) -> Plan:
    """Observations come last, so that they can be of the file's own tasks."""
    described, observed = (
        [(entry, RowOutcome(entry.row.place, entry.subject, problems=list(entry.problems))) for entry in some]
        for some in (entries.assessments, entries.observations)
    )
    rows = described + observed
    notes = [*entries.notes, *_scheme_notes(entries)]
    named = {_project_of(entry) for entry, _row in rows if "project" in entry.values}
    if len(named) == 1 and not _is_project(next(iter(named)), project):
        notes.append(_other_project_note(rows, project))
    only_of = project if len(named) > 1 else None
    software = Software(actor, project)
    _plan_assessments(_wanted(described, only_of), software, Answers(actor, project, entries.scheme))
    _plan_observations(_wanted(observed, only_of), software, Observations(actor, project))
    return Plan([row for _entry, row in rows], notes)


def _wanted(rows: _Rows, only_of: Project | None) -> _Rows:
    """Without the rows that an export marks as archived, or as another project's."""
    wanted = []
    for entry, row in rows:
        named = entry.values.get("project")
        if only_of and named and not _is_project(_project_of(entry), only_of):
            message = _("This row is of the project “%(name)s”, and the file mixes projects. Keep the rows of one.")
            row.problems.append(entry.problem("project", message % {"name": named}))
        elif entry.values.get("archived"):
            row.remarks.append(_("The file marks this as archived."))
        else:
            wanted.append((entry, row))
    return wanted


def _project_of(entry: Entry) -> tuple[str, int | None]:
    """Two projects can have one name."""
    return text_key(entry.values["project"]), entry.values.get("project_id")


def _is_project(named: tuple[str, int | None], project: Project) -> bool:
    return named in ((text_key(project.name), project.pk), (text_key(project.name), None))


def _plan_assessments(rows: _Rows, software: Software, answers: Answers) -> None:
    for entry, row in rows:
        software.take(entry, row)
    software.settle()
    for entry, row in rows:
        task = software.task_of(entry)
        if task and entry.answers:
            # With a cell unread, the others could only be judged wrongly.
            if not entry.problems:
                answers.plan(entry, row, task)
        elif not row.items:
            kind, label = (Task, _("Task")) if task else (Module, _("Module"))
            row.items.append(Item(kind, label, Outcome.EXISTING, [_("see the first row that names it")]))


def _plan_observations(rows: _Rows, software: Software, observations: Observations) -> None:
    for entry, row in rows:
        task = software.task_of(entry)
        if task is None and {"module", "task"} <= entry.values.keys():
            message = _("The project has no task “%(name)s”. Correct the names, or add the task first.")
            row.problems.append(entry.problem("task", message % {"name": entry.subject}))
        elif task and not entry.problems:
            observations.plan(entry, row, task)


def _scheme_notes(entries: Entries) -> list[Problem]:
    message = _("The option numbers are read as those of the scheme %(scheme)s.") % {"scheme": entries.scheme.label}
    first = next((entry for entry in entries.assessments if entry.answers), None)
    return [Problem(Place(first.row.place.file), message)] if first else []


def _other_project_note(rows: _Rows, project: Project) -> Problem:
    entry = next(entry for entry, _row in rows if "project" in entry.values)
    message = _("The rows are of the project “%(named)s”, and go into “%(project)s”.")
    return entry.problem("project", message % {"named": entry.values["project"], "project": project.name})
