"""The tables of one KPI's plans."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from faulttree.reports.maintenance import words
from faulttree.reports.maintenance.links import Links
from faulttree.reports.maintenance.words import chance, euros, more_euros
from faulttree.reports.tables import ROWS, Entry, ResultTable
from faulttree.studies.maintenance.costs import cost_labels
from faulttree.studies.maintenance.front import Plan
from faulttree.studies.maintenance.results import KpiResult, Line, Upgrade, conflicts
from topaas.notation import format_amount, format_chance, format_ratio

_MOST_COMPONENTS = 100


def count_changes(result: KpiResult, plan: Plan) -> int:
    return sum(new != old for new, old in zip(plan.choices, result.current.choices, strict=True))


def comparison(anchor: str, result: KpiResult, others: Sequence[tuple[str, Plan]]) -> ResultTable:
    """Today's plan, and a column for each of the others under its title."""
    titles, plans = zip((_("Today's plan"), result.current), *others, strict=True)
    kinds = zip(cost_labels(), *map(result.costs, plans), strict=True)
    rows = [
        [Entry(_("Probability of failure per day")), *(_probability(plan, result.current) for plan in plans)],
        [Entry(words.cost_title(result)), *(_cost(plan, result.current) for plan in plans)],
        *([Entry(f"–\N{NO-BREAK SPACE}{label}"), *(Entry(euros(cost)) for cost in costs)] for label, *costs in kinds),
        [Entry(_("Strategies changed")), *(Entry(str(count_changes(result, plan))) for plan in plans)],
    ]
    return ResultTable(anchor, result.kpi.name, "", [_("Plan"), *titles], rows)


def answers_table(anchor: str, result: KpiResult) -> ResultTable:
    answers = result.answers
    table = comparison(anchor, result, [(words.answer_title(answer), answer.plan) for answer in answers])
    limits = [Entry(_("Limit")), Entry("–")]
    for answer in answers:
        stands_in = words.stands_in(result, answer.question)
        hint = _("today's, as the KPI sets none") if stands_in else ""
        limits.append(Entry(words.limit_text(answer, stands_in=stands_in), hint))
    proofs = [Entry(_("Proof")), Entry("–"), *(Entry(words.proof_text(answer), wraps=True) for answer in answers)]
    return replace(table, rows=[limits, proofs, *table.rows])


def changes_table(anchor: str, result: KpiResult) -> ResultTable:
    rows = [
        [Entry(lines[0].component.name), Entry(lines[0].component.current_strategy), *map(_changed_to, lines)]
        for lines in zip(*(result.lines(answer.plan) for answer in result.answers), strict=True)
        if any(line.changed for line in lines)
    ]
    header = [_("Component"), _("Today"), *map(words.answer_title, result.answers)]
    return ResultTable(anchor, _("What the answers change"), "", header, rows, len(header), _MOST_COMPONENTS)


def ranking_table(anchor: str, result: KpiResult) -> ResultTable:
    def row(one: Upgrade) -> list[Entry]:
        change = f"{result.scope.components[one.component].current_strategy} → {one.strategy}"
        worth = Entry("–", _("costs no more")) if one.per_euro is None else Entry(format_chance(one.per_euro))
        saved, extra = Entry(chance(one.probability_saved)), Entry(more_euros(one.extra_cost))
        return [Entry(one.component, change), saved, extra, worth]

    hint = _("Each component's best single change to today's plan. The savings of several changes do not add up.")
    header = [_("Component"), _("Probability saved"), _("Extra cost"), _("Saved per euro")]
    return ResultTable(anchor, _("Probability saved per euro"), hint, header, list(map(row, result.ranking)), 1, ROWS)


def conflicts_table(results: Sequence[KpiResult]) -> ResultTable:
    current = {one.name: one.current_strategy for result in results for one in result.scope.maintained}
    rows = [
        [Entry(name), Entry(current[name]), Entry("; ".join(f"{kpi}: {one}" for kpi, one in wishes.items()))]
        for name, wishes in conflicts(results).items()
    ]
    hint = _(
        "A component has one strategy, so these plans cannot all be followed. Compared are the answers for the budget, "
        "or for the probability if a KPI sets only that."
    )
    header = [_("Component"), _("Today"), _("What each KPI wants")]
    return ResultTable("conflicts", _("Where the KPIs disagree"), hint, header, rows, len(header), _MOST_COMPONENTS)


def differences_table(result: KpiResult, plan: Plan) -> ResultTable:
    rows = [
        [
            Entry(new.component.name),
            Entry(new.component.current_strategy, _mtbf(old)),
            Entry(_strategy(new), _mtbf(new)),
            Entry(more_euros(new.costs.total - old.costs.total)),
        ]
        for old, new in zip(result.lines(result.current), result.lines(plan), strict=True)
        if new.changed
    ]
    header = [_("Component"), _("Today"), _("This plan"), _("Extra cost")]
    return ResultTable("differences", _("Differences from today's plan"), "", header, rows, 3)


def lines_table(result: KpiResult, plan: Plan) -> ResultTable:
    rows = [
        [Entry(line.component.name, _strategy(line)), *(Entry(euros(cost)) for cost in (*line.costs, line.costs.total))]
        for line in result.lines(plan)
    ]
    header = [_("Component and strategy"), *cost_labels(), _("Total")]
    return ResultTable("lines", _("Every component in this plan"), "", header, rows)


def _front_rows(result: KpiResult, links: Links, numbers: range) -> Iterator[list[Entry]]:
    for number in numbers:
        plan = result.front.plans[number - 1]
        yield [
            Entry(_("Plan %(number)s") % {"number": number}, link=links.plan(number)),
            Entry(euros(plan.cost)),
            Entry(chance(plan.probability, 4)),
            Entry(str(count_changes(result, plan))),
        ]


def front_table(result: KpiResult, links: Links, numbers: range) -> ResultTable:
    header = [_("Plan"), words.cost_title(result), _("Probability of failure per day"), _("Strategies changed")]
    return ResultTable("plans", _("Plans on the front"), "", header, list(_front_rows(result, links, numbers)))


def _probability(plan: Plan, current: Plan) -> Entry:
    comparable = plan.choices != current.choices and current.probability
    return Entry(
        chance(plan.probability), f"× {format_ratio(plan.probability / current.probability)}" if comparable else ""
    )


def _cost(plan: Plan, current: Plan) -> Entry:
    return Entry(euros(plan.cost), more_euros(plan.cost - current.cost) if plan.choices != current.choices else "")


def _strategy(line: Line) -> str:
    return line.strategy.name if line.strategy else _("Software task")


def _changed_to(line: Line) -> Entry:
    return Entry(_strategy(line), "" if line.changed else _("as today"))


def _mtbf(line: Line) -> str:
    return _("MTBF %(days)s days") % {"days": format_amount(line.strategy.mtbf)} if line.strategy else ""
