"""The maintenance plans of a finished run. Every answer follows from its stored front; a download is logged."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from django.utils.translation import gettext as _

from faulttree.models import Run, RunStatus, StudyKind
from faulttree.reports.maintenance import asking
from faulttree.reports.maintenance.asking import Chosen
from faulttree.reports.maintenance.one_plan import PlanReport
from faulttree.reports.maintenance.overview import Overview
from faulttree.reports.maintenance.workbook import plans_workbook
from faulttree.reports.run import RunReport
from faulttree.services.exporting import Source
from faulttree.studies.maintenance.results import KpiResult
from faulttree.studies.tree.notes import notes_on
from topaas.accounts.access import require_role
from topaas.accounts.models import Role, User
from topaas.audit.writing import log_event
from topaas.errors import InvalidInputError, NotFoundError, WrongStateError
from topaas.files import File
from topaas.tables.xlsx_writer import XLSX_TYPE


@dataclass(frozen=True)
class RunPlans:
    run: Run

    @cached_property
    def report(self) -> RunReport:
        return RunReport(self.run)

    @cached_property
    def source(self) -> Source:
        return Source(self.run.version, self.run)

    @property
    def overview(self) -> Overview:
        overview: Overview = self.report.further
        return overview

    @property
    def remarks(self) -> list[str]:
        """Those on the model, but for which KPI the target judges: no plan depends on that."""
        return [note.message for note in notes_on(self.report.tree) if note.code != "top_not_chosen"]

    def result_for(self, query: Mapping[str, str]) -> KpiResult:
        return asking.find_result(self.overview.network, self.overview.results, query.get("kpi", ""))

    def choose(self, query: Mapping[str, str]) -> Chosen:
        """Raises InvalidInputError by field."""
        if unknown := [key for key in query if key not in ("kpi", *asking.WAYS)]:
            raise InvalidInputError(dict.fromkeys(unknown, _("There is no such field.")))
        return asking.choose(self.result_for(query), query)

    def notes(self, chosen: Chosen | None) -> Iterator[str]:
        """All that a reader must know who does not see the run's page."""
        yield self.source.about
        if self.run.drafts:
            yield _(
                "Provisional: this run takes each task's latest revision, approved or not. It is not for a safety case."
            )
        yield from (*self.report.cautions, *self.report.warnings, *self.overview.left_out, *self.remarks)
        yield from filter(None, [self.overview.costs_text])
        yield from PlanReport(self.overview.network, chosen).cautions if chosen else ()


def plans_of(*, actor: User, run: Run) -> RunPlans:
    require_role(actor, run.project_id, Role.VIEWER)
    if run.study.kind != StudyKind.MAINTENANCE:
        raise NotFoundError(_("Only the run of a maintenance plan has plans."))
    if run.status != RunStatus.DONE:
        raise WrongStateError(_("This run has no result, so it has no plans."))
    return RunPlans(run)


def export_plans(*, actor: User, run: Run, query: Mapping[str, str]) -> File:
    """Of all KPIs. A query narrows the fronts to one KPI, and can ask for a plan of it."""
    plans = plans_of(actor=actor, run=run)
    overview, only = plans.overview, plans.result_for(query) if query else None
    chosen = plans.choose(query) if query.keys() - {"kpi"} else None
    notes = list(plans.notes(chosen))
    notes += (f"{kpi.result.kpi.name}: {text}" for kpi in overview.kpis for text in kpi.unmet_limits)
    marks = {
        "-provisional": run.drafts and not plans.source.provisional,
        "-in-doubt": run.doubtful,
        "-thesis-costs": overview.network.cost_form == "thesis",
    }
    name = plans.source.stem + "".join(mark for mark, holds in marks.items() if holds)
    file = File(plans_workbook(overview.results, only, chosen, notes), f"{name}-plans.xlsx", XLSX_TYPE)
    log_event(actor, "export.plans", about=run.study, note=file.name)
    return file
