"""The server draws every sheet; the viewer asks for one at a time."""

from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import render
from django.urls import path, reverse
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_POST

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.svg import svg_element
from faulttree.models import Run, Study, StudyKind, Version
from faulttree.services import diagrams
from faulttree.views.finding import find_run, find_study, find_version
from topaas import strict_json
from topaas.accounts import access
from topaas.errors import InvalidInputError
from topaas.web.downloads import download
from topaas.web.incoming import actor_of, wants_json


def diagram_context(
    study: Study,
    *,
    version: Version | None = None,
    run: Run | None = None,
    editing: bool = False,
    asked: QueryDict | None = None,
) -> dict[str, Any]:
    """The variable `diagram` of faulttree/parts/diagram.html."""
    source = run or version or study.current_version()
    asked = asked or QueryDict()
    as_tree = _wants_tree(asked)
    diagram, address = diagrams.diagram_of(source, as_tree=as_tree), _address("study-diagram", source, as_tree)
    other_view = study.kind != StudyKind.TREE and not as_tree and not editing
    return {
        "sheet": _sheet(diagram, address, asked),
        "remarks": diagram.remarks(),
        "legend": [(svg_element(icon), meaning) for icon, meaning in diagram.legend_entries()],
        "address": address,
        "download": _address("study-diagram-svg", source, as_tree),
        "as_tree": _address("study-diagram", source, as_tree=True) if other_view else "",
        "preview": reverse("study-diagram-preview", args=[study.pk]) if editing else "",
    }


@require_GET
def diagram_page(request: HttpRequest, pk: int) -> HttpResponse:
    source = _find_source(request, pk)
    diagrams.require_result(source)
    if wants_json(request):
        as_tree = _wants_tree(request.GET)
        diagram = diagrams.diagram_of(source, as_tree=as_tree)
        return _answer(diagram, _address("study-diagram", source, as_tree), request.GET)
    run, version = (source, None) if isinstance(source, Run) else (None, source)
    context = {
        "heading": _("Diagram"),
        "under": source.study,
        "source": diagrams.source_text(source),
        "warnings": diagrams.warnings_on(source),
        "diagram": diagram_context(source.study, version=version, run=run, asked=request.GET),
    }
    return render(request, "faulttree/diagram.html", context)


@require_POST
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    study = find_study(request, pk)
    try:
        content = strict_json.loads(request.POST.get("content", ""))
    except (ValueError, strict_json.RepeatedKeyError):
        # The service refuses this, once it has checked the role.
        content = None
    diagram = diagrams.preview_diagram(actor=actor_of(request), study=study, content=content)
    return _answer(diagram, _address("study-diagram", study.current_version()), request.GET)


@require_GET
def diagram_svg(request: HttpRequest, pk: int) -> FileResponse:
    source = _find_source(request, pk)
    content = diagrams.export_diagram(
        actor=actor_of(request), source=source, absolute=request.build_absolute_uri, as_tree=_wants_tree(request.GET)
    )
    name = (
        f"{slugify(source.study.name)[:80] or 'model'}-{'run' if isinstance(source, Run) else 'v'}{source.number}.svg"
    )
    return download(content, name, "image/svg+xml")


def _find_source(request: HttpRequest, pk: int) -> Version | Run:
    study = find_study(request, pk)
    if "run" not in request.GET:
        return find_version(study, request.GET.get("version"))
    if "version" in request.GET:
        raise InvalidInputError({"run": _("Ask for a version or for a run, not for both.")})
    run = find_run(request, request.GET["run"])
    if run.study_id != study.pk:
        raise access.not_found()
    return run


def _wants_tree(asked: QueryDict) -> bool:
    return asked.get("view") == "tree"


def _address(route: str, source: Version | Run, as_tree: bool = False) -> str:
    query = {"run": source.pk} if isinstance(source, Run) else {"version": source.number}
    return reverse(route, args=[source.study_id], query={**query, **({"view": "tree"} if as_tree else {})})


def _answer(diagram: Diagram, address: str, asked: QueryDict) -> JsonResponse:
    return JsonResponse({"index": diagram.index()} if "index" in asked else _sheet(diagram, address, asked))


def _sheet(diagram: Diagram, address: str, asked: QueryDict) -> dict[str, Any]:
    """The one with the number `sheet`, unless the `node` that is asked for is on another."""
    wanted = asked.get("sheet", "")
    number = diagram.sheet_with(asked.get("node", ""), int(wanted) if wanted.isdecimal() and len(wanted) < 10 else 1)
    medium = Medium(lambda to: f"{address}&sheet={to}", interactive=True, collapsed=set(asked.getlist("collapsed")))
    return {
        "number": number,
        "root": diagram.root(number),
        "svg": svg_element(diagram.picture(number, medium), diagram.title(number)),
        "used_on": diagram.used_on(number),
        "titles": [diagram.title(one) for one in diagram.numbers],
    }


urlpatterns = [
    path("models/<int:pk>/diagram/", diagram_page, name="study-diagram"),
    path("models/<int:pk>/diagram/preview/", preview, name="study-diagram-preview"),
    path("models/<int:pk>/diagram.svg", diagram_svg, name="study-diagram-svg"),
]
