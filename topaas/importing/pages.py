"""The pages of an import: choose a file, check the preview, commit."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from topaas.accounts.access import require_writable
from topaas.accounts.models import Project, Role
from topaas.errors import InvalidInputError
from topaas.importing import service
from topaas.importing.plan import Outcome, Plan, RowOutcome
from topaas.importing.upload import (
    LIMITS,
    MOST_PACKED_BYTES,
    MOST_ROWS,
    MOST_WRITES,
    Upload,
    make_ticket,
    read_ticket,
    uploaded,
)
from topaas.tables import Place, TableError
from topaas.tables.grid import MEGABYTE
from topaas.tables.problems import refusal
from topaas.web.incoming import actor_of

ROWS_PER_BLOCK = 200
_STATED_LIMITS = {
    "file": LIMITS.file_bytes / MEGABYTE,
    "packed": MOST_PACKED_BYTES / MEGABYTE,
    "unpacked": LIMITS.unpacked_bytes / MEGABYTE,
    "rows": MOST_ROWS,
    "writes": MOST_WRITES,
}


class FileForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("File"),
        help_text=gettext_lazy("CSV, XLSX or ODS. You see what would happen before anything is stored."),
    )


@dataclass(frozen=True)
class ImportPage:
    request: HttpRequest
    project: Project
    read: service.Reader
    template: str
    """Extends importing/upload.html."""
    context: Mapping[str, Any]
    done: str
    """The address to go to after the commit."""

    def respond(self) -> HttpResponse:
        require_writable(actor_of(self.request), self.project, Role.ASSESSOR)
        if self.request.method != "POST":
            return self._render(self.template, form=FileForm())
        form = FileForm(self.request.POST, self.request.FILES)
        try:
            if "ticket" in self.request.POST:
                return self._commit(*read_ticket(self.project, self.request.POST["ticket"]))
            if form.is_valid():
                return self._preview(uploaded(form.cleaned_data["file"]))
        except (TableError, InvalidInputError) as error:
            form.errors["file"] = form.error_class(str(error).splitlines(), field_id=form["file"].auto_id)
        return self._render(self.template, form=form)

    def _commit(self, upload: Upload, previewed: str) -> HttpResponse:
        actor, update = actor_of(self.request), "update" in self.request.POST
        try:
            plan = service.commit(
                self.read, actor=actor, project=self.project, upload=upload, previewed=previewed, update=update
            )
        except service.OutcomeChangedError as error:
            return self._preview(upload, str(error), status=409)
        except InvalidInputError as error:
            return self._preview(upload, str(error))
        message = _("“%(file)s” is imported. Records added or changed: %(count)s.")
        messages.success(self.request, message % {"file": upload.name, "count": len(plan.writes)})
        return redirect(self.done)

    def _preview(self, upload: Upload, refused: str = "", status: int = 200) -> HttpResponse:
        plan = service.preview(self.read, actor=actor_of(self.request), project=self.project, upload=upload)
        ticket = make_ticket(self.project, upload, plan.fingerprint)
        if ticket is None:
            message = _("Even compressed, this file is too large for these pages. Split it, or use the API.")
            raise refusal(Place(upload.name), message)
        return self._render(
            "importing/preview.html",
            status=status,
            upload=upload,
            plan=plan,
            groups=_groups(plan),
            totals=_totals(plan),
            ticket=ticket,
            refused=refused,
            form=FileForm(),
        )

    def _render(self, template: str, status: int = 200, **context: Any) -> HttpResponse:
        shared = {"under": self.project, "limits": _STATED_LIMITS, "button": _("Show the preview"), **self.context}
        return render(self.request, template, shared | context, status=status)


def _groups(plan: Plan) -> list[dict[str, Any]]:
    """The rows by outcome, in blocks that fold. Those with a remark come first, or they would go unseen."""
    by_outcome: dict[Outcome, list[RowOutcome]] = {outcome: [] for outcome in Outcome}
    for row in sorted(plan.rows, key=lambda row: bool(row.problems) or not row.remarks):
        by_outcome[row.outcome].append(row)
    return [
        {
            "outcome": outcome,
            "count": len(rows),
            "remarked": sum(bool(row.remarks) for row in rows),
            "blocks": [
                {"first": start + 1, "last": min(start + ROWS_PER_BLOCK, len(rows)), "rows": block}
                for start in range(0, len(rows), ROWS_PER_BLOCK)
                if (block := rows[start : start + ROWS_PER_BLOCK])
            ],
        }
        for outcome, rows in by_outcome.items()
        if rows
    ]


def _totals(plan: Plan) -> dict[str, dict[str, int]]:
    totals: dict[str, dict[str, int]] = {}
    for _row, item in plan.writes:
        totals.setdefault(item.label, {"new": 0, "changed": 0})[item.outcome] += 1
    return totals
