"""A run's plans as a workbook. Its columns have the API's names, in every language."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from faulttree.reports.maintenance import words
from faulttree.reports.maintenance.asking import Chosen
from faulttree.reports.maintenance.links import CURRENT
from faulttree.reports.maintenance.tables import count_changes
from faulttree.studies.maintenance.costs import Costs
from faulttree.studies.maintenance.front import Answer, Plan
from faulttree.studies.maintenance.results import KpiResult, conflicts
from faulttree.studies.tree.exporting import notes_sheet
from topaas.tables.writer import Cell
from topaas.tables.xlsx_writer import Sheet, xlsx_bytes

MOST_STRATEGY_CELLS = 100_000
"""About two seconds of writing."""
_PROOF = ("question", "limit", "reachable", "optimal", "gap", "bound")


def plans_workbook(
    results: Sequence[KpiResult], only: KpiResult | None, chosen: Chosen | None, notes: Sequence[str]
) -> bytes:
    """`only` is the KPI whose front is wanted, if not all. The notes come first, so that no warning is overlooked."""
    own = [Chosen(one, answer.plan, answer) for one in results for answer in one.answers]
    fronts = {f"front {n}": one for n, one in enumerate(results, 1) if only is None or one is only}
    cells = sum(len(one.front.plans) * len(one.scope.maintained) for one in fronts.values())
    in_full = len(fronts) == 1 or cells <= MOST_STRATEGY_CELLS
    if not in_full:
        message = _(
            "The fronts are too large to list all their strategies. A download for one KPI has those of its own."
        )
        notes = [*notes, message]
    notes = [
        *notes,
        _("Probabilities are per day, and costs in euros. An answer is proved optimal only where “optimal” is true."),
        *(f"{title}, “{one.kpi.name}”: {words.front_text(one.front)}" for title, one in fronts.items()),
    ]
    return xlsx_bytes(
        [
            notes_sheet(notes),
            *([_lines("chosen plan", [chosen])] if chosen else ()),
            _answers(results, own, chosen),
            _lines("answer plans", own),
            *(_front(title, result, with_strategies=in_full) for title, result in fronts.items()),
            *([_bounds(results)] if any(result.front.bounds for result in results) else ()),
            _ranking(results),
            _conflicts(results),
        ]
    )


def _answers(results: Sequence[KpiResult], own: Sequence[Chosen], chosen: Chosen | None) -> Sheet:
    def row(one: Chosen, role: str, limit_from: str = "") -> list[Cell]:
        result, plan = one.result, one.plan
        figures = [plan.probability, plan.cost, *result.costs(plan), count_changes(result, plan), result.cost_form]
        return [result.kpi.name, role, one.number, *_proof(one.answer), limit_from, *figures]

    def rows() -> Iterator[list[Cell]]:
        for result in results:
            yield row(Chosen(result, result.current), CURRENT)
            for one in own:
                if one.result is result and one.answer:
                    yield row(one, "answer", CURRENT if words.stands_in(result, one.answer.question) else "kpi")
        if chosen:
            yield row(chosen, "chosen", "asked" if chosen.answer else "")

    figures = ["probability", "cost", *Costs._fields, "changes", "cost_form"]
    return Sheet("answers", ["kpi", "role", "plan", *_PROOF, "limit_from", *figures], rows())


def _proof(answer: Answer | None) -> list[Cell]:
    return [getattr(answer, key, None) for key in _PROOF]


def _lines(title: str, plans: Sequence[Chosen]) -> Sheet:
    header = ["kpi", "question", "component", "current_strategy", "strategy", "changed", *Costs._fields]
    rows: Iterator[list[Cell]] = (
        [
            *(one.result.kpi.name, one.answer.question if one.answer else None),
            *(new.component.name, new.component.current_strategy, new.strategy.name if new.strategy else None),
            *(new.changed, *new.costs, new.costs.total, new.costs.total - old.costs.total),
        ]
        for one in plans
        for old, new in zip(one.result.lines(one.result.current), one.result.lines(one.plan), strict=True)
    )
    return Sheet(title, [*header, "cost", "extra_cost"], rows)


def _front(title: str, result: KpiResult, *, with_strategies: bool) -> Sheet:
    components = result.scope.maintained if with_strategies else []

    def row(number: int, plan: Plan) -> list[Cell]:
        strategies = (
            one.strategies[choice].name for one, choice in zip(components, plan.choices, strict=with_strategies)
        )
        return [result.kpi.name, number, plan.probability, plan.cost, count_changes(result, plan), *strategies]

    header = ["kpi", "plan", "probability", "cost", "changes", *(one.name for one in components)]
    return Sheet(title, header, (row(number, plan) for number, plan in enumerate(result.front.plans, 1)))


def _bounds(results: Sequence[KpiResult]) -> Sheet:
    rows: list[list[Cell]] = [[one.kpi.name, p, cost] for one in results for cost, p in one.front.bounds]
    return Sheet("bounds", ["kpi", "probability", "cost"], rows)


def _ranking(results: Sequence[KpiResult]) -> Sheet:
    fields = ["component", "strategy", "probability_saved", "extra_cost", "per_euro"]
    rows: list[list[Cell]] = [
        [result.kpi.name, rank, *(getattr(upgrade, field) for field in fields)]
        for result in results
        for rank, upgrade in enumerate(result.ranking, 1)
    ]
    return Sheet("ranking", ["kpi", "rank", *fields], rows)


def _conflicts(results: Sequence[KpiResult]) -> Sheet:
    rows = [[name, *wish] for name, wishes in conflicts(results).items() for wish in wishes.items()]
    return Sheet("conflicts", ["component", "kpi", "strategy"], rows)
