"""Every KPI's plans in the project's PDF."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from faulttree.diagram.pdf import as_drawing
from faulttree.reports.maintenance.overview import Overview
from faulttree.reports.tables import table_blocks
from topaas.pdf.content import Block, Notice, Text
from topaas.pdf.styles import HINT

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport

_ANSWER_WIDTH, _PLOT_SCALE = 108, 0.72


def pdf_blocks(report: "RunReport") -> Iterator[Block]:
    overview: Overview = report.further
    yield from map(Notice, overview.left_out)
    for kpi in overview.kpis:
        yield from table_blocks(replace(kpi.answers, title=kpi.title, hint=overview.costs_text), _ANSWER_WIDTH)
        yield from map(Notice, (*kpi.unmet_limits, *kpi.gaps))
        yield from (as_drawing(kpi.plot.picture(clickable=False), _PLOT_SCALE), Text(kpi.front_text, HINT))
        for table in kpi.details:
            yield from table_blocks(replace(table, title=f"{kpi.result.kpi.name}: {table.title}"))
    if overview.conflicts.rows:
        yield from table_blocks(overview.conflicts)
    yield from map(Notice, filter(None, [overview.rest_text]))
