from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field, extend_schema_view
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.advice import AdviceSerializer, TargetSerializer
from assessments.api.answers import AnswersField, ClaimedResultSerializer
from assessments.api.comparison import AgainstSerializer, ComparisonSerializer
from assessments.api.review import ReviewActions, StepSerializer
from assessments.carry_over import CarryOver, carry_over_of, carry_overs
from assessments.comparison import compare
from assessments.explanation import advice_for, foundation_of
from assessments.method.result_data import published_form
from assessments.models import Assessment, Status, Task
from assessments.models.assessment import ASSESSMENT_IN_USE, DUE
from assessments.scheme_outlook import scheme_notes
from assessments.services import drafts
from assessments.standing import authors_of, cautions
from topaas.accounts import access
from topaas.accounts.models import User
from topaas.api.fields import ArchivableSerializer, IdField, IdFilter, YesNoFilter, condition_filter, validated
from topaas.api.viewsets import ProjectRecordViewSet
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _


class LeftBehindSerializer(serializers.Serializer[Any]):
    factor = serializers.IntegerField(source="factor.number")
    option = serializers.IntegerField(source="option.number", allow_null=True)
    reason = serializers.CharField()
    factor_gone = serializers.BooleanField(help_text="Then its evidence and files are with the source only.")
    evidence = serializers.CharField(allow_blank=True)
    needs_answer = serializers.BooleanField(help_text="It must be answered anew before this can be submitted.")


class CarryOverSerializer(serializers.Serializer[Any]):
    from_scheme = serializers.CharField(source="source.scheme")
    left_behind = LeftBehindSerializer(many=True)
    new_guidance = serializers.ListField(child=serializers.IntegerField(), help_text="Kept, but to be checked.")
    new_factors = serializers.ListField(child=serializers.IntegerField())


class AssessmentListSerializer(serializers.ListSerializer[Any]):
    carry_overs: dict[int, CarryOver]

    def to_representation(self, data: Any) -> list[Any]:
        self.carry_overs = carry_overs(data)
        # One query for both columns, where prefetching takes two.
        users = User.objects.in_bulk({pk for one in data for pk in (one.created_by_id, one.submitted_by_id) if pk})
        for field in (Assessment.created_by.field, Assessment.submitted_by.field):
            for one in data:
                field.set_cached_value(one, users.get(getattr(one, field.attname)))
        return super().to_representation(data)


