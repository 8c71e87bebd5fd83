"""The result: its figures, how well founded they are, and the waterfall."""

from dataclasses import replace
from fractions import Fraction

from django.utils.translation import gettext as _

from assessments.dossier.subject import floor_facts
from assessments.explanation import foundation_of
from assessments.models import Assessment
from assessments.waterfall import waterfall
from topaas.notation import format_fraction, format_probability
from topaas.pdf import styles
from topaas.pdf.content import (
    TEXT_WIDTH,
    Block,
    Box,
    Cell,
    Column,
    Drawing,
    Heading,
    Label,
    Number,
    Shape,
    Table,
    Text,
    facts,
)

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_BAR_COLOURS = {"better": styles.GREEN, "worse": styles.RED, "neutral": styles.GREY, "total": styles.BRAND}


def result_blocks(assessment: Assessment, *, usable: bool) -> list[Block]:
    result = assessment.result
    columns = [
        Column(130, _("Failure probability per demand")),
        Column(85, _("Sum") + " n"),
        Column(108, _("Order of magnitude")),
        Column(160, _("Claimed probability")),
    ]
    figures = [
        format_probability(result.probability),
        format_fraction(result.exponent),
        "10" + str(result.order).translate(_SUPERSCRIPT),
    ]
    style = styles.FIGURE if usable else replace(styles.FIGURE, colour=styles.GREY)
    claim: list[Text] = [Number(assessment.claim_text, style)]
    if not usable:
        claim.append(Text(_("Not a valid claim"), styles.ALERT))
    if assessment.claimed_probability > result.probability:
        claim.append(Text(_("Raised to the project's floor."), styles.HINT))
    return [
        Heading(_("Result")),
        Table(columns, [[*([Number(figure, style)] for figure in figures), claim]]),
        facts(*floor_facts(assessment.project)),
        Text(scope_of_a_claim(), styles.HINT),
    ]


def scope_of_a_claim() -> str:
    return _(
        "P = 10ⁿ, at most 1. The claimed probability is P or the floor, whichever is higher. It covers input that "
        "was foreseen: failure on unexpected input comes on top of it."
    )


def foundation_blocks(assessment: Assessment) -> list[Block]:
    foundation = foundation_of(assessment)
    share = _("%(part)s of %(whole)s")
    rows: list[tuple[str, Cell | str]] = [
        (_("Factors known"), share % {"part": foundation.answered, "whole": foundation.factors}),
        (_("Of those, with evidence"), share % {"part": foundation.with_evidence, "whole": foundation.answered}),
    ]
    if foundation.too_entangled:
        message = _(
            "The best and worst n are not given: "
            "the scheme's matrices tie too many factors together for an exact search."
        )
        rows.append((_("Best and worst n"), message))
    elif foundation.answered < foundation.factors:
        rows += [
            (_("If the unknown turn out best"), _outcome(foundation.best_exponent, foundation.best_probability)),
            (_("If they turn out worst"), _outcome(foundation.worst_exponent, foundation.worst_probability)),
        ]
    return [
        Heading(_("How well founded it is")),
        facts(*rows),
        Text(_("TOPAAS is expert opinion cast as a model. It is good to an order of magnitude."), styles.HINT),
    ]


def waterfall_blocks(assessment: Assessment) -> list[Block]:
    chart = waterfall(assessment.scheme.parsed, assessment.result, width=TEXT_WIDTH, height=135, may_turn=False)
    shapes: list[Shape] = []
    for label, y in chart.gridlines:
        shapes.append(Box(chart.axis_width, y - 0.2, chart.width - chart.axis_width, 0.4, styles.RULE))
        shapes.append(Label(chart.axis_width - 4, y + 2.5, label, styles.HINT, "right"))
    for bar in chart.bars:
        # A scheme with many factors or corrections has narrow bars.
        style = replace(styles.HINT, size=min(styles.HINT.size, 1.7 * bar.width / len(bar.label)))
        shapes.append(Box(bar.x, bar.y, bar.width, bar.height, _BAR_COLOURS[bar.kind]))
        shapes.append(Label(bar.middle, chart.height - 6, bar.label, style, "centre"))
    caption = _("What each factor adds to the sum. Down is more reliable.")
    shapes.append(Label(0, chart.height + 9, caption, styles.HINT))
    return [Heading(_("What each factor adds")), Drawing(chart.height + 12, shapes)]


def _outcome(exponent: Fraction | None, probability: float | None) -> str:
    if exponent is None or probability is None:
        return ""
    return f"n = {format_fraction(exponent)}, P = {format_probability(probability)}"
