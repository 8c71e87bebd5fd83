from collections.abc import Mapping
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.models import Study, StudyKind
from faulttree.services import exporting, portable
from faulttree.services.exporting import Source
from faulttree.studies.naming import listed
from faulttree.studies.tree.exporting import beyond_a_sheet
from faulttree.views.finding import find_run, find_study, find_version
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.errors import InvalidInputError, TopaasError
from topaas.web.downloads import send
from topaas.web.incoming import actor_of

_FORMATS: dict[str, dict[str, Any]] = {
    "xlsx": {"file_type": "xlsx"},
    "csv-nl": {"file_type": "csv", "dialect": "excel-nl"},
    "csv": {"file_type": "csv"},
    "xml": {"file_type": "xml"},
}


class FormatForm(forms.Form):
    format = forms.ChoiceField(
        label=gettext_lazy("Format"),
        widget=forms.RadioSelect,
        initial="xlsx",
        choices=[
            ("xlsx", gettext_lazy("Excel workbook (XLSX)")),
            ("csv-nl", gettext_lazy("CSV with semicolons and decimal commas, for a Dutch Excel")),
            ("csv", gettext_lazy("CSV with commas and decimal points")),
            ("xml", gettext_lazy("Open-PSA MEF (XML), for other fault-tree tools")),
        ],
    )


class ExportForm(FormatForm):
    content = forms.ChoiceField(
        label=gettext_lazy("What to export"),
        widget=forms.RadioSelect,
        initial="tree",
        choices=[
            ("tree", gettext_lazy("The whole tree")),
            ("events", gettext_lazy("Only the software events, for a tree that lives in another tool")),
        ],
    )
    point_values = forms.BooleanField(label=gettext_lazy("In a sheet, write point values"), required=False)
    field_order = ["content", "format"]


def find_source(request: HttpRequest, study: Study, query: Mapping[str, Any]) -> Source:
    if "run" not in query:
        return Source(find_version(study, query.get("version")))
    if "version" in query:
        raise InvalidInputError({"run": _("Give a version or a run, not both.")})
    run = find_run(request, query["run"])
    if run.study_id != study.pk:
        raise access.not_found()
    return Source(run.version, run)


def export_page(request: HttpRequest, pk: int) -> HttpResponseBase:
    actor, study = actor_of(request), find_study(request, pk)
    source = find_source(request, study, request.GET)
    form = ExportForm(request.GET if "format" in request.GET else None)
    if study.kind != StudyKind.TREE:
        content: Any = form.fields["content"]
        content.choices = [("tree", _("The equivalent fault tree")), *content.choices[1:]]
    if source.tree.obstacles:
        form.initial["content"] = "events"
    if unfit := beyond_a_sheet(source.tree.model):
        message = _(
            "A sheet cannot hold %(names)s as they are. Point values give the same probability, but lose "
            "their uncertainty and no longer follow the mission time. MEF keeps everything."
        )
        form.fields["point_values"].help_text = message % {"names": listed(unfit)}
    else:
        del form.fields["point_values"]
    problems: list[str] = []
    if "model" in request.GET:
        try:
            return send(portable.export_model(actor=actor, source=source, extension=request.GET["model"]))
        except TopaasError as error:
            problems = str(error).splitlines()
    if form.is_valid():
        chosen = _FORMATS[form.cleaned_data["format"]]
        try:
            if form.cleaned_data["content"] == "events":
                file = exporting.export_events(actor=actor, source=source, **chosen)
            else:
                point_values = form.cleaned_data.get("point_values", False)
                file = exporting.export_tree(actor=actor, source=source, point_values=point_values, **chosen)
            return send(file)
        except TopaasError as error:
            form.add_error(None, forms.ValidationError(str(error).splitlines()))
    context = {"heading": _("Export"), "under": study, "form": form, "source": source}
    context |= {"problems": problems, "extensions": portable.extensions_of(study.kind)}
    return render(request, "faulttree/exchange/export.html", context)


def events_page(request: HttpRequest, pk: int) -> HttpResponseBase:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    form = FormatForm(request.GET if "format" in request.GET else None)
    if form.is_valid():
        return send(exporting.export_events(actor=actor, source=project, **_FORMATS[form.cleaned_data["format"]]))
    listing = exporting.software_events(actor=actor, source=project)
    context = {"heading": _("Software events"), "under": project, "form": form, "listing": listing}
    return render(request, "faulttree/exchange/events.html", context)


urlpatterns = [
    path("models/<int:pk>/export/", export_page, name="study-export"),
    path("projects/<int:pk>/software-events/", events_page, name="software-events"),
]
