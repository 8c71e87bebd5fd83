"""For each factor: the spread of its answers, and its score against the outcome."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from django.db import connection
from django.db.models import F, Func, IntegerField, QuerySet

from assessments.calibration.cases import ObservedCase
from assessments.calibration.comparing import Trend, orders, trend_of
from assessments.method.binomial import exact_interval
from assessments.method.scheme import Factor, Option
from assessments.models import Assessment

_OPTION_SQL = {
    "sqlite": "json_extract(%(expressions)s, '$.\"{factor:d}\".option')",
    "postgresql": "(%(expressions)s -> '{factor:d}' ->> 'option')::integer",
}
Tally = Counter[tuple[int, int | None]]
"""How many assessments have this factor and option. None is a skipped factor."""


@dataclass(frozen=True)
class Spread:
    factor: Factor
    counts: Sequence[tuple[Option, int]]
    skipped: int


@dataclass(frozen=True)
class Influence:
    """Pairs of the factor's score and −log₁₀P."""

    points: Sequence[tuple[float, float]]
    bounds: Sequence[tuple[float, float]]
    trend: Trend


def tallies(assessments: QuerySet[Assessment], factors: Sequence[Factor]) -> dict[int, Tally]:
    """By project."""
    # The database picks the options out, which leaves the evidence there. Django's own lookup takes "4" for an index.
    template = _OPTION_SQL[connection.vendor]
    columns = (
        Func(F("answers"), template=template.format(factor=factor.number), output_field=IntegerField())
        for factor in factors
    )
    found: dict[int, Tally] = defaultdict(Counter)
    numbers = [factor.number for factor in factors]
    # Past the ORM, which would convert each of the values in Python.
    with connection.cursor() as cursor:
        cursor.execute(*assessments.values_list("project_id", *columns).query.sql_with_params())
        for project, *options in cursor.fetchall():
            found[project].update(zip(numbers, options, strict=True))
    return found


def spread_of(factor: Factor, tally: Tally) -> Spread:
    counts = [(option, tally[factor.number, option.number]) for option in factor.options]
    return Spread(factor, counts, tally[factor.number, None])


def influence(cases: Sequence[ObservedCase], factor: int) -> Influence:
    points, bounds = [], []
    for case in cases:
        score = _as_float(case.scores.get(factor, "0"))
        if outcome := case.outcome:
            points.append((score, orders(outcome)))
        else:
            bounds.append((score, orders(exact_interval(*case.counts).high)))
    return Influence(points, bounds, trend_of(points))


@lru_cache(maxsize=1024)
def _as_float(score: str) -> float:
    return float(Fraction(score))
