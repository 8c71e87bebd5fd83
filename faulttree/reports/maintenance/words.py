"""Costs, probabilities and proofs in words. What is rounded to a limit or a gap is rounded against the plan."""

from django.utils.translation import gettext as _

from faulttree.studies.maintenance.front import Answer, Front, Question, meets
from faulttree.studies.maintenance.results import KpiResult
from topaas.notation import MINUS, format_amount, format_bound, format_gap, format_number, format_probability


def euros(amount: float) -> str:
    amount = round(amount, 2 if abs(amount) < 10 else 0)
    return f"{MINUS * (amount < 0)}€\N{NO-BREAK SPACE}{format_amount(abs(amount))}"


def more_euros(amount: float) -> str:
    return "+" * (round(amount, 2) > 0) + euros(amount)


def chance(probability: float, digits: int = 3) -> str:
    return format_probability(probability, digits)


def cost_title(result: KpiResult) -> str:
    return _("Cost per year") if result.cost_form == "yearly" else _("Cost in the thesis's form")


def answer_title(answer: Answer) -> str:
    """It says “lowest” only of what is proved to be."""
    if not answer.reachable:
        return _("Nearest to the budget") if answer.question == "budget" else _("Nearest to the probability")
    if answer.question == "budget":
        return _("Lowest probability within the budget") if answer.optimal else _("Best found within the budget")
    return _("Lowest cost within the probability") if answer.optimal else _("Best found within the probability")


def limit_text(answer: Answer, *, stands_in: bool = False) -> str:
    if stands_in:
        return euros(answer.limit) if answer.question == "budget" else chance(answer.limit)
    if answer.question == "budget" and answer.limit % 1:
        return f"€\N{NO-BREAK SPACE}{format_number(answer.limit)}"
    return euros(answer.limit) if answer.question == "budget" else format_number(answer.limit)


def stands_in(result: KpiResult, question: Question) -> bool:
    """Whether today's figure takes the place of a limit that the KPI does not set."""
    return getattr(result.kpi, question) is None


def proof_text(answer: Answer) -> str:
    if not answer.reachable:
        return _("Out of reach")
    return _("Proved optimal") if answer.optimal else _("Proven gap %(gap)s") % {"gap": format_gap(answer.gap)}


def reach_text(answer: Answer) -> str:
    """Empty if the limit is met. The nearest figure is rounded up, so that asking for it gives that plan."""
    if answer.reachable:
        return ""
    if answer.question == "budget":
        message = _(
            "A budget of %(limit)s is out of reach. Shown is the nearest plan, the cheapest: %(nearest)s, rounded up."
        )
        nearest = euros(answer.plan.least_budget)
    else:
        message = _(
            "A probability of %(limit)s is out of reach. Shown is the nearest plan, which fails least: "
            "%(nearest)s, rounded up."
        )
        nearest = format_bound(answer.plan.probability, upper=True, digits=3)
    return message % {"limit": limit_text(answer), "nearest": nearest}


def shortfalls_today(result: KpiResult) -> list[str]:
    """The KPI's own limits that today's plan does not meet."""
    budget, highest, today = result.kpi.budget, result.kpi.max_probability, result.current
    texts = []
    if highest is not None and not meets(today.probability, highest):
        message = _("Today's plan fails more often than the KPI allows: %(today)s against %(limit)s.")
        figures = {"today": format_bound(today.probability, upper=True, digits=3), "limit": format_number(highest)}
        texts.append(message % figures)
    if budget is not None and not meets(today.cost, budget):
        message = _("Today's plan costs more than the KPI's budget: %(today)s against %(limit)s.")
        texts.append(message % {"today": euros(today.least_budget), "limit": euros(budget)})
    return texts


def gap_explanation(answer: Answer) -> str:
    if not answer.gap:
        return ""
    if answer.question == "budget":
        message = _("Within this budget a better plan may exist, but its probability is at most %(gap)s lower.")
    else:
        message = _("Within this probability a better plan may exist, but it costs at most %(gap)s less.")
    return message % {"gap": format_gap(answer.gap)}


def front_text(front: Front) -> str:
    if front.complete:
        message = _("The front is complete: it has every plan that no other beats on both cost and probability.")
    else:
        message = _(
            "The front is not complete: these are the best plans that were found, and better ones may exist. "
            "It is proved that no plan lies below the bound."
        )
    return f"{message} " + _("Plans on it: %(count)s.") % {"count": len(front.plans)}


def costs_text() -> str:
    return _(
        "Each KPI is planned by itself, and counts the whole cost of every component that it relies on. "
        "So do not add up the costs of KPIs that share components."
    )


def left_out_text(name: str) -> str:
    return _("This run has no plans for “%(name)s”: that KPI did not fit the run's limits.") % {"name": name}
