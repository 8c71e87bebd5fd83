"""The TOPAAS method in plain Python. The names listed here are public; docs/method.md describes them."""

from assessments.method.advice import Change, Plan, best_changes, fewest_changes
from assessments.method.contributions import MatrixLine, matrix_lines
from assessments.method.foundation import exponent_range
from assessments.method.scheme import Scheme
from assessments.method.scheme_file import builtin_scheme, read_scheme
from assessments.method.scoring import Result, score

__all__ = [
    "Change",
    "MatrixLine",
    "Plan",
    "Result",
    "Scheme",
    "best_changes",
    "builtin_scheme",
    "exponent_range",
    "fewest_changes",
    "matrix_lines",
    "read_scheme",
    "score",
]
