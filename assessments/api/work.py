from typing import Any

from django.db.models import QuerySet
from rest_framework import generics, serializers

from assessments.api.assessments import AssessmentFilters
from assessments.models import Assessment
from assessments.work import Need, open_work, work_items
from topaas.web.incoming import actor_of


class WorkItemSerializer(serializers.Serializer[Any]):
    assessment = serializers.IntegerField(source="assessment.pk")
    project = serializers.IntegerField(source="assessment.project_id")
    name = serializers.CharField(source="assessment")
    need = serializers.ChoiceField(Need.choices)
    awaits = serializers.ListField(child=serializers.CharField(), help_text="Usernames; empty if no member can.")


class WorkView(generics.ListAPIView[Assessment]):
    """What awaits whom, in your projects."""

    queryset = Assessment.objects.none()
    serializer_class = WorkItemSerializer
    filterset_class = AssessmentFilters
    search_fields = ["task__name", "task__module__name"]

    def get_queryset(self) -> QuerySet[Assessment]:
        return open_work(actor_of(self.request))

    def paginate_queryset(self, queryset: Any) -> list[Any]:
        return work_items(super().paginate_queryset(queryset) or [])
