from typing import Any

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from faulttree.services.plans import plans_of
from faulttree.views.finding import find_run
from faulttree.views.plans import plans_file
from faulttree.views.redundancy import question_in
from topaas.api.negotiation import AlwaysAcceptable
from topaas.tables.xlsx_writer import XLSX_TYPE
from topaas.web.incoming import actor_of

_QUERY = [
    OpenApiParameter("kpi", str, description="Its name. Not needed if the model has only one."),
    OpenApiParameter("budget", float, description="In euros. This, `max_probability` or `plan`."),
    OpenApiParameter("max_probability", float, description="Per day."),
    OpenApiParameter("plan", str, description="The number of a plan on the front, from 1, or `current`."),
]


class PlanCostsSerializer(serializers.Serializer[Any]):
    unplanned_downtime = serializers.FloatField()
    repairs = serializers.FloatField()
    planned_downtime = serializers.FloatField()
    tasks = serializers.FloatField()


class PlanLineSerializer(serializers.Serializer[Any]):
    component = serializers.CharField()
    strategy = serializers.CharField()
    changed = serializers.BooleanField(help_text="It is not the current strategy.")


class PlanProofSerializer(serializers.Serializer[Any]):
    question = serializers.CharField(help_text="`budget` or `max_probability`.")
    limit = serializers.FloatField()
    reachable = serializers.BooleanField(help_text="If not, the plan is the nearest, and does not meet the limit.")
    optimal = serializers.BooleanField(help_text="Proved.")
    gap = serializers.FloatField(help_text="The share of the plan's figure that a better plan could save at most.")
    bound = serializers.FloatField(help_text="No plan within the limit has a lower probability, or a lower cost.")


class MaintenancePlanSerializer(serializers.Serializer[Any]):
    kpi = serializers.CharField()
    number = serializers.IntegerField(allow_null=True, help_text="On the front; the current plan need not be on it.")
    front_size = serializers.IntegerField()
    front_complete = serializers.BooleanField()
    answer = PlanProofSerializer(allow_null=True, help_text="For a budget or a probability.")
    probability = serializers.FloatField(help_text="Per day.")
    cost = serializers.FloatField(help_text="In euros; per year if `cost_form` is `yearly`.")
    cost_form = serializers.CharField()
    costs = PlanCostsSerializer()
    plan = PlanLineSerializer(many=True)
    stale = serializers.BooleanField()
    provisional = serializers.BooleanField()
    doubtful = serializers.BooleanField()
    notes = serializers.ListField(child=serializers.CharField())


class PlanView(APIView):
    """One maintenance plan of a finished run: the answer to any budget or probability, or a plan of its front."""

    @extend_schema(parameters=_QUERY, responses=MaintenancePlanSerializer)
    def get(self, request: Request, pk: int) -> Response:
        run = find_run(request, pk)
        plans = plans_of(actor=actor_of(request), run=run)
        chosen = plans.choose(question_in(request))
        result = chosen.result
        data = result.plan_data(chosen.plan) | {
            "kpi": result.kpi.name,
            "number": chosen.number,
            "front_size": len(result.front.plans),
            "front_complete": result.front.complete,
            "answer": chosen.answer,
            "cost_form": result.cost_form,
            "stale": plans.source.stale,
            "provisional": run.drafts,
            "doubtful": run.doubtful,
            "notes": list(plans.notes(chosen)),
        }
        return Response(MaintenancePlanSerializer(data).data)


class PlansFileView(APIView):
    """A run's answers, fronts, ranking and conflicts as a workbook, with the plan asked for, if any. It is logged."""

    content_negotiation_class = AlwaysAcceptable

    @extend_schema(operation_id="runs_plans_file", parameters=_QUERY, responses={(200, XLSX_TYPE): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: int) -> FileResponse:
        return plans_file(request, pk)


urlpatterns = [
    path("runs/<int:pk>/plan/", PlanView.as_view(), name="run-plan"),
    path("runs/<int:pk>/plans.xlsx", PlansFileView.as_view(), name="run-plans-file"),
]
