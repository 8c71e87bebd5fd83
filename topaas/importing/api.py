"""The API of an import: one route that previews or commits."""

from typing import Any, ClassVar

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.api.fields import StrictSerializer, validated
from topaas.api.json import CarefulJSONParser
from topaas.api.schema import NO_IF_MATCH
from topaas.errors import InvalidInputError
from topaas.importing import service
from topaas.importing.plan import Outcome, Plan
from topaas.importing.upload import Upload, make_ticket, read_ticket, uploaded
from topaas.tables import Problem, TableError
from topaas.tables.problems import column_letter
from topaas.web.incoming import actor_of

_OUTCOMES = ", ".join(Outcome.values)


class SheetUploadSerializer(StrictSerializer):
    file = serializers.FileField(required=False, help_text="CSV, XLSX, XLS or ODS.")
    ticket = serializers.CharField(required=False, help_text="From a preview, in place of the file.")
    preview = serializers.BooleanField(default=False, help_text="Store nothing, and tell what would happen.")
    update = serializers.BooleanField(default=False, help_text="Allow changes to existing records.")  # type: ignore[assignment]


class SheetProblemSerializer(serializers.Serializer[Any]):
    sheet = serializers.CharField(source="place.sheet", allow_null=True)
    row = serializers.IntegerField(source="place.row", allow_null=True)
    column = serializers.SerializerMethodField(help_text="Its letter.")
    heading = serializers.CharField(source="place.heading", allow_null=True)
    message = serializers.CharField()

    def get_column(self, problem: Problem) -> str | None:
        return None if problem.place.column is None else column_letter(problem.place.column)


class SheetItemSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    outcome = serializers.CharField(help_text=_OUTCOMES)
    values = serializers.DictField()
    replaces = serializers.DictField(help_text="The stored values that would change.")


class SheetRowSerializer(serializers.Serializer[Any]):
    sheet = serializers.CharField(source="place.sheet", allow_null=True)
    row = serializers.IntegerField(source="place.row")
    subject = serializers.CharField()
    outcome = serializers.CharField(help_text=_OUTCOMES)
    items = SheetItemSerializer(many=True)
    problems = SheetProblemSerializer(many=True)
    remarks = serializers.ListField(child=serializers.CharField())


class SheetImportSerializer(serializers.Serializer[Any]):
    committed = serializers.BooleanField(help_text="Something was stored.")
    sha256 = serializers.CharField()
    counts = serializers.DictField(child=serializers.IntegerField(), help_text="Rows, by outcome.")
    notes = SheetProblemSerializer(many=True, help_text="What was assumed or passed over.")
    rows = SheetRowSerializer(many=True)
    ticket = serializers.CharField(allow_null=True, help_text="Of a preview without errors.")


class SheetImportView(APIView):
    parser_classes = [MultiPartParser, CarefulJSONParser]
    read: ClassVar[service.Reader]

    @extend_schema(
        parameters=[NO_IF_MATCH],
        request=SheetUploadSerializer,
        responses={200: SheetImportSerializer, 201: SheetImportSerializer},
    )
    def post(self, request: Request, pk: int) -> Response:
        project = access.find(Project.objects.all(), actor_of(request), pk)
        access.require_writable(actor_of(request), project, Role.ASSESSOR)
        body = validated(SheetUploadSerializer(data=request.data))
        try:
            return self._import(project, body)
        except TableError as error:
            problems = error.plan.problems if isinstance(error, service.BadRowsError) else error.problems
            places = SheetProblemSerializer(problems, many=True).data
            return Response({"file": [str(problem) for problem in problems], "problems": places}, status=400)

    def _import(self, project: Project, fields: dict[str, Any]) -> Response:
        if ("file" in fields) == ("ticket" in fields):
            raise InvalidInputError({"file": _("Send either a file or the ticket of its preview.")})
        actor, read = actor_of(self.request), type(self).read
        upload, previewed = (
            (uploaded(fields["file"]), None) if "file" in fields else read_ticket(project, fields["ticket"])
        )
        if fields["preview"]:
            plan = service.preview(read, actor=actor, project=project, upload=upload)
            return _response(plan, upload, None if plan.problems else make_ticket(project, upload, plan.fingerprint))
        plan = service.commit(
            read, actor=actor, project=project, upload=upload, previewed=previewed, update=fields["update"]
        )
        return _response(plan, upload, committed=bool(plan.writes))


def _response(plan: Plan, upload: Upload, ticket: str | None = None, *, committed: bool = False) -> Response:
    about = {"committed": committed, "sha256": upload.sha256, "ticket": ticket}
    data = SheetImportSerializer({**about, "counts": plan.counts, "notes": plan.notes, "rows": plan.rows}).data
    return Response(data, status=201 if committed else 200)
