"""Upload, map, check and save. A stored tree joins at the second step."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.engine.problems import MOST_SHOWN
from faulttree.models import Study
from faulttree.models.study import STUDY_IN_USE
from faulttree.services import importing, portable
from faulttree.studies.naming import listed
from faulttree.studies.tree.document import under
from faulttree.views.exchange.carrying import Work, packed, require_portable, unpacked
from faulttree.views.exchange.mapping_table import MappingTable
from faulttree.views.finding import find_tree
from faulttree.views.studies import MissionForm
from topaas.accounts import access
from topaas.accounts.models import Project, Role, User
from topaas.errors import InvalidInputError, StaleEditError
from topaas.web.forms import FigureField, form_page, show_errors
from topaas.web.incoming import actor_of


class _FilesInput(forms.FileInput):
    allow_multiple_selected = True


class _FilesField(forms.FileField):
    widget = _FilesInput

    def clean(self, data: Any, initial: Any = None) -> Any:
        clean_one = super().clean
        return [clean_one(file, initial) for file in data or [None]]


class UploadForm(forms.Form):
    files = _FilesField(  # type: ignore[assignment]
        label=gettext_lazy("Files"),
        help_text=gettext_lazy(
            "A workbook or JSON that TOPAAS exported, or a supply network as “ship” JSON. "
            "Or Open-PSA MEF, or a tree sheet as XLSX, CSV, XLS or ODS; several of these make one tree."
        ),
    )
    tree = forms.ModelChoiceField(
        Study.objects.none(),
        label=gettext_lazy("As the next version of"),
        empty_label=gettext_lazy("None: make a new model"),
        required=False,
    )
    name = forms.CharField(
        label=gettext_lazy("Name"),
        required=False,
        help_text=gettext_lazy("For a new model. Blank takes the name in the file."),
    )
    mission_time = FigureField(
        label=gettext_lazy("Mission time in hours"),
        required=False,
        help_text=gettext_lazy("For events that are not repaired. Blank keeps the tree's own, or else one year."),
    )
    sheet = forms.CharField(
        label=gettext_lazy("Sheet"),
        required=False,
        help_text=gettext_lazy("The sheet to read, if a workbook has several tables."),
    )
    initiator = forms.CharField(
        label=gettext_lazy("Initiator"),
        required=False,
        help_text=gettext_lazy("The initiating event to read, if a MEF file has several."),
    )


class SaveForm(MissionForm):
    edition = None  # type: ignore[assignment]
    description = None  # type: ignore[assignment]
    top = forms.ChoiceField(
        label=gettext_lazy("Top event"),
        help_text=gettext_lazy("No other gate uses these. Choose the one that is the mission's failure."),
    )
    comment = forms.CharField(label=gettext_lazy("Comment"), required=False)


def import_page(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    access.require_writable(actor, project, Role.ASSESSOR)
    if "work" in request.POST:
        return _next_step(request, unpacked(request.POST["work"], project))

    def upload_form(*posted: Any, **options: Any) -> UploadForm:
        form = UploadForm(*posted, **options)
        choice: Any = form.fields["tree"]
        choice.queryset = Study.objects.filter(STUDY_IN_USE, project=project).order_by("name")
        return form

    def submit(fields: dict[str, Any]) -> HttpResponse:
        study, name, sheet, initiator = (fields.pop(key) for key in ("tree", "name", "sheet", "initiator"))
        if incoming := portable.read_upload(actor=actor, project=project, study=study, initiator=initiator, **fields):
            return _save_whole(request, incoming, name)
        proposal = importing.propose_files(actor=actor, project=project, study=study, sheet=sheet, **fields)
        return _first_step(request, replace(proposal, name=name or proposal.name))

    explanation = _(
        "An exported model or an event tree is saved at once, unless it has faults. For any other fault tree you "
        "first map placeholder events to this project's tasks."
    )
    context = {"heading": _("Import a model"), "explanation": explanation, "button": _("Read the files")}
    initial = {"tree": request.GET.get("tree")}
    return form_page(request, upload_form, submit, {**context, "under": project}, initial=initial)


def mapping_page(request: HttpRequest, pk: int) -> HttpResponse:
    proposal = importing.propose_stored(actor=actor_of(request), study=find_tree(request, pk))
    if "work" in request.POST:
        return _next_step(request, unpacked(request.POST["work"], proposal.project))
    return _first_step(request, proposal)


def _save_whole(request: HttpRequest, incoming: portable.Incoming, name: str) -> HttpResponse:
    earlier = incoming.study
    given: dict[str, Any] = {"name": name} if name and not earlier else {}
    study = portable.save_incoming(actor=actor_of(request), incoming=incoming, **given)
    if earlier and earlier.version_number == study.version_number:
        message = _("The file holds the same model as version %(number)s, so there is no new version.")
    else:
        message = _("The model is saved, as version %(number)s.")
    messages.success(request, message % {"number": study.version_number})
    for note in incoming.notes[:MOST_SHOWN]:
        messages.warning(request, note)
    return redirect(study)


def _first_step(request: HttpRequest, proposal: importing.Proposal) -> HttpResponse:
    work = Work(proposal, proposal.study.edition if proposal.study else None)
    require_portable(work)
    return _render(request, "map", work, {"table": MappingTable(work, {})})


def _next_step(request: HttpRequest, work: Work) -> HttpResponse:
    table = MappingTable(work, request.POST)
    table.take_input()
    step = request.POST.get("step")
    if table.errors or step not in ("check", "save"):
        return _render(request, "map", work, {"table": table})
    form, status = _save_form(request, work, saving=step == "save"), 200
    if form.is_valid():
        try:
            return _save(request, work, form.cleaned_data)
        except InvalidInputError as error:
            show_errors(form, error)
        except StaleEditError as error:
            work, status = _caught_up(actor_of(request), work), 409
            advice = _("Check the list again, and save it as the version after theirs.")
            form.add_error(None, f"{error} {advice}")
    mapped, notes = work.proposal.preview(work.mapping)
    document, removed = work.proposal.document, set(mapped.removed)
    rows = [
        (
            document.by_name[name],
            table.labels[target],
            listed([one for one in under(document.by_name, [name]) if one in removed]),
        )
        for name, target in mapped.mapping.items()
    ]
    context = {"form": form, "rows": rows, "notes": notes, "table": MappingTable(work, request.POST)}
    return _render(request, "check", work, context, status)


def _typed(request: HttpRequest) -> dict[str, Any]:
    """What was typed at the last step. The upload form, which has no `work`, has a name field of its own."""
    posted = request.POST
    return {name: posted[name] for name in SaveForm.base_fields if name in posted} if "work" in posted else {}


def _save_form(request: HttpRequest, work: Work, *, saving: bool) -> SaveForm:
    proposal = work.proposal
    initial = {"name": proposal.name, "top": proposal.document.top}
    form = SaveForm(request.POST if saving else None, initial=initial | _typed(request))
    if proposal.study:
        del form.fields["name"]
        form.initial.setdefault("target", proposal.study.target)
    if not proposal.files:
        del form.fields["target"]
    if len(proposal.tops) > 1:
        top: Any = form.fields["top"]
        top.choices = [("", ""), *((name, name) for name in proposal.tops)]
    else:
        del form.fields["top"]
    return form


def _save(request: HttpRequest, work: Work, fields: dict[str, Any]) -> HttpResponse:
    study = importing.save_proposal(
        actor=actor_of(request), proposal=work.proposal, mapping=work.mapping, edition=work.edition, **fields
    )
    messages.success(request, _("The tree is saved, as version %(number)s.") % {"number": study.version_number})
    return redirect(study)


def _caught_up(actor: User, work: Work) -> Work:
    """A mapping is laid over the colleague's version, so that saving again does not undo their change."""
    study = work.proposal.study
    assert study is not None
    proposal = work.proposal if work.proposal.files else importing.propose_stored(actor=actor, study=study)
    mapping = {name: target for name, target in work.mapping.items() if name in proposal.document.by_name}
    return Work(proposal, study.edition, mapping)


def _render(request: HttpRequest, step: str, work: Work, context: dict[str, Any], status: int = 200) -> HttpResponse:
    proposal = work.proposal
    gates = sum(node.is_gate for node in proposal.document.nodes)
    context |= {
        "heading": _("Map events to tasks") if step == "map" else _("Check and save"),
        "under": proposal.study or proposal.project,
        "proposal": proposal,
        "gates": gates,
        "events": len(proposal.document.nodes) - gates,
        "work": packed(work),
        "typed": _typed(request).items(),
    }
    return render(request, f"faulttree/exchange/{step}.html", context, status=status)


urlpatterns = [
    path("projects/<int:pk>/trees/import/", import_page, name="tree-import"),
    path("trees/<int:pk>/mapping/", mapping_page, name="tree-mapping"),
]
