from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from assessments.models import Assessment
from faulttree.services.impact import mission_impacts
from topaas.accounts import access
from topaas.web.incoming import actor_of


class ImpactSerializer(serializers.Serializer[Any]):
    model = serializers.IntegerField(source="study.pk")
    kind = serializers.CharField(source="study.kind")
    name = serializers.CharField(source="study.name")
    kpi = serializers.CharField(allow_blank=True, help_text="A maintenance plan has a row for each KPI, per day.")
    target = serializers.FloatField(allow_null=True)
    before = serializers.FloatField(source="before.probability", allow_null=True)
    after = serializers.FloatField(source="after.probability", allow_null=True)
    per_year = serializers.BooleanField(source="after.per_year", allow_null=True)
    risk_before = serializers.FloatField(allow_null=True, help_text="For an event tree or bowtie with damage.")
    risk_after = serializers.FloatField(allow_null=True)
    verdict = serializers.CharField(source="after.verdict", allow_null=True)
    problem = serializers.CharField(allow_blank=True, help_text="Why there are no figures.")


class ImpactView(APIView):
    """Each mission that uses the task: its probability now, and with this assessment as the approved one."""

    @extend_schema(responses=ImpactSerializer(many=True))
    def get(self, request: Request, pk: int) -> Response:
        actor = actor_of(request)
        assessment = access.find(Assessment.objects.for_display(), actor, pk)
        return Response(ImpactSerializer(mission_impacts(actor=actor, assessment=assessment), many=True).data)


urlpatterns = [path("assessments/<int:pk>/impact/", ImpactView.as_view(), name="impact")]
