"""A result as JSON data: the part that is stored, and the fuller form that is published."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

from assessments.method.contributions import contributing_lines
from assessments.method.illustration import illustration_cautions
from assessments.method.scheme import Scheme
from assessments.method.scoring import Correction, FactorScore, Result, ResultWarning


def stored_form(result: Result) -> dict[str, Any]:
    """Exact and free of language and floats, so it recomputes to the same on any machine."""
    return {
        "exponent": str(result.exponent),
        "missing": list(result.missing),
        "factors": [
            {"factor": line.factor, "option": line.option, "score": str(line.score)} for line in result.factors
        ],
        "corrections": [
            {"row_factor": line.row_factor, "column_factor": line.column_factor, "score": str(line.score)}
            for line in result.corrections
        ],
    }


def from_stored_form(data: Mapping[str, Any]) -> Result:
    return Result(
        exponent=_fraction(data["exponent"]),
        factors=tuple(_factor_score(line["factor"], line["option"], line["score"]) for line in data["factors"]),
        corrections=tuple(
            Correction(line["row_factor"], line["column_factor"], _fraction(line["score"]))
            for line in data["corrections"]
        ),
        missing=tuple(data["missing"]),
    )


# Reading a fraction is slow, and a list holds the same few over and over.
@lru_cache(maxsize=4096)
def _fraction(text: str) -> Fraction:
    return Fraction(text)


@lru_cache(maxsize=4096)
def _factor_score(factor: int, option: int | None, score: str) -> FactorScore:
    return FactorScore(factor, option, _fraction(score))


def published_warnings(result: Result, scheme: Scheme) -> list[ResultWarning]:
    return [*result.warnings, *(ResultWarning("illustration", text) for text in illustration_cautions(scheme.name))]


def published_form(result: Result, scheme: Scheme) -> dict[str, Any]:
    """As `topaas score` and the API give it."""
    stored = stored_form(result)
    return {
        "exponent": stored["exponent"],
        "probability": result.probability,
        "order": result.order,
        "complete": result.complete,
        "missing": stored["missing"],
        "warnings": [
            {"code": warning.code, "message": warning.message} for warning in published_warnings(result, scheme)
        ],
        "factors": stored["factors"],
        "corrections": stored["corrections"],
        "matrices": [
            {
                "kind": line.kind,
                "row_factor": line.row_factor,
                "column_factor": line.column_factor,
                "cell": "NVT" if line.cell is None else str(line.cell),
                "contribution": str(line.contribution),
            }
            for line in contributing_lines(scheme, result.options)
        ],
    }
