"""Add to OpenAPI what holds for every route: If-Match, the headers of answers, and the refusals."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter

from topaas.api.fields import RecordSerializer

_DETAIL = {"type": "object", "required": ["detail"], "properties": {"detail": {"type": "string"}}}
_BY_FIELD = {
    "type": "object",
    "additionalProperties": {},
    "description": "Under a field's name, its messages, or an object or list with those of its parts. "
    "Under `detail`, one message about the whole request.",
}
_REFUSALS = {
    "400": ("InvalidInput", "Invalid input, with messages by field."),
    "401": ("NoToken", "No token, or one that is unknown, expired or revoked."),
    "403": ("NotAllowed", "Your role or token does not allow this."),
    "404": ("NotFound", "It does not exist, or it belongs to another project."),
    "409": ("WrongState", "This does not apply in the present state."),
    "429": ("TooManyRequests", "Too many requests. Wait as long as Retry-After says."),
    "503": ("Unavailable", "The database is not available. Read back before you repeat a change."),
    "507": ("DiskFull", "The server's disk is full."),
}
_REFUSALS_OF_CHANGES = {
    "411": ("NoLength", "The body has no Content-Length."),
    "412": ("Stale", "It changed after you read it."),
    "413": ("TooLarge", "The body is too large."),
    "415": ("WrongMediaType", "The body is of another media type."),
    "428": ("NoIfMatch", "If-Match is missing."),
}


def _header(description: str, kind: str = "string") -> dict[str, Any]:
    return {"description": description, "required": True, "schema": {"type": kind}}


_HEADERS_OF_REFUSALS = {
    "401": {"WWW-Authenticate": _header("`Bearer`")},
    "429": {"Retry-After": _header("In seconds.", "integer")},
}


def if_match(*, required: bool) -> OpenApiParameter:
    description = "The ETag that you read, with its quotes."
    return OpenApiParameter("If-Match", str, OpenApiParameter.HEADER, required, description)


NO_IF_MATCH = OpenApiParameter("If-Match", location=OpenApiParameter.HEADER, exclude=True)
"""For a change that does not read it."""


def file_of_type(*media_types: str) -> dict[tuple[int, str], OpenApiTypes]:
    """The `responses` of a download."""
    bare = (media_type.partition(";")[0] for media_type in media_types)
    return {(200, one): OpenApiTypes.OBJECT if one == "application/json" else OpenApiTypes.BINARY for one in bare}


class TopaasSchema(AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        changes_a_record = self.method != "GET" and "{id}" in self.path
        return [if_match(required=self.method in ("PUT", "PATCH"))] if changes_a_record else []

    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        for answer in operation["responses"].values():
            if headers := self._headers_of(answer):
                answer["headers"] = headers
        refusals = _REFUSALS if self.method == "GET" else _REFUSALS | _REFUSALS_OF_CHANGES
        for status in sorted(refusals):
            operation["responses"].setdefault(status, self._refusal(status, *refusals[status]))
        return operation

    def _headers_of(self, answer: dict[str, Any]) -> dict[str, Any]:
        for content in answer.get("content", {}).values():
            if content["schema"].get("format") == "binary":
                return {"Content-Disposition": _header("With the file's name.")}
            if self._is_one_record(content["schema"]):
                return {"ETag": _header("Send it back as If-Match.")}
        return {}

    def _is_one_record(self, schema: dict[str, Any]) -> bool:
        if "$ref" not in schema:
            return False
        component = self.registry[schema["$ref"].rpartition("/")[2], ResolvedComponent.SCHEMA]
        # A page of records is registered under their serializer too.
        return isinstance(component.object, RecordSerializer) and "id" in component.schema["properties"]

    def _refusal(self, status: str, name: str, description: str) -> dict[str, Any]:
        content = {"application/json": {"schema": _BY_FIELD if status == "400" else _DETAIL}}
        answer: dict[str, Any] = {"description": description, "content": content}
        if status in _HEADERS_OF_REFUSALS:
            answer["headers"] = _HEADERS_OF_REFUSALS[status]
        component = ResolvedComponent(name, "responses", answer, name)  # type: ignore[no-untyped-call]
        self.registry.register_on_missing(component)
        return component.ref

    def get_description(self) -> str:  # type: ignore[override]
        """Only what a route says of itself: the docstrings of shared base classes are for developers."""
        handler = type(self.view).__dict__.get(getattr(self.view, "action", self.method.lower()))
        return (handler and handler.__doc__) or type(self.view).__doc__ or ""


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "topaas.accounts.api.authentication.BearerAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