class AssessmentSerializer(ArchivableSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    module = serializers.IntegerField(source="task.module_id", read_only=True)
    task = IdField(source="task_id")
    revision = serializers.IntegerField(read_only=True)
    status = serializers.ChoiceField(Status.choices, read_only=True)
    scheme = serializers.CharField(read_only=True)
    scheme_id = serializers.IntegerField(read_only=True)
    module_version = serializers.CharField(read_only=True)
    due = serializers.BooleanField(read_only=True, help_text="The module has another version than was assessed.")
    created_by = serializers.CharField(read_only=True)
    submitted_by = serializers.CharField(read_only=True, allow_null=True)
    copy_from = IdField(write_only=True, required=False, help_text="Start from this assessment's answers.")
    copied_from = serializers.IntegerField(source="copied_from_id", read_only=True, allow_null=True)
    answers = AnswersField(required=False, help_text="PUT replaces them all; PATCH only those that it names.")
    result = serializers.SerializerMethodField()
    carry_over = serializers.SerializerMethodField(help_text="Null unless it was copied from another scheme.")

    class Meta:
        list_serializer_class = AssessmentListSerializer

    @extend_schema_field(CarryOverSerializer(allow_null=True))
    def get_carry_over(self, assessment: Assessment) -> Any:
        listed = self.parent if isinstance(self.parent, AssessmentListSerializer) else None
        carry_over = listed.carry_overs.get(assessment.pk) if listed else carry_over_of(assessment)
        return carry_over and CarryOverSerializer(carry_over).data

    @extend_schema_field(ClaimedResultSerializer)
    def get_result(self, assessment: Assessment) -> dict[str, Any]:
        result = assessment.result
        claim = {"claimed_probability": result.claimed_probability(assessment.task.module.project.floor)}
        return published_form(result, assessment.scheme.parsed) | claim


class StandingSerializer(serializers.Serializer[Any]):
    authors = serializers.ListField(child=serializers.CharField(), help_text="Who may not approve it.")
    cautions = serializers.ListField(child=serializers.CharField())
    notes = serializers.ListField(child=serializers.CharField(), help_text="Information that is no caution.")
    steps = StepSerializer(many=True)


def _ids_in_archive() -> QuerySet[Any]:
    """The same as not ASSESSMENT_IN_USE, in parts that each start from the few rows that are archived."""
    first, *others = (
        Assessment.objects.filter(**{f"{owner}archived_at__isnull": False}).values("pk")
        for owner in ("", "task__", "task__module__", "project__")
    )
    return first.union(*others, all=True)


class AssessmentFilters(django_filters.FilterSet):
    project = IdFilter()
    module = IdFilter("task__module")
    task = IdFilter()
    status = django_filters.ChoiceFilter(choices=Status.choices)
    complete = YesNoFilter()
    due = condition_filter(DUE)
    archived = condition_filter(Q(pk__in=_ids_in_archive()))


@extend_schema_view(revise=extend_schema(responses={201: AssessmentSerializer}))
class AssessmentViewSet(ReviewActions, ProjectRecordViewSet):
    """One revision of the answers for a task, with its result."""

    queryset = Assessment.objects.with_task_and_scheme()
    serializer_class = AssessmentSerializer
    filterset_class = AssessmentFilters
    search_fields = ["task__name", "task__module__name"]
    in_use = ASSESSMENT_IN_USE
    parent_field = "task"

    def create_record(self, fields: dict[str, Any]) -> Assessment:
        task = access.find(Task.objects.all(), self.actor, fields.pop("task_id"))
        if "copy_from" in fields:
            fields["copy_from"] = access.find(Assessment.objects.all(), self.actor, fields["copy_from"])
        return drafts.start_assessment(actor=self.actor, task=task, **fields)

    def change_record(self, record: Assessment, edition: int | None, changes: dict[str, Any]) -> Assessment:
        if "copy_from" in changes:
            raise InvalidInputError({"copy_from": _("This cannot be changed.")})
        return drafts.change_answers(
            actor=self.actor,
            assessment=record,
            answers=changes.get("answers", {}),
            replace=self.request.method == "PUT" and "answers" in changes,
            edition=edition,
        )

    @extend_schema(parameters=[TargetSerializer], responses=AdviceSerializer)
    @action(detail=True)
    def advice(self, request: Request, pk: str) -> Response:
        """How well founded the figure is, and which changes of answer would help."""
        assessment = self.get_object()
        advice = advice_for(assessment, validated(TargetSerializer(data=request.query_params)).get("target"))
        data = {"foundation": foundation_of(assessment), **vars(advice)}
        return Response(AdviceSerializer(data, context={"assessment": assessment}).data)

    @extend_schema(responses=StandingSerializer)
    @action(detail=True)
    def review(self, request: Request, pk: str) -> Response:
        """Its authors, every review step, and what to know before relying on the figure."""
        assessment = self.get_object()
        steps = assessment.steps.select_related("by")
        standing = {
            "authors": authors_of(assessment),
            "cautions": cautions(assessment),
            "notes": scheme_notes(assessment),
            "steps": steps,
        }
        return Response(StandingSerializer(standing).data)

    @extend_schema(parameters=[AgainstSerializer], responses=ComparisonSerializer)
    @action(detail=True)
    def compare(self, request: Request, pk: str) -> Response:
        """This assessment beside another, with each factor's effect on n."""
        new = self.get_object()
        query = validated(AgainstSerializer(data=request.query_params))
        old = access.find(Assessment.objects.for_display(), self.actor, query["against"])
        return Response(ComparisonSerializer(compare(old, new)).data)
