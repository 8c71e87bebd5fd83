from typing import Any

import django_filters
from django.db.models import Q
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.api.components import ComponentSerializer
from faulttree.api.figures import ENTERED_FIGURES, ComponentWarningSerializer, TimeField
from faulttree.library.entering import entered_figures
from faulttree.library.evidence import Evidence
from faulttree.models import FailureRecord, LibraryComponent
from faulttree.services import failure_records
from faulttree.studies.reliability.records import DEFAULT_CONFIDENCE, HIGHEST_CONFIDENCE, LOWEST_CONFIDENCE, TIMES
from faulttree.views.components import find_component
from topaas.accounts import access
from topaas.api.fields import (
    ArchivableSerializer,
    IdField,
    IdFilter,
    NumberField,
    StrictSerializer,
    condition_filter,
    validated,
)
from topaas.api.viewsets import ProjectRecordViewSet, RecordViewSet

RECORD_IN_USE = Q(archived_at=None, component__archived_at=None, project__archived_at=None)


class FailureRecordSerializer(ArchivableSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    component = IdField(source="component_id")
    source = serializers.CharField(help_text="Where this was recorded.")  # type: ignore[assignment]
    units = serializers.IntegerField(required=False, help_text="The number of like units; 1 if absent.")
    period = TimeField("In hours, for each unit. Required.")
    failures = serializers.IntegerField(help_text="Of all units together.")
    repair_time = TimeField("In hours; the mean per failure.")
    test_interval = TimeField("In hours; for hidden failures.")
    test_duration = TimeField("In hours.")
    entered = serializers.SerializerMethodField()

    @extend_schema_field(ENTERED_FIGURES)
    def get_entered(self, record: FailureRecord) -> dict[str, Any]:
        return {name: vars(one) for name, one in entered_figures(record, TIMES).items()}


class FailureRecordFilters(django_filters.FilterSet):
    project = IdFilter()
    component = IdFilter()
    archived = condition_filter(~RECORD_IN_USE)


class FailureRecordViewSet(ProjectRecordViewSet):
    """What was seen of a component, or of units like it, over one period."""

    queryset = FailureRecord.objects.select_related("component__project")
    serializer_class = FailureRecordSerializer
    filterset_class = FailureRecordFilters
    search_fields = ["source"]
    in_use = RECORD_IN_USE
    parent_field = "component"

    def create_record(self, fields: dict[str, Any]) -> FailureRecord:
        component = access.find(LibraryComponent.objects.all(), self.actor, fields.pop("component_id"))
        return failure_records.add_record(actor=self.actor, component=component, **fields)

    def change_record(self, record: FailureRecord, edition: int | None, changes: dict[str, Any]) -> FailureRecord:
        return failure_records.update_record(actor=self.actor, record=record, edition=edition, **changes)


class RecordsConfidenceSerializer(StrictSerializer):
    confidence = NumberField(
        default=DEFAULT_CONFIDENCE, min_value=LOWEST_CONFIDENCE, max_value=HIGHEST_CONFIDENCE, help_text="Two-sided."
    )


class MtbfAdoptionSerializer(RecordsConfidenceSerializer):
    lower_bound = serializers.BooleanField(default=False, help_text="Adopt `mtbf_low` instead of `mtbf`.")
    expected = NumberField(required=False, help_text="The MTBF that you read. Another one is then not adopted.")


class RecordsEstimateSerializer(serializers.Serializer[Any]):
    """Times are in hours. Without failures there are only the pessimistic bounds."""

    confidence = serializers.FloatField()
    failures = serializers.IntegerField()
    uptime = serializers.FloatField()
    downtime = serializers.FloatField()
    repair_time = serializers.FloatField(allow_null=True)
    mtbf = serializers.FloatField(allow_null=True)
    mtbf_low = serializers.FloatField()
    mtbf_high = serializers.FloatField(allow_null=True)
    availability = serializers.FloatField(allow_null=True)
    availability_low = serializers.FloatField(allow_null=True)
    availability_high = serializers.FloatField(allow_null=True)


class RecordsEvidenceSerializer(serializers.Serializer[Any]):
    estimate = RecordsEstimateSerializer(allow_null=True, help_text="Null without records.")
    obstacle = serializers.CharField(help_text="Why the MTBF cannot be adopted; empty if it can.")
    warnings = ComponentWarningSerializer(many=True)


class EstimateView(APIView):
    """The MTBF and availability that a component's failure records give, pooled, with a chi-square interval."""

    @extend_schema(parameters=[RecordsConfidenceSerializer], responses=RecordsEvidenceSerializer)
    def get(self, request: Request, pk: int) -> Response:
        component, query = (
            find_component(request, pk),
            validated(RecordsConfidenceSerializer(data=request.query_params)),
        )
        return Response(RecordsEvidenceSerializer(Evidence(component, **query)).data)


class AdoptionView(RecordViewSet):
    """Makes the MTBF from the failure records the component's own, with those records as its source."""

    serializer_class = ComponentSerializer

    @extend_schema(request=MtbfAdoptionSerializer)
    def adopt(self, request: Request, pk: int) -> Response:
        component, fields = find_component(request, pk), self.read_body(MtbfAdoptionSerializer)
        edition = self.edition_read(component)
        return self.respond(
            failure_records.adopt_mtbf(actor=self.actor, component=component, edition=edition, **fields)
        )
