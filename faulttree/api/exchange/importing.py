from collections.abc import Mapping
from typing import Any

from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from faulttree.api.content import TreeContentSerializer
from faulttree.api.studies import StudySerializer
from faulttree.models import Study, StudyKind
from faulttree.services import importing, portable
from faulttree.services.importing import Proposal
from faulttree.studies.tree.links import Target
from faulttree.studies.tree.reading import read_tree
from faulttree.views.finding import find_tree, trees
from topaas import strict_json
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import FigureField, IdField, NumberField, StrictSerializer, optional_text
from topaas.api.viewsets import RecordViewSet, etag_of
from topaas.errors import InvalidInputError

_MAPPING = 'From a node\'s name to a task\'s id, `{"task": id}` or `{"component": id}`.'


@extend_schema_field(OpenApiTypes.OBJECT)
class MappingField(serializers.Field[Any, Any, Any, Any]):
    def to_internal_value(self, data: Any) -> dict[str, Target]:
        try:
            data = strict_json.loads(data) if isinstance(data, str) else data
        except (ValueError, strict_json.RepeatedKeyError) as error:
            raise serializers.ValidationError(_("This is not valid JSON: %(cause)s") % {"cause": error}) from None
        if not isinstance(data, dict):
            raise serializers.ValidationError(_("Give an object with named fields here."))
        return {name: _target(name, value) for name, value in data.items()}


def _target(name: str, value: Any) -> Target:
    pairs = list(value.items()) if isinstance(value, dict) else [("task", value)]
    if len(pairs) == 1 and pairs[0][0] in ("task", "component") and type(pairs[0][1]) is int:
        return Target(*pairs[0])
    raise serializers.ValidationError(_("“%(name)s”: give the id of one task or one component.") % {"name": name})


class MappingRequestSerializer(StrictSerializer):
    mapping = MappingField(help_text=_MAPPING)
    preview = serializers.BooleanField(default=False, help_text="Store nothing, and tell what would happen.")
    comment = optional_text()


class ImportRequestSerializer(MappingRequestSerializer):
    mapping = MappingField(required=False, help_text=f"JSON. {_MAPPING} Suggestions are never applied by themselves.")
    files = serializers.ListField(child=serializers.FileField(), allow_empty=False)
    project = IdField(required=False, help_text="For a new tree.")
    tree = IdField(required=False, help_text="To save the next version of this tree; send its ETag in If-Match.")
    name = serializers.CharField(required=False, help_text="For a new tree, by default that of the model or file.")
    description = optional_text()
    target = NumberField(required=False)
    mission_time = FigureField("In hours.")
    top = optional_text(help_text="Needed if several gates are used by no other.")
    sheet = optional_text(help_text="The tab to read in a workbook.")


class SuggestionSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    task = serializers.IntegerField(required=False)
    component = serializers.IntegerField(required=False)
    target_name = serializers.CharField()
    reason = serializers.CharField(help_text="exported, earlier, name, copy or description")


class MappingPreviewSerializer(serializers.Serializer[Any]):
    tops = serializers.ListField(child=serializers.CharField())
    mission_time = serializers.FloatField(allow_null=True)
    placeholders = serializers.ListField(child=serializers.CharField(), help_text="Still without a figure.")
    suggestions = SuggestionSerializer(many=True)
    removed = serializers.ListField(child=serializers.CharField(), help_text="What goes with the mapped gates.")
    notes = serializers.ListField(child=serializers.CharField())
    content = serializers.DictField(help_text="`nodes` and the other fields, as they would be stored.")


class MappedTreeSerializer(TreeContentSerializer, StudySerializer):
    notes = serializers.ListField(child=serializers.CharField(), read_only=True, source="import_notes")


