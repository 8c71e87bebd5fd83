"""Where the chosen formulas do not fit the model."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from faulttree.engine.problems import Remark, listed
from faulttree.engine.redundant_events import backing_each_other_up
from faulttree.engine.single_points import single_points
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.engine.run import Run


def formula_remarks(run: "Run") -> Iterator[Remark]:
    yield from _pair_remarks(run) if run.formulas == "pairs" else _hidden_pair_remarks(run)
    maintained = [name for name, one in run.components.items() if one.planned_downtime]
    if found := _redundant(run, maintained):
        message = _(
            "Components with planned downtime back each other up: %(names)s. If they are taken out together, this "
            "result is too low. Add a component for the joint outage."
        )
        yield Remark("joint_maintenance", message % {"names": listed(found)})


def negations_dropped() -> Remark:
    message = _(
        "A sum over cut sets takes no credit for what must work. Figures that depend on a NOT, an XOR or a success "
        "are therefore too high, and together they can exceed the whole."
    )
    return Remark("pairs_not_coherent", message)


def _hidden_pair_remarks(run: "Run") -> Iterator[Remark]:
    hidden = [
        name for name, one in run.components.items() if one.kind == "hidden" and run.quantities.failure_rates[name]
    ]
    if found := _redundant(run, hidden):
        message = _(
            "Hidden components back each other up: %(names)s. If they are tested at about the same time, this "
            "result is too low: a pair is down (λT)²/3 of the time, not (λT)²/4. "
            "In a fault tree or block diagram, the formulas for pairs allow for that."
        )
        yield Remark("hidden_pairs", message % {"names": listed(found)})


def _redundant(run: "Run", names: list[str]) -> list[str]:
    found: set[int] = set()
    for top in run.model.tops if len(names) > 1 else ():
        alone = set(single_points(run.logic, run.literals, top, names))
        others = [run.literals[name] for name in names if name not in alone]
        found.update(backing_each_other_up(run.logic, run.root(top), others))
    return [run.logic.events[one] for one in sorted(found)]


def _pair_remarks(run: "Run") -> Iterator[Remark]:
    for top, solution in run.exact_tops():
        if solution.pair_sum and (count := solution.pair_sum.without_form):
            message = _(
                "“%(name)s”: cut sets with more than two repaired components, unequal test intervals or planned "
                "maintenance have no form for pairs, and get a cautious bound. Their number is %(count)s."
            )
            yield Remark("pairs_bounded", message % {"name": top.name, "count": count})
        if top.probability < (top.default_probability or 0) * (1 - 1e-9):
            message = _(
                "“%(name)s”: the formulas for pairs give less than the default. They hold only if a component "
                "is never taken out for a test while its partner is being tested or repaired."
            )
            yield Remark("pairs_below_default", message % {"name": top.name})
