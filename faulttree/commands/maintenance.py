"""`topaas maintenance`: choose the strategies for one KPI, without a database."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from faulttree.commands.progress import terminal_progress
from faulttree.commands.running import ending_at_once, number_argument
from faulttree.engine import Limits
from faulttree.formats.reading import MAX_BYTES, file_content
from faulttree.studies.fields import as_probability
from faulttree.studies.maintenance.costs import COST_FORMS, cost_labels
from faulttree.studies.maintenance.files import NetworkFile, read_network
from faulttree.studies.maintenance.front import Answer, Question
from faulttree.studies.maintenance.notes import cautions_on
from faulttree.studies.maintenance.planning import plan_alone
from faulttree.studies.maintenance.results import KpiResult
from topaas.columns import aligned, one_line
from topaas.errors import TopaasError
from topaas.i18n import gettext as _
from topaas.notation import format_amount, format_bound, format_gap, format_number, format_probability

SECONDS = 25


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add, limit = parser.add_argument, parser.add_mutually_exclusive_group(required=True).add_argument
    add("file", metavar="FILE", help=_("a supply network, as JSON or a workbook"))
    add("--kpi", required=True, metavar="TYPE", help=_("its type, or its type and id, as in “Sail 1”"))
    limit("--budget", type=number_argument, metavar="EUROS", help=_("find the lowest probability for this yearly cost"))
    limit("--max-probability", type=_probability, metavar="P", help=_("find the lowest cost for this probability"))
    add("--format", choices=("table", "json"), default="table", help=_("How to print the results."))
    add("--cost-form", choices=COST_FORMS, help=_("“thesis” counts one day's failures instead of a year's"))
    add("--time-limit", type=_seconds, default=SECONDS, metavar="SECONDS", help=_("default: %(default)s"))


def run(arguments: argparse.Namespace) -> None:
    limits = Limits(seconds=arguments.time_limit)
    file = read_network(file_content(Path(arguments.file), MAX_BYTES), arguments.file)
    network = file.part_for(file.find_kpi(arguments.kpi))
    network = replace(network, cost_form=arguments.cost_form or network.cost_form)
    for note in (*file.source.notes, *cautions_on(network)):
        print(_("Note: %(note)s") % {"note": one_line(str(note))}, file=sys.stderr)
    question: Question = "max_probability" if arguments.budget is None else "budget"
    limit = getattr(arguments, question)
    with ending_at_once():
        with terminal_progress(limits.seconds) as progress:
            result = plan_alone(network, (question, limit), limits, progress)
        answer = result.front.answer(question, limit)
        if arguments.format == "json":
            print(json.dumps(_data(file, result, answer), ensure_ascii=False, indent=2, allow_nan=False))
        else:
            print("\n".join(_table(result, answer)))
        if not answer.reachable:
            raise TopaasError(_out_of_reach(answer))


def _data(file: NetworkFile, result: KpiResult, answer: Answer) -> dict[str, Any]:
    data = result.answer_data(answer)
    plan = [
        dict(zip(("ctype", "id"), file.identity_of("components", line["component"]), strict=True))
        | {"strategy": line["strategy"]}
        for line in data["plan"]
    ]
    kept = ("probability", "cost", "optimal", "gap", "bound", "reachable", "costs")
    current = {"probability": result.current.probability, "cost": result.current.cost}
    return {key: data[key] for key in kept} | {"current": current, "plan": plan}


def _table(result: KpiResult, answer: Answer) -> Iterator[str]:
    plans = answer.plan, result.current
    costs = zip(cost_labels(), *map(result.costs, plans), strict=True)
    summary = [
        [one_line(result.kpi.name), _("This plan"), _("Today")],
        [_("Probability per day"), *(format_probability(plan.probability, 6) for plan in plans)],
        [_("Cost per year"), *(format_amount(plan.cost) for plan in plans)],
        *([f"  {label}", *map(format_amount, amounts)] for label, *amounts in costs),
    ]
    rows = [
        [
            one_line(line.component.name),
            one_line(line.strategy.name),
            one_line(line.component.current_strategy) if line.changed else "=",
            format_amount(line.costs.total),
        ]
        for line in result.lines(answer.plan)
        if line.strategy
    ]
    yield from (*aligned(summary, "<>>"), "", _verdict(answer), "")
    yield from aligned([[_("Component"), _("Strategy"), _("Today"), _("Cost per year")], *rows], "<<<>")


def _verdict(answer: Answer) -> str:
    if not answer.reachable:
        return _("Out of reach. This is the nearest plan.")
    if answer.optimal:
        return _("Proved optimal.")
    return _("Not proved optimal: no plan is more than %(gap)s better.") % {"gap": format_gap(answer.gap)}


def _out_of_reach(answer: Answer) -> str:
    message = (
        _("No plan costs %(limit)s or less. The cheapest costs %(cost)s, with a probability of %(probability)s.")
        if answer.question == "budget"
        else _("No plan has a probability of %(limit)s or less. The lowest is %(probability)s, at a cost of %(cost)s.")
    )
    return message % {
        "limit": format_number(answer.limit),
        # Rounded up, so that either can be given as the next limit.
        "cost": answer.plan.least_budget,
        "probability": format_bound(answer.plan.probability, upper=True, digits=6),
    }


def _seconds(text: str) -> float:
    if not (seconds := number_argument(text)):
        raise argparse.ArgumentTypeError(_("The time limit must be above 0."))
    return seconds


def _probability(text: str) -> float:
    try:
        return as_probability(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