class ExchangeViewSet(RecordViewSet):
    queryset = trees()
    serializer_class = MappedTreeSerializer

    @extend_schema(
        operation_id="trees_import",
        description="Reads MEF files, tree sheets or an exported model as a new tree, or as the next version of one.",
        parameters=[OpenApiParameter("If-Match", str, OpenApiParameter.HEADER)],
        request={"multipart/form-data": ImportRequestSerializer},
        responses={200: MappingPreviewSerializer, 201: MappedTreeSerializer},
    )
    def import_files(self, request: Request) -> Response:
        fields = self.read_body(ImportRequestSerializer)
        study = find_tree(request, fields.pop("tree")) if "tree" in fields else None
        pk = fields.pop("project", study.project_id if study else None)
        if pk is None or (study and study.project_id != pk):
            raise InvalidInputError({"project": _("Give the project for a new tree, or the tree for a next version.")})
        project = access.find(Project.objects.all(), self.actor, pk)
        reading = {key: fields.pop(key) for key in ("files", "sheet", "mission_time") if key in fields}
        whole = portable.read_upload(
            actor=self.actor,
            project=project,
            study=study,
            files=reading["files"],
            kind=StudyKind.TREE,
            mission_time=reading.get("mission_time"),
        )
        if whole:
            proposal = Proposal(project, study, read_tree(whole.content), whole.files, whole.name, whole.notes)
            return self._finish(proposal, {**whole.details, **fields})
        return self._finish(importing.propose_files(actor=self.actor, project=project, study=study, **reading), fields)

    @extend_schema(responses=MappingPreviewSerializer, description="Suggests tasks for the current version's events.")
    def suggestions(self, request: Request, pk: int) -> Response:
        proposal = importing.propose_stored(actor=self.actor, study=find_tree(request, pk))
        return self._finish(proposal, {"preview": True})

    @extend_schema(
        description="Maps gates and events to tasks or components, as the next version.",
        request=MappingRequestSerializer,
        responses={200: MappingPreviewSerializer, 201: MappedTreeSerializer},
    )
    def map_events(self, request: Request, pk: int) -> Response:
        proposal = importing.propose_stored(actor=self.actor, study=find_tree(request, pk))
        return self._finish(proposal, self.read_body(MappingRequestSerializer))

    def _finish(self, proposal: Proposal, fields: dict[str, Any]) -> Response:
        mapping, top = fields.pop("mapping", {}), fields.pop("top", "")
        edition = self.edition_read(proposal.study) if proposal.study else None
        preview = _preview(proposal, mapping, top)
        if fields.pop("preview"):
            return Response(preview, headers={"ETag": etag_of(proposal.study)} if proposal.study else None)
        study: Study = importing.save_proposal(
            actor=self.actor, proposal=proposal, mapping=mapping, top=top, edition=edition, **fields
        )
        vars(study)["import_notes"] = preview["notes"]
        return self.respond(study, status=201)


def _preview(proposal: Proposal, mapping: Mapping[str, Target], top: str) -> dict[str, Any]:
    mapped, notes = proposal.preview(mapping, top)
    names, content = proposal.catalogue.names, mapped.document.as_data()
    if len(proposal.tops) > 1 and not (top or proposal.document.top):
        content["top"] = ""
    return {
        "tops": proposal.tops,
        "mission_time": mapped.document.mission_time,
        "placeholders": [node.name for node in mapped.document.nodes if node.kind == "undeveloped"],
        "suggestions": [
            {"name": name, one.target.kind: one.target.pk, "target_name": names[one.target], "reason": one.reason}
            for name, one in proposal.suggestions.items()
        ],
        "removed": mapped.removed,
        "notes": [*proposal.notes, *map(str, notes)],
        "content": content,
    }


urlpatterns = [
    path(
        "trees/import/",
        ExchangeViewSet.as_view({"post": "import_files"}, parser_classes=[MultiPartParser]),
        name="tree-import",
    ),
    path(
        "trees/<int:pk>/mapping/",
        ExchangeViewSet.as_view({"get": "suggestions", "post": "map_events"}),
        name="tree-mapping",
    ),
]
