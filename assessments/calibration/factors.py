"""For each factor: the spread of its answers, and its score against the outcome."""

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


def spreads(assessments: QuerySet[Assessment], factors: Sequence[Factor]) -> list[Spread]:
    import pandas as pd  # slow to load

    # The database picks the options out, which leaves the evidence there. Django's own lookup takes "4" for an index.
    template = _OPTION_SQL[connection.vendor]
    columns = (
        Func(F("answers"), template=template.format(factor=factor.number), output_field=IntegerField())
        for factor in factors
    )
    # Past the ORM, which would convert each of the values in Python.
    with connection.cursor() as cursor:
        cursor.execute(*assessments.values_list(*columns).query.sql_with_params())
        frame = pd.DataFrame(cursor.fetchall(), columns=[factor.number for factor in factors], dtype=float)
    found = []
    for factor in factors:
        counts = frame[factor.number].value_counts()
        chosen = [(option, int(counts.get(option.number, 0))) for option in factor.options]
        found.append(Spread(factor, chosen, len(frame) - int(counts.sum())))
    return found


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
