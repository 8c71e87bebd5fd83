"""What was observed of the assessed version, beside the claim."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from assessments.findings import Finding, findings_against
from assessments.method.agreement import Verdict
from assessments.models import Assessment
from topaas.pdf.content import Block, Cell, Column, Heading, Number, Table, Text
from topaas.pdf.styles import ALERT, BODY, HINT, QUOTE, STRONG


def observation_blocks(assessment: Assessment) -> Iterator[Block]:
    findings = findings_against(assessment).findings
    others = assessment.task.observations.filter(archived_at=None).exclude(module_version=assessment.module_version)
    if not findings and not others:
        return
    rows: list[list[Cell] | str] = []
    if findings:
        message = _("Of the assessed module version, beside the claimed %(claim)s")
        rows += [message % {"claim": assessment.claim_text}, *map(_row, findings)]
    if others:
        rows.append(_("Of other module versions, and so not compared with this assessment"))
        rows += [_row(Finding([observation], None)) for observation in others.order_by("module_version", "pk")]
    columns = [Column(223, _("Observation")), Column(145, _("Observed probability")), Column(115, _("Comparison"))]
    yield Heading(_("Observations"))
    yield Table(columns, rows)


def _row(finding: Finding) -> list[Cell]:
    what = [Text(finding.title, STRONG), Text(finding.count_text), Text(finding.period_text, HINT)]
    what.append(Text(finding.overlap_warning, ALERT) if finding.is_pool else Text(finding.first.source, QUOTE))
    if finding.verdict is None:
        version = finding.first.module_version
        comparison = Text(f"{_('Module version')} {version}" if version else _("Without a module version"))
    else:
        comparison = Text(finding.verdict_text, ALERT if finding.verdict is Verdict.WORSE else BODY)
    return [what, [Number(finding.figure_text, STRONG), Text(finding.interval_text, HINT)], [comparison]]
