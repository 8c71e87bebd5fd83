"""Refusals as API responses."""

from typing import Any

from django.core.exceptions import RequestDataTooBig
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework.response import Response
from rest_framework.views import exception_handler

from topaas.accounts.access import not_found
from topaas.errors import InvalidInputError, TopaasError


def error_response(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Http404):
        error = not_found()
    if isinstance(error, InvalidInputError):
        return Response(_nested(error.errors), status=error.http_status)
    if isinstance(error, TopaasError):
        return Response({"detail": str(error)}, status=error.http_status)
    if isinstance(error, RequestDataTooBig):
        return Response({"detail": _("The request is too large.")}, status=413)
    return exception_handler(error, context)


def _nested(errors: dict[str, list[str]]) -> dict[str, Any]:
    nested: dict[str, Any] = {}
    for path, messages in errors.items():
        field, _dot, inner = path.partition(".")
        if inner:
            nested.setdefault(field, {})[inner] = messages
        else:
            nested[field] = messages
    return nested
