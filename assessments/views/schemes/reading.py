from typing import Any

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render

from assessments.method import Scheme
from assessments.method.scheme import Matrix
from assessments.method.scheme_cautions import cautions
from assessments.method.scheme_cells import cell_text
from assessments.method.scheme_differences import matrix_name
from assessments.method.scheme_parts import following_rows, matrix_key
from assessments.models import SchemeDraft
from assessments.services import scheme_drafts
from assessments.services.schemes import published_schemes
from assessments.views.schemes.editing import find_draft
from topaas.web.downloads import send
from topaas.web.incoming import actor_of


def scheme_list(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    context: dict[str, Any] = {"schemes": published_schemes().order_by("name", "-version")}
    if actor.is_admin:
        context["drafts"] = scheme_drafts.drafts_for(actor).filter(archived_at=None, published_as=None).order_by("-pk")
    return render(request, "assessments/schemes/list.html", context)


def scheme_page(request: HttpRequest, pk: int) -> HttpResponse:
    stored = scheme_drafts.find_published(pk)
    origin = SchemeDraft.objects.filter(published_as=stored).first()
    context = {"stored": stored, "based_on": origin and origin.based_on, **_contents(stored.parsed)}
    return render(request, "assessments/schemes/scheme.html", context)


def draft_page(request: HttpRequest, pk: int) -> HttpResponse:
    draft = find_draft(request, pk)
    return render(request, "assessments/schemes/draft.html", {"draft": draft, **_contents(draft.parsed)})


def scheme_file(request: HttpRequest, pk: int) -> FileResponse:
    return send(scheme_drafts.export_scheme(actor=actor_of(request), scheme=scheme_drafts.find_published(pk)))


def draft_file(request: HttpRequest, pk: int) -> FileResponse:
    return send(scheme_drafts.export_draft(actor=actor_of(request), draft=find_draft(request, pk)))


def shown_matrix(scheme: Scheme, matrix: Matrix) -> dict[str, Any]:
    row = scheme.by_number[matrix.row_factor]
    return {
        "key": matrix_key(matrix),
        "name": matrix_name(matrix),
        "kind": matrix.kind,
        "reason": matrix.reason,
        "row": row,
        "column": scheme.by_number[matrix.column_factor],
        "lines": [(one, list(map(cell_text, cells))) for one, cells in zip(row.options, matrix.cells, strict=True)],
        "following": following_rows(scheme, matrix.column_factor),
        "cautions": cautions(scheme, matrix),
    }


def _contents(scheme: Scheme) -> dict[str, Any]:
    matrices = [shown_matrix(scheme, matrix) for matrix in scheme.matrices]
    replacing = {matrix["column"].number: matrix for matrix in matrices if matrix["kind"] == "replace"}
    factors = [(factor, replacing.get(factor.number)) for factor in scheme.factors]
    return {"scheme": scheme, "factors": factors, "matrices": matrices}
