"""The redundancy question, with a project's figures. Nothing is stored; a download is logged."""

from collections.abc import Mapping
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from faulttree.ledger import current_figures
from faulttree.reports.redundancy_plot import cost_plot
from faulttree.reports.task_rows import task_rows
from faulttree.studies.naming import plain_name
from faulttree.studies.redundancy import Answer, answer, read_question
from topaas import plots
from topaas.accounts.access import require_role
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import log_event
from topaas.errors import NotFoundError
from topaas.files import File
from topaas.notation import format_number, format_probability
from topaas.tables.xlsx_writer import XLSX_TYPE, Sheet, xlsx_bytes

MEDIA_TYPES = {**plots.MEDIA_TYPES, "xlsx": XLSX_TYPE}


def ask(*, actor: User, project: Project, question: Mapping[str, Any]) -> Answer:
    require_role(actor, project.pk, Role.VIEWER)
    asked = read_question(question)
    return answer(asked, current_figures(project, asked.unit.uses))


def cautions_on(found: Answer) -> list[str]:
    """What to know about the figures of the task and its libraries."""
    return [f"{row.figure}: {flag}" for row in task_rows(found.tree) for flag in row.flags]


def basis_of(found: Answer) -> str:
    """So that a file can be read without its page."""
    asked, (unit,), figures = found.question, found.question.unit.nodes, found.tree.figures
    record = figures.tasks.get(unit.task or 0) or figures.components.get(unit.component or 0)
    values = {key: format_number(getattr(asked, key)) for key in ("demands", "damage", "unit_cost", "beta")}
    message = _("Initiator %(demands)s, damage %(damage)s, %(unit_cost)s per unit, β %(beta)s. One fails with %(p)s.")
    basis = message % {**values, "p": format_probability(found.row(1).all_fail, 3)}
    return f"{basis} {record}, {timezone.localdate()}." if record else basis


def plot(found: Answer, extension: str) -> bytes:
    return cost_plot(found, " ".join([basis_of(found), *cautions_on(found)]), extension)


def export(*, actor: User, project: Project, question: Mapping[str, Any], extension: str) -> File:
    if extension not in MEDIA_TYPES:
        raise NotFoundError(_("Choose one of: %(choices)s.") % {"choices": ", ".join(MEDIA_TYPES)})
    found = ask(actor=actor, project=project, question=question)
    content = _workbook(found) if extension == "xlsx" else plot(found, extension)
    file = File(content, f"{plain_name(project.name)}-redundancy.{extension}", MEDIA_TYPES[extension])
    log_event(actor, "export.redundancy", about=project, note=f"{file.name}: {basis_of(found)}")
    return file


def _workbook(found: Answer) -> bytes:
    header = ["units", "all_fail", "cost", "risk", "total", "optimum"]
    rows = [[row.units, row.all_fail, row.cost, row.risk, row.total, int(row == found.optimum)] for row in found.rows]
    notes = [[text] for text in (basis_of(found), *cautions_on(found), *found.notes)]
    return xlsx_bytes([Sheet("redundancy", header, rows), Sheet("notes", ["note"], notes)])
