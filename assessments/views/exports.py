from collections.abc import Iterator
from dataclasses import fields as fields_of
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from assessments.calibration.export import Selection, Shape, csv_file, xlsx_file
from assessments.calibration.export.files import XLSX_ROWS_IN_A_REQUEST, TableName
from assessments.counts import format_count
from assessments.models import Status, StoredScheme
from assessments.views.day_field import DayField
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError, TopaasError
from topaas.files import CSV_TYPE
from topaas.tables.writer import Dialect
from topaas.tables.xlsx_writer import XLSX_TYPE
from topaas.web.downloads import download
from topaas.web.incoming import actor_of


def _choice(label: Any, coerce: Any = str) -> forms.TypedChoiceField:
    return forms.TypedChoiceField(label=label, required=False, coerce=coerce, empty_value=None)


class ExportForm(forms.Form):
    project = _choice(_("Project"), int)
    status = _choice(_("Status"))
    scheme = _choice(_("Scheme"), int)
    date_from = DayField(_("Started from"))
    date_to = DayField(_("Up to and including"))
    in_use_only = forms.BooleanField(label=_("Leave out what is archived"), required=False)
    table = forms.ChoiceField(
        label=_("Rows"),
        initial="wide",
        widget=forms.RadioSelect,
        choices=[
            ("wide", _("Wide: a row per assessment revision")),
            ("long", _("Long: a row per factor and matrix, for pivot tables")),
            ("observations", _("A row per observation (a workbook always has these too)")),
        ],
    )
    format = forms.ChoiceField(
        label=_("File"),
        initial="xlsx",
        widget=forms.RadioSelect,
        choices=[
            ("xlsx", _("Excel workbook, with the observations and a dictionary of the columns")),
            ("excel-nl", _("CSV for Dutch Excel")),
            ("standard", _("Standard CSV, for R or Python")),
        ],
    )
    pseudonymised = forms.BooleanField(
        label=_("Pseudonymise, for researchers"),
        required=False,
        help_text=_("Without names, ids, suppliers, versions, free text or exact times. The grouping is kept."),
    )

    def __init__(self, actor: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        projects = access.visible(Project.objects.order_by("name"), actor)
        schemes = StoredScheme.objects.defer("content").order_by("name", "version")
        for name, choices in {
            "project": [("", _("All your projects")), *projects.values_list("pk", "name")],
            "status": [("", _("Any status")), *Status.choices],
            "scheme": [("", _("Any scheme")), *((scheme.pk, str(scheme)) for scheme in schemes)],
        }.items():
            self.fields[name].choices = choices  # type: ignore[attr-defined]
        message = _(
            "A workbook takes at most %(wide)s wide rows, %(long)s long rows and %(observations)s observations."
        )
        limits = {name: format_count(limit) for name, limit in XLSX_ROWS_IN_A_REQUEST.items()}
        self.fields["format"].help_text = message % limits


def export_page(request: HttpRequest) -> HttpResponseBase:
    """The form is sent by GET, so that an export can be bookmarked."""
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk) if (pk := request.GET.get("project")) else None
    form = ExportForm(actor, request.GET if "format" in request.GET else None, initial={"project": pk})
    if form.is_valid():
        try:
            return _chosen_file(actor, form.cleaned_data)
        except InvalidInputError as error:
            form.add_error(None, forms.ValidationError(error.errors))
        except TopaasError as error:
            form.add_error("format", str(error))
    return render(request, "assessments/export.html", {"form": form, "under": project, "heading": _("Export")})


def _chosen_file(actor: User, chosen: dict[str, Any]) -> HttpResponseBase:
    selection = selection_from(chosen | {"archived": False if chosen["in_use_only"] else None})
    shape = Shape("long" if chosen["table"] == "long" else "wide", chosen["pseudonymised"])
    if chosen["format"] == "xlsx":
        return xlsx_response(actor, selection, shape)
    table: TableName = "observations" if chosen["table"] == "observations" else "assessments"
    return csv_response(actor, selection, shape, table, chosen["format"])


def selection_from(chosen: dict[str, Any]) -> Selection:
    return Selection(**{field.name: chosen.get(field.name) for field in fields_of(Selection)})


def csv_response(
    actor: User, selection: Selection, shape: Shape, table: TableName, dialect: Dialect
) -> StreamingHttpResponse:
    chunks = csv_file(actor=actor, selection=selection, shape=shape, table=table, dialect=dialect)
    return streamed_csv(chunks, shape.file_name(table, "csv"))


def streamed_csv(chunks: Iterator[str], name: str) -> StreamingHttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return StreamingHttpResponse(chunks, content_type=CSV_TYPE, headers=headers)


def xlsx_response(actor: User, selection: Selection, shape: Shape) -> HttpResponseBase:
    content = xlsx_file(actor=actor, selection=selection, shape=shape)
    return download(content, shape.file_name("assessments", "xlsx"), XLSX_TYPE)


urlpatterns = [path("export/", export_page, name="export")]
