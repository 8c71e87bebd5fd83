from dataclasses import asdict
from typing import Any

import django_filters
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.views import APIView

from assessments.counts import parse_count
from assessments.findings import Finding, findings_of
from assessments.method.agreement import Verdict
from assessments.models import Observation, Task
from assessments.models.observation import OBSERVATION_IN_USE, ObservationKind
from assessments.services import observations
from topaas.accounts import access
from topaas.api.fields import ArchivableSerializer, IdField, IdFilter, NumberField, condition_filter, optional_text
from topaas.api.viewsets import ProjectRecordViewSet
from topaas.web.incoming import actor_of


class CountField(serializers.IntegerField):
    """IntegerField would read "1.000" as 1."""

    def to_internal_value(self, data: Any) -> int:
        try:
            return parse_count(str(data))
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class ExactIntervalSerializer(serializers.Serializer[Any]):
    low = serializers.FloatField()
    estimate = serializers.FloatField(allow_null=True, help_text="Null without failures.")
    high = serializers.FloatField(help_text="One-sided without failures.")


class ObservationSerializer(ArchivableSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    task = IdField(source="task_id")
    kind = serializers.ChoiceField(ObservationKind.choices)
    module_version = optional_text(help_text="The module's present version if absent.")
    probability = NumberField(required=False, allow_null=True, help_text="For expert and reliability_growth.")
    demands = CountField(required=False, allow_null=True, help_text="For field and monte_carlo.")
    failures = CountField(required=False, allow_null=True, help_text="For field and monte_carlo.")
    source = serializers.CharField()  # type: ignore[assignment]
    period_start = serializers.DateField(required=False, allow_null=True)
    period_end = serializers.DateField(required=False, allow_null=True)
    created_by = serializers.CharField(read_only=True)
    interval = serializers.SerializerMethodField(help_text="The exact 95% interval of a count.")

    @extend_schema_field(ExactIntervalSerializer(allow_null=True))
    def get_interval(self, observation: Observation) -> dict[str, Any] | None:
        interval = Finding([observation], None).interval
        return asdict(interval) if interval else None


class ObservationFindingSerializer(serializers.Serializer[Any]):
    observations = serializers.SerializerMethodField(help_text="Several for a pool.")
    interval = ExactIntervalSerializer(allow_null=True)
    verdict = serializers.ChoiceField([verdict.value for verdict in Verdict], allow_null=True)
    periods_may_overlap = serializers.BooleanField()

    def get_observations(self, finding: Finding) -> list[int]:
        return [observation.pk for observation in finding.observations]


class VersionFindingsSerializer(serializers.Serializer[Any]):
    module_version = serializers.CharField(source="version")
    assessment = serializers.IntegerField(source="assessment.pk", allow_null=True)
    claimed_probability = serializers.FloatField(source="assessment.claimed_probability", allow_null=True)
    cautions = serializers.ListField(child=serializers.CharField())
    findings = ObservationFindingSerializer(many=True)


class TaskFindingsView(APIView):
    """The task's observations and their pools by module version, against the assessment of that version."""

    @extend_schema(responses=VersionFindingsSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        task = access.find(Task.objects.all(), actor_of(request), pk)
        return Response(VersionFindingsSerializer(findings_of(task), many=True).data)


class ObservationFilters(django_filters.FilterSet):
    project = IdFilter()
    module = IdFilter("task__module")
    task = IdFilter()
    kind = django_filters.ChoiceFilter(choices=ObservationKind.choices)
    module_version = django_filters.CharFilter()
    archived = condition_filter(~OBSERVATION_IN_USE)


class ObservationViewSet(ProjectRecordViewSet):
    """What is known of a task's failure probability from another source than the questionnaire."""

    queryset = Observation.objects.select_related("task__module__project", "created_by")
    serializer_class = ObservationSerializer
    filterset_class = ObservationFilters
    search_fields = ["source", "task__name", "task__module__name"]
    in_use = OBSERVATION_IN_USE
    parent_field = "task"

    def create_record(self, fields: dict[str, Any]) -> Observation:
        task = access.find(Task.objects.all(), self.actor, fields.pop("task_id"))
        return observations.add_observation(actor=self.actor, task=task, **fields)

    def change_record(self, record: Observation, edition: int | None, changes: dict[str, Any]) -> Observation:
        return observations.update_observation(actor=self.actor, observation=record, edition=edition, **changes)


router = SimpleRouter()
router.register("observations", ObservationViewSet)
urlpatterns = [path("tasks/<int:pk>/findings/", TaskFindingsView.as_view(), name="task-findings"), *router.urls]
