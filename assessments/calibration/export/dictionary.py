"""What each column holds. N, R and C stand for the numbers of factors."""

import re

from django.utils.translation import gettext_lazy as _

_POOLED = {
    "demands": _("The demands of all counts of this kind together."),
    "failures": _("The failures of all counts of this kind together."),
    "low": _("The lower end of the exact interval of the pooled counts."),
    "high": _("The upper end of the exact interval of the pooled counts; one-sided without failures."),
}
_MEAN = _("The geometric mean of the observations of this kind.")
_PSEUDONYM = _("The name, or a pseudonym.")
_ID = _("The id, as in the API.")

MEANINGS = {
    "assessment": _("The id, or a pseudonym."),
    "observation": _("The id, or a pseudonym."),
    **dict.fromkeys(("project", "module", "task"), _PSEUDONYM),
    **dict.fromkeys(("project_id", "module_id", "task_id"), _ID),
    "status": "draft, submitted, returned, approved, superseded, withdrawn",
    "scheme": _("The scheme's name and version, or a pseudonym for one that does not ship with TOPAAS."),
    "revision": _("The revision's number within its task."),
    "supplier": _("The module's supplier."),
    "origin": "custom, off_the_shelf",
    "module_version": _("The version that was assessed or observed, or a pseudonym."),
    "created_at": _("When it was made, in UTC."),
    "updated_at": _("When it was last changed, in UTC."),
    "year": _("The year in which it was made."),
    "archived": _("Whether it, or anything above it, is archived."),
    "fN": _("The option chosen for the factor. Empty if it was skipped, or if the row's scheme lacks it."),
    "bN": _("The factor's score, with any replace matrix applied. Empty if the row's scheme lacks the factor."),
    "fN_evidence": _("The evidence for the answer."),
    "replace_R_C": _("What this matrix changes in the score of its column factor. It is already in that b column."),
    "add_R_C": _("What this matrix adds. The b columns and the add columns together make the sum."),
    "sum": _("The sum n, before the cap at 0."),
    "log10_probability": _("The sum n, capped at 0."),
    "probability": _("Of an assessment: 10 to the power n, capped at 1. Of an observation: the figure given."),
    "claimed_probability": _("The probability, held to the project's present floor."),
    "order": _("The order of magnitude, rounded toward the less reliable side."),
    "complete": _("False if the result is provisional."),
    "observations": _("How many observations, not archived, there are of this task and module version."),
    "expert_probability": _MEAN,
    "reliability_growth_probability": _MEAN,
    **{f"{kind}_{figure}": meaning for kind in ("field", "monte_carlo") for figure, meaning in _POOLED.items()},
    "periods_may_overlap": _("Whether pooled counts have periods that overlap or are not fully given."),
    "contradicted": _("Whether an observation or a pool shows the claimed probability to be too optimistic."),
    "term": "factor, replace, add",
    "factor": _("The factor's number; of a matrix, its column factor."),
    "option": _("The option chosen for that factor. Empty if it was skipped."),
    "row_factor": _("A matrix's row factor."),
    "row_option": _("The option chosen for that factor. Empty if it was skipped."),
    "contribution": _("What this term adds. The contributions of one assessment together make its sum."),
    "score": _("The factor's score with any replace matrix applied, as in the b columns of the wide form."),
    "evidence": _("The evidence for the answer."),
    "kind": "expert, field, monte_carlo, reliability_growth",
    "demands": _("How often the task was called for."),
    "failures": _("How many of those demands failed."),
    "estimate": _("Failures divided by demands. Empty without failures: that is a bound, not a probability of 0."),
    "low": _("The lower end of the exact interval."),
    "high": _("The upper end of the exact interval; one-sided without failures."),
    "source": _("Who or which report says so."),
    "period_start": _("The first day of the period observed."),
    "period_end": _("The last day of the period observed."),
    "period_start_year": _("The year in which the period starts."),
    "period_end_year": _("The year in which the period ends."),
}


def entry_for(column: str) -> str:
    return re.sub(r"^([fb])[0-9]+", r"\1N", re.sub(r"_[0-9]+_[0-9]+$", "_R_C", column))
