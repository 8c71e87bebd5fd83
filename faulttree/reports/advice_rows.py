"""The better answers that would lower a mission's figure most."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from assessments.method.scheme import Factor, Option
from assessments.models import StoredScheme
from faulttree.missions import Outcome
from faulttree.reports.task_rows import figure_url
from faulttree.studies.figures import TaskFigure
from topaas.notation import format_apart


@dataclass(frozen=True)
class AdviceRow:
    task: TaskFigure
    url: str
    factor: Factor
    option: Option
    before: str
    after: str
    meets_target: bool


def advice_rows(mission: Mapping[str, Any], outcome: Outcome, tasks: Mapping[int, TaskFigure]) -> list[AdviceRow]:
    schemes = StoredScheme.objects.in_bulk({task.scheme for task in tasks.values()})
    rows = []
    for change in mission["advice"] or ():
        task = tasks[change["task"]]
        factor = schemes[task.scheme].parsed.by_number[change["factor"]]
        before, after = format_apart(mission["probability"], change["probability"])
        reaches = outcome.verdict != "met" and Outcome(change["probability"], outcome.target).verdict == "met"
        option = factor.option(change["to_option"])
        rows.append(AdviceRow(task, figure_url(change["task"], task), factor, option, before, after, reaches))
    return rows
