"""What is allowed in a matrix, but probably not meant."""

from collections.abc import Iterator
from fractions import Fraction

from assessments.method.scheme import Cell, Factor, Matrix, Scheme
from assessments.method.scheme_parts import following_rows, other_factor
from topaas.i18n import gettext as _


def cautions(scheme: Scheme, matrix: Matrix) -> list[str]:
    found = [
        caution
        for number in (matrix.row_factor, matrix.column_factor)
        for caution in _skipping(scheme, matrix, scheme.by_number[number])
    ]
    if matrix.kind == "replace" and not following_rows(scheme, matrix.column_factor):
        message = _("No row has the own scores of factor %(factor)s, so those have no effect.")
        found.append(message % {"factor": matrix.column_factor})
    return found


def _skipping(scheme: Scheme, matrix: Matrix, factor: Factor) -> Iterator[str]:
    in_rows = factor.number == matrix.row_factor
    other = other_factor(scheme, matrix, factor.number)
    lines: list[tuple[Cell, ...]] = list(zip(*matrix.cells, strict=True) if in_rows else matrix.cells)
    earning, dodging = [], []
    for beside, (skipped, *answered) in zip(other.options, lines, strict=True):
        if skipped is None:
            continue
        # Without the matrix, skipping would give this cell's neutral value.
        neutral = beside.score if in_rows and matrix.kind == "replace" else Fraction(0)
        if skipped < neutral:
            earning.append(beside.number)
        for option, cell in zip(factor.options[1:], answered, strict=True):
            own = option.score if in_rows or matrix.kind == "add" else 0
            # Any option with a positive score can be dodged; only what the matrix adds to that counts here.
            if cell is not None and own + cell - skipped > max(option.score, Fraction(0)):
                dodging.append(f"{factor.number}:{option.number} + {other.number}:{beside.number}")
    if earning:
        message = _("Skipping factor %(factor)s earns credit beside %(answers)s. “Unknown” should earn nothing.")
        yield message % {"factor": factor.number, "answers": _few([f"{other.number}:{one}" for one in earning])}
    if dodging:
        message = _(
            "Skipping factor %(factor)s dodges a penalty: it scores better than answering %(answers)s. "
            "NVT for “unknown” prevents that."
        )
        yield message % {"factor": factor.number, "answers": _few(dodging)}


def _few(answers: list[str]) -> str:
    return ", ".join(answers[:4]) + (", …" if len(answers) > 4 else "")
