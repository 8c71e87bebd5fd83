"""The findings in words, for pages, API and a draft's notes alike."""

from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from assessments.calibration.cases import Sample
from assessments.calibration.comparing import FEWEST_POINTS, Agreement, Trend
from topaas.i18n import language
from topaas.notation import MINUS, format_ratio

if TYPE_CHECKING:
    from assessments.calibration.fitting import FittedScore, Refit, Validation

_NEGLIGIBLE_BIAS = 0.005
_ENOUGH_TO_TELL = 300
"""Modules; from benchmarks/refit.py."""


def decimals(value: float, digits: int = 2) -> str:
    text = f"{value:z.{digits}f}".replace("-", MINUS)
    return text.replace(".", ",") if language() == "nl" else text


def sample_text(sample: Sample) -> list[str]:
    used = _("Cases: %(cases)s. Observations used: %(used)s. Left out: %(left_out)s.") % {
        "cases": len(sample.cases),
        "used": sample.observations,
        "left_out": sum(sample.left_out.values()),
    }
    reasons = {
        "not_assessed": _("Left out because that version of the task has no approved assessment: %(count)s."),
        "withdrawn": _("Left out because the approval was withdrawn: %(count)s."),
        "other_scheme": _("Left out because the assessment uses another scheme: %(count)s."),
    }
    return [used, *(reasons[reason] % {"count": count} for reason, count in sample.left_out.items() if count)]


def obstacle_text(trend: Trend) -> str:
    if trend.obstacle == "too_few_points":
        return _("Too few points for a correlation or a trend line: that takes %(count)s.") % {"count": FEWEST_POINTS}
    return _("No correlation or trend line: on one of the axes all points have the same value.")


def line_text(trend: Trend, *, expert: bool) -> str:
    if trend.slope is None or trend.intercept is None:
        return ""
    text = _("model = %(slope)s·expert %(intercept)s") if expert else _("model = %(slope)s·observed %(intercept)s")
    sign = MINUS if round(trend.intercept, 4) < 0 else "+"
    return text % {"slope": decimals(trend.slope, 4), "intercept": f"{sign} {decimals(abs(trend.intercept), 4)}"}


def agreement_text(agreement: Agreement) -> list[str]:
    found = [] if agreement.bias is None else [_bias_text(agreement.bias)]
    if agreement.trend.obstacle:
        found.append(obstacle_text(agreement.trend))
    elif agreement.points < 10:
        found.append(_("With fewer than ten points, r and the trend line say little."))
    counted = {
        _(
            "Without failures: %(count)s. These are bounds, and no part of r, bias or trend line. "
            "Leaving them out can make the model look more optimistic than it is."
        ): agreement.bounds,
        _("Counts that show the model to be too optimistic: %(count)s."): agreement.too_optimistic,
        _("Counts that show the model to be too cautious: %(count)s."): agreement.too_cautious,
    }
    return found + [text % {"count": count} for text, count in counted.items() if count]


def _bias_text(bias: float) -> str:
    if abs(bias) < _NEGLIGIBLE_BIAS:
        return _("On average the model is neither too optimistic nor too cautious.")
    text = (
        _("On average the model is too optimistic: its probability is a factor %(factor)s lower.")
        if bias > 0
        else _("On average the model is on the cautious side: its probability is a factor %(factor)s higher.")
    )
    return text % {"factor": format_ratio(10 ** min(abs(bias), 300))}


def verdict_label(result: "Refit") -> str:
    return {"too_little_data": _("Too little data"), "no_gain": _("No gain"), "gain": _("Gain")}[result.verdict]


def refit_text(result: "Refit") -> list[str]:
    from assessments.calibration.fitting import FEWEST_MODULES  # loads scipy

    validation = result.validation
    if validation is None:
        text = _(
            "A refit takes at least %(needed)s modules with an estimate or a counted failure. "
            "You have %(count)s, so %(more)s more are needed. Periods without failures do not count toward this."
        )
        count = result.modules_with_outcome
        return [text % {"needed": FEWEST_MODULES, "count": count, "more": FEWEST_MODULES - count}]
    checked = _(
        "The %(modules)s modules were split into %(folds)s groups, and each group was predicted with scores fitted to "
        "the others. The typical error was %(refitted)s orders of magnitude, "
        "against %(current)s with the current scores."
    ) % {
        "modules": result.modules,
        "folds": validation.folds,
        "refitted": decimals(validation.refitted_error),
        "current": decimals(validation.current_error),
    }
    gain = _(
        "The log-likelihood per module changed by %(mean)s; with 99%% confidence the change is at least %(least)s."
    ) % {"mean": decimals(validation.over_current.mean, 3), "least": decimals(validation.over_current.at_least, 3)}
    few = not validation.shows_gain and result.modules < _ENOUGH_TO_TELL
    caveat = _(
        "This does not confirm the current scores: with fewer than %(count)s modules, real errors often go unseen."
    )
    return [_conclusion(validation), *([caveat % {"count": _ENOUGH_TO_TELL}] if few else []), checked, gain]


def _conclusion(validation: "Validation") -> str:
    if validation.shows_gain:
        return _("The new scores predict unseen modules better than the current ones, by more than chance explains.")
    if validation.over_current.at_least > 0:
        return _(
            "The new scores beat the current ones, but do no demonstrably better than one figure for every task. "
            "These data do not show that the answers predict the outcome."
        )
    return _("The new scores do not demonstrably predict unseen modules better. Keep the current scheme.")


def condition_text(score: "FittedScore", row_factor: int) -> str:
    options = ", ".join(map(str, score.rows))
    return _("if factor %(factor)s is %(options)s") % {"factor": row_factor, "options": options}
