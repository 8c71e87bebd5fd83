"""What the editor's script sends. Bodies and answers are JSON."""

from dataclasses import asdict
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, JsonResponse
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from faulttree.models import Study, StudyKind, Version
from faulttree.services.checking import check_content, findings_of
from faulttree.services.studies import update_study
from faulttree.studies.fields import Fields, as_text, as_whole_number, list_of
from faulttree.studies.kinds import read_study
from faulttree.studies.maintenance.merging import Merge, merge_networks
from faulttree.studies.merging import merge
from faulttree.views.editor.page import expression_texts, find_editable
from faulttree.views.finding import find_version
from topaas import strict_json
from topaas.errors import InvalidInputError, StaleEditError, TopaasError
from topaas.web.incoming import actor_of

LARGEST_BODY_MB = 20
_MERGES: dict[str, Merge] = {StudyKind.MAINTENANCE: merge_networks}


class BodyTooLargeError(TopaasError):
    http_status = 413


@require_POST
def check(request: HttpRequest, pk: int) -> JsonResponse:
    study = find_editable(request, pk)
    _body, content = _read_body(request)
    return JsonResponse(
        asdict(check_content(actor=actor_of(request), project=study.project, kind=study.kind, content=content))
    )


@require_POST
def save(request: HttpRequest, pk: int) -> JsonResponse:
    study = find_editable(request, pk)
    body, content = _read_body(request)
    edition, opened = (body.required(key, as_whole_number, 0) for key in ("edition", "version"))
    comment = body.optional("comment", as_text) or ""
    body.raise_errors()
    base = find_version(study, opened)
    try:
        mine = read_study(study.kind, content).as_data()
        # A new name or target is no reason to refuse. Nor is this very save, if its answer got lost.
        if opened == study.version_number or mine == study.content:
            edition = study.edition
        saved = update_study(actor=actor_of(request), study=study, edition=edition, content=mine, comment=comment)
    except InvalidInputError as error:
        return JsonResponse(asdict(findings_of(error)), status=error.http_status)
    except StaleEditError as error:
        return JsonResponse(_conflict(find_editable(request, pk), base, mine), status=error.http_status)
    unchanged = saved.version_number == opened
    message = (
        _("Nothing changed, so this is still version %(number)s.") if unchanged else _("Saved as version %(number)s.")
    )
    messages.success(request, message % {"number": saved.version_number})
    return JsonResponse({"next": saved.get_absolute_url()})


@require_POST
def merge_with_newer(request: HttpRequest, pk: int) -> JsonResponse:
    """Stores nothing: the user sees the outcome in the editor first."""
    study = find_editable(request, pk)
    body, content = _read_body(request)
    numbers = [body.required(key, as_whole_number, 0) for key in ("version", "onto")]
    keep_theirs = body.optional("keep_theirs", list_of(as_text)) or ()
    body.raise_errors()
    base, newer = (find_version(study, number) for number in numbers)
    mine = read_study(study.kind, content).as_data()
    merged, _clashes = _MERGES.get(study.kind, merge)(base.data, mine, newer.data, keep_theirs)
    return JsonResponse({"content": merged, "expressions": expression_texts(merged)})


def _conflict(study: Study, base: Version, mine: dict[str, Any]) -> dict[str, Any]:
    _merged, clashes = _MERGES.get(study.kind, merge)(base.data, mine, study.content, ())
    since = study.versions.filter(number__gt=base.number, number__lte=study.version_number).order_by("number")
    return {
        "base": {"edition": study.edition, "version": study.version_number},
        "saves": [
            {"number": version.number, "user": version.created_by.username, "comment": version.comment}
            for version in since.select_related("created_by").defer("content")
        ],
        "compare": f"{reverse('study-compare', args=[study.pk])}?from={base.number}&to={study.version_number}",
        "clashes": [{**asdict(clash), "key": clash.key} for clash in clashes],
        "expressions": expression_texts(study.content),
    }


def _read_body(request: HttpRequest) -> tuple[Fields, Any]:
    """From the stream, because `request.body` stops at a size that large trees exceed."""
    limit = LARGEST_BODY_MB * 2**20
    if len(raw := request.read(limit + 1)) > limit:
        raise BodyTooLargeError(_("The editor takes models of up to %(limit)s MB.") % {"limit": LARGEST_BODY_MB})
    try:
        body = Fields(strict_json.loads(raw))
    except (ValueError, strict_json.RepeatedKeyError) as error:
        raise TopaasError(_("The body is not valid JSON: %(cause)s") % {"cause": error}) from None
    content = body.required("content", lambda value: value, None)
    body.raise_errors()
    return body, content
