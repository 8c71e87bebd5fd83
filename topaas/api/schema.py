"""Add to OpenAPI what holds for every route: If-Match, and the refusals."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema

_DETAIL = {"type": "object", "properties": {"detail": {"type": "string"}}}
_REFUSALS = {
    "400": "Invalid input, with messages by field.",
    "401": "No token, or one that is unknown, expired or revoked.",
    "403": "Your role or token does not allow this.",
    "404": "It does not exist, or it belongs to another project.",
}
_REFUSALS_OF_CHANGES = {
    "409": "This does not apply in the present state.",
    "412": "It changed after you read it.",
    "413": "The body is too large.",
    "415": "The body is of another media type.",
    "428": "If-Match is missing.",
}


class TopaasSchema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        refusals = _REFUSALS if self.method == "GET" else _REFUSALS | _REFUSALS_OF_CHANGES
        for status, description in refusals.items():
            content = {"application/json": {"schema": _DETAIL}}
            operation["responses"].setdefault(status, {"description": description, "content": content})
        if self.method != "GET" and "{id}" in self.path:
            operation.setdefault("parameters", []).append(
                {
                    "in": "header",
                    "name": "If-Match",
                    "required": self.method in ("PUT", "PATCH"),
                    "schema": {"type": "string"},
                    "description": "The ETag that you read, with its quotes.",
                }
            )
        return operation

    def get_description(self) -> str:  # type: ignore[override]
        """Only what a route says of itself: the docstrings of shared base classes are for developers."""
        handler = type(self.view).__dict__.get(getattr(self.view, "action", self.method.lower()))
        return (handler and handler.__doc__) or type(self.view).__doc__ or ""


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "topaas.accounts.api.authentication.BearerAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
