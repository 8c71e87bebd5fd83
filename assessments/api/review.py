"""The review actions of `assessments/{id}/`."""

from collections.abc import Callable
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.answers import factor_number
from assessments.models import Assessment, Step
from assessments.services import review
from topaas.api.fields import StrictSerializer, optional_text
from topaas.api.viewsets import RecordViewSet


class CommentSerializer(StrictSerializer):
    comment = optional_text()


class ReturnSerializer(CommentSerializer):
    factor_comments = serializers.DictField(child=optional_text(), required=False, help_text="By factor number.")

    def validate_factor_comments(self, comments: dict[str, str]) -> dict[int, str]:
        try:
            return {factor_number(factor): comment for factor, comment in comments.items()}
        except ValueError as error:
            raise serializers.ValidationError(str(error)) from None


class ApprovalSerializer(ReturnSerializer):
    organisation = optional_text(help_text="If absent, the one in your profile.")
    independent = serializers.BooleanField(
        required=False,
        allow_null=True,
        help_text="Declares whether you are independent of the supplier. If absent, the approval carries a caution.",
    )


class StepSerializer(serializers.Serializer[Any]):
    assessment = serializers.IntegerField(source="assessment_id")
    kind = serializers.ChoiceField(Step.choices)
    at = serializers.DateTimeField(source="created_at")
    by = serializers.CharField(source="by.username")
    by_name = serializers.CharField()
    organisation = serializers.CharField(allow_blank=True)
    supplier = serializers.CharField(allow_blank=True)
    independent = serializers.BooleanField(allow_null=True)
    claimed_probability = serializers.FloatField()
    comment = serializers.CharField(allow_blank=True)
    factor_comments = serializers.DictField(child=serializers.CharField())


class ReviewActions(RecordViewSet):
    def take(
        self, service: Callable[..., Assessment], body: type[CommentSerializer] = CommentSerializer, status: int = 200
    ) -> Response:
        assessment = self.get_object()
        edition = self.edition_read(assessment)
        return self.respond(
            service(actor=self.actor, assessment=assessment, edition=edition, **self.read_body(body)), status
        )

    @extend_schema(
        request=CommentSerializer, description="Needs a complete result, and evidence for each known answer."
    )
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, pk: str) -> Response:
        return self.take(review.submit)

    @extend_schema(request=CommentSerializer, description="Takes a submission back, as a draft.")
    @action(detail=True, methods=["post"])
    def recall(self, request: Request, pk: str) -> Response:
        return self.take(review.recall)

    @extend_schema(request=ReturnSerializer, description="Returns a submission to its authors.")
    @action(detail=True, methods=["post"], url_path="return", url_name="return")
    def send_back(self, request: Request, pk: str) -> Response:
        return self.take(review.send_back, ReturnSerializer)

    @extend_schema(
        request=ApprovalSerializer, description="Not for anybody who wrote, edited or submitted the answers."
    )
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: str) -> Response:
        return self.take(review.approve, ApprovalSerializer)

    @extend_schema(request=CommentSerializer, description="Withdraws an approval. The comment gives the reason.")
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        return self.take(review.withdraw)

    @extend_schema(request=CommentSerializer, description="Starts a new draft from one that was approved.")
    @action(detail=True, methods=["post"])
    def revise(self, request: Request, pk: str) -> Response:
        return self.take(review.revise, status=201)
