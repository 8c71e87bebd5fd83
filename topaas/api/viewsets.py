"""The routes that every kind of record has, with ETags."""

from typing import Any, ClassVar

from django.db.models import Q, QuerySet
from django.utils.http import parse_etags
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from topaas.accounts import access
from topaas.accounts.models import User
from topaas.accounts.services import archiving
from topaas.api.fields import validated
from topaas.audit.models import Record
from topaas.audit.writing import require_edition
from topaas.errors import InvalidInputError, TopaasError


class EditionRequiredError(TopaasError):
    http_status = 428


class RecordViewSet(mixins.ListModelMixin, viewsets.GenericViewSet[Any]):
    lookup_value_regex = "[0-9]{1,18}"

    @property
    def actor(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return super().filter_queryset(queryset) if self.action == "list" else queryset

    def retrieve(self, request: Request, **route: str) -> Response:
        return self.respond(self.get_object())

    def respond(self, record: Record, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status=status, headers={"ETag": etag_of(record)})

    def read_body(self, serializer_class: type[BaseSerializer[Any]] | None = None) -> dict[str, Any]:
        serializer = (serializer_class or self.get_serializer_class())(
            data=self.request.data,
            partial=self.request.method == "PATCH",
            context=self.get_serializer_context(),
        )
        return validated(serializer)

    def refuse_read_only_changes(self, record: Record) -> None:
        """They may be sent back as they were read, but `"status": "approved"` must not seem to work."""
        serializer: Any = self.get_serializer(record)
        changed = [
            name
            for name, value in dict(self.request.data).items()
            if serializer.fields[name].read_only
            and not isinstance(value, dict | list)
            and value != serializer.data[name]
        ]
        if changed:
            raise InvalidInputError(dict.fromkeys(changed, _("This cannot be changed.")))

    def edition_read(self, record: Record) -> int | None:
        """The edition that If-Match names. The service checks it again under the write lock."""
        header = self.request.headers.get("If-Match")
        if not header:
            if self.request.method in ("PUT", "PATCH"):
                raise EditionRequiredError(_("Send the ETag that you read in an If-Match header."))
            return None
        # A compressing proxy turns a strong ETag into a weak one.
        tags = {tag.removeprefix("W/") for tag in parse_etags(header)}
        if not tags & {"*", etag_of(record)}:
            require_edition(record, 0)
        return None if "*" in tags else record.edition


class ProjectRecordViewSet(RecordViewSet):
    """Create, change, archive and restore something that lives in a project."""

    in_use: ClassVar[Q]
    parent_field: ClassVar[str] = ""

    def create_record(self, fields: dict[str, Any]) -> Record:
        raise NotImplementedError

    def change_record(self, record: Any, edition: int | None, changes: dict[str, Any]) -> Record:
        raise NotImplementedError

    def get_queryset(self) -> QuerySet[Any]:
        rows = access.visible(super().get_queryset(), self.actor)
        hide_archive = self.action == "list" and not self.request.query_params.get("archived")
        return rows.filter(self.in_use) if hide_archive else rows

    def create(self, request: Request) -> Response:
        return self.respond(self.create_record(self.read_body()), status=201)

    def update(self, request: Request, pk: str) -> Response:
        record = self.get_object()
        access.require_role(self.actor, record.log_project_id, access.role_to_edit(record))
        edition = self.edition_read(record)
        changes = self.read_body()
        self.refuse_read_only_changes(record)
        if self.parent_field and changes.pop(f"{self.parent_field}_id", record.parent.pk) != record.parent.pk:
            raise InvalidInputError({self.parent_field: _("This cannot be changed.")})
        return self.respond(self.change_record(record, edition, changes))

    def partial_update(self, request: Request, pk: str) -> Response:
        return self.update(request, pk)

    @extend_schema(description="Archives it. Nothing is deleted, and `restore/` undoes this.")
    def destroy(self, request: Request, pk: str) -> Response:
        record = self.get_object()
        archiving.archive(actor=self.actor, record=record, edition=self.edition_read(record))
        return Response(status=204)

    @extend_schema(request=None, description="Takes it out of the archive.")
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        record = self.get_object()
        return self.respond(archiving.restore(actor=self.actor, record=record, edition=self.edition_read(record)))


def etag_of(record: Record) -> str:
    return f'"{record.edition}"'
