"""Record what was observed of a task."""

from collections.abc import Iterator
from copy import copy
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.models import Observation, Task
from assessments.models.observation import ObservationKind
from topaas.accounts.access import require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError
from topaas.notation import parse_number
from topaas.text import same_name

MOST_DEMANDS = 10**15


@service
def add_observation(*, actor: User, task: Task, **fields: Any) -> Observation:
    """It is of the module's present version, unless `module_version` says otherwise."""
    task = reread(task)
    require_writable(actor, task, Role.ASSESSOR)
    fields["module_version"] = known_version(task, fields.get("module_version", task.module.version))
    observation = Observation(project=task.project, task=task, created_by=actor, **fields)
    check_observation(observation)
    return create_record(actor, "observation.created", observation)


@service
def update_observation(
    *, actor: User, observation: Observation, edition: int | None = None, **changes: Any
) -> Observation:
    observation = reread(observation)
    require_writable(actor, observation, Role.ASSESSOR)
    require_edition(observation, edition)
    if changes.get("module_version", observation.module_version) != observation.module_version:
        changes["module_version"] = known_version(observation.task, changes["module_version"])
    changed = copy(observation)
    for name, value in changes.items():
        setattr(changed, name, value)
    check_observation(changed)
    return change_record(actor, "observation.changed", observation, changes)


def check_observation(observation: Observation) -> None:
    if observation.kind not in ObservationKind.values:
        raise InvalidInputError({"kind": _("Choose one of: %(kinds)s.") % {"kinds": ", ".join(ObservationKind.values)}})
    figure_faults = _count_faults if observation.counted else _estimate_faults
    if faults := dict((*figure_faults(observation), *_period_faults(observation))):
        raise InvalidInputError(faults)


def _count_faults(observation: Observation) -> Iterator[tuple[str, str]]:
    demands, failures = observation.demands, observation.failures
    if observation.probability is not None:
        yield "probability", _("This kind takes demands and failures, not a probability.")
    if demands is None or not 1 <= demands <= MOST_DEMANDS:
        yield "demands", _("Give the number of demands, from 1 to 1e15.")
    if failures is None or failures < 0:
        yield "failures", _("Give the number of failures, also if it is 0.")
    elif demands and 0 < demands < failures:
        yield "failures", _("There cannot be more failures than demands.")


def _estimate_faults(observation: Observation) -> Iterator[tuple[str, str]]:
    if observation.probability is None or not 0 < observation.probability <= 1:
        yield (
            "probability",
            _("Give a probability above 0 and at most 1. For a period without failures, enter field data."),
        )
    for name in ("demands", "failures"):
        if getattr(observation, name) is not None:
            yield name, _("This kind takes a probability, not demands and failures.")


def _period_faults(observation: Observation) -> Iterator[tuple[str, str]]:
    start, end = observation.period_start, observation.period_end
    for name, day in (("period_start", start), ("period_end", end)):
        if day and day > timezone.localdate():
            yield name, _("This day has yet to come.")
    if start and end and end < start:
        yield "period_end", _("The period ends before it starts.")


def known_version(task: Task, given: str) -> str:
    """As the task spells it. Under another spelling, an observation would contradict nothing."""
    known = [task.module.version]
    if task.pk and given != task.module.version:
        known += task.assessments.values_list("module_version", flat=True).distinct()
        known += task.observations.filter(archived_at=None).values_list("module_version", flat=True).distinct()
    if alike := [version for version in known if same_name(version, given)]:
        return alike[0]
    if (number := _as_decimal(given)) is not None and (equal := [one for one in known if _as_decimal(one) == number]):
        message = _("The task has no version “%(given)s”, but it has “%(known)s”. Write it like that, as text.")
        raise InvalidInputError({"module_version": message % {"given": given, "known": equal[0]}})
    return given


def _as_decimal(version: str) -> float | None:
    """What a spreadsheet would make of it."""
    try:
        return parse_number(version)
    except ValueError:
        return None
