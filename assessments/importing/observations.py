"""A row's observation: added, unless the task has or had it."""

from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from assessments.importing.reading import Entry
from assessments.importing.software import Subject
from assessments.models import Observation
from assessments.services import observations
from assessments.services.observations import check_observation, known_version
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError
from topaas.importing.fields import text_key
from topaas.importing.originals import first_states
from topaas.importing.plan import Item, Outcome, RowOutcome
from topaas.importing.wording import described

_FIGURES = ("probability", "demands", "failures")
_CIRCUMSTANCES = ("kind", "period_start", "period_end", "source")
_FIELDS = ("kind", *_FIGURES, *_CIRCUMSTANCES[1:], "module_version")


@dataclass(frozen=True)
class _Known:
    version: str
    details: tuple[str, ...] = ()
    pk: int | None = None


class Observations:
    def __init__(self, actor: User, project: Project) -> None:
        self._actor = actor
        self._known: dict[tuple[object, ...], dict[tuple[object, ...], list[_Known]]] = defaultdict(dict)
        """By task and circumstances, then by figures."""
        stored = list(project.observations.filter(archived_at=None).order_by("pk").values("pk", "task_id", *_FIELDS))
        for values in stored:
            self._remember(values["task_id"], values, pk=values["pk"])
        originals = first_states(project, Observation)
        for values in stored:
            if first := originals.get(values["pk"]):
                self._remember(values["task_id"], first, _("it has been changed since"), pk=values["pk"])

    def plan(self, entry: Entry, row: RowOutcome, task: Subject) -> None:
        values: dict[str, Any] = {name: entry.values.get(name) for name in _FIELDS}
        values["module_version"] = values["module_version"] or task.module_version
        observation = Observation(**values)
        try:
            check_observation(observation)
            if task.record.pk and values["module_version"] != task.module_version:
                values["module_version"] = known_version(task.record, values["module_version"])
        except InvalidInputError as error:
            row.problems += [entry.problem(name, " ".join(messages)) for name, messages in error.errors.items()]
            return
        item = Item(Observation, _("Observation"), Outcome.NEW, described(observation, values), values)
        row.items.append(item)
        owner = task.record.pk or (id(task),)
        alike = self._known[_circumstances(owner, values)]
        # A row without a version is the same observation after the module has moved on.
        stated = text_key(entry.values.get("module_version", ""))
        if twin := next(
            (one for one in alike.get(_figures(values), []) if stated in ("", text_key(one.version))), None
        ):
            if twin.pk is None and observation.counted and not (values["period_start"] and values["period_end"]):
                message = _("An earlier row has the same counts. Give each its period or source, or remove one.")
                row.problems.append(entry.problem("demands", message))
            item.outcome, item.values = Outcome.EXISTING, {**values, "module_version": twin.version, "id": twin.pk}
            item.details = [*described(observation, {**values, "module_version": twin.version}), *twin.details]
            return
        if alike:
            row.remarks.append(
                _("The task has another observation of this kind, source and period. Both would count: is that meant?")
            )
        if values["module_version"] != task.module_version:
            message = _("This is of version “%(given)s”; the module's version is “%(present)s”.")
            row.remarks.append(message % {"given": values["module_version"], "present": task.module_version})
        item.save = partial(self._add, task, values)
        self._remember(owner, values, _("as in row %(row)s") % {"row": entry.row.place.row})

    def _remember(self, task: object, values: dict[str, Any], *details: str, pk: int | None = None) -> None:
        alike = self._known[_circumstances(task, values)]
        alike.setdefault(_figures(values), []).append(_Known(values.get("module_version", ""), details, pk))

    def _add(self, task: Subject, values: dict[str, Any]) -> None:
        observations.add_observation(actor=self._actor, task=task.record, **values)


def _circumstances(task: object, values: dict[str, Any]) -> tuple[object, ...]:
    """As text, which is how the log has dates."""
    return task, *(text_key(str(values.get(name))) for name in _CIRCUMSTANCES)


def _figures(values: dict[str, Any]) -> tuple[object, ...]:
    return tuple(values.get(name) for name in _FIGURES)
