from functools import cached_property
from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from faulttree.changes import changes_before, changes_since
from faulttree.compiled import compiled_for
from faulttree.missions import Standing
from faulttree.models import Run, RunStatus
from faulttree.services import runs
from faulttree.staleness import stale_runs
from faulttree.studies.tree.notes import notes_on
from topaas.accounts import access
from topaas.api.fields import IdFilter, RecordSerializer, StrictSerializer
from topaas.api.schema import NO_IF_MATCH
from topaas.api.viewsets import RecordViewSet


def run_summaries() -> QuerySet[Run]:
    return Run.objects.select_related("study", "version", "created_by").defer("inputs", "result", "version__content")


class RunRequestSerializer(StrictSerializer):
    drafts = serializers.BooleanField(required=False, help_text="Take each task's latest revision, approved or not.")
    cut_sets = serializers.IntegerField(required=False, help_text="How many to list; 100 if absent.")
    samples = serializers.IntegerField(required=False, help_text="For the uncertainty band; 10,000 if absent.")
    seed = serializers.IntegerField(required=False)


class RunChangeSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    task = serializers.IntegerField(allow_null=True)
    component = serializers.IntegerField(allow_null=True)
    probability_without = serializers.FloatField(allow_null=True, help_text="With only this figure as it was.")


class NoteSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()


class RunSummarySerializer(RecordSerializer):
    project = serializers.IntegerField(source="project_id")
    model = serializers.IntegerField(source="study_id", help_text="The id of the tree, or of another kind of model.")
    kind = serializers.CharField(source="study.kind")
    version = serializers.IntegerField(source="version.number")
    number = serializers.IntegerField()
    status = serializers.CharField(help_text=", ".join(RunStatus.values))
    progress = serializers.CharField(source="progress_text", allow_blank=True)
    error = serializers.CharField(source="failure_text", allow_blank=True)
    stale = serializers.SerializerMethodField()
    provisional = serializers.BooleanField(source="drafts")
    doubtful = serializers.BooleanField(help_text="A figure is contradicted, or from the illustration scheme.")
    per_year = serializers.BooleanField(help_text="`probability` and `target` are frequencies per year.")
    per_day = serializers.BooleanField(source="study.per_day", help_text="They are probabilities per day.")
    formulas = serializers.CharField()
    probability = serializers.FloatField(allow_null=True, help_text="The mission's; an upper bound unless `exact`.")
    exact = serializers.BooleanField(allow_null=True)
    target = serializers.FloatField(source="study.target", allow_null=True)
    verdict = serializers.SerializerMethodField(
        help_text="met, missed or undecided. Never met if stale, provisional or doubtful."
    )
    created_by = serializers.CharField(source="created_by.username")
    finished_at = serializers.DateTimeField(allow_null=True)
    product_version = serializers.CharField()

    @cached_property
    def _stale(self) -> set[int]:
        """For a whole list at once."""
        shown: Any = self.root.instance
        return stale_runs([shown] if isinstance(shown, Run) else shown)

    def get_stale(self, run: Run) -> bool:
        return run.pk in self._stale

    def get_verdict(self, run: Run) -> str | None:
        return Standing(run.study, run, self.get_stale(run)).verdict


class RunSerializer(RunSummarySerializer):
    result = serializers.DictField(
        source="result_data", allow_null=True, help_text="As `topaas tree` gives it, and more."
    )
    inputs = serializers.DictField(source="input_data", help_text="Every figure with its revision, and the options.")
    previous = serializers.IntegerField(source="previous_id", allow_null=True)
    changes = serializers.SerializerMethodField(help_text="Since the previous run.")
    stale_because = serializers.SerializerMethodField()
    notes = serializers.SerializerMethodField()

    @extend_schema_field(RunChangeSerializer(many=True))
    def get_changes(self, run: Run) -> Any:
        return RunChangeSerializer(changes_before(run), many=True).data

    @extend_schema_field(RunChangeSerializer(many=True))
    def get_stale_because(self, run: Run) -> Any:
        return RunChangeSerializer(changes_since(run) if self.get_stale(run) else [], many=True).data

    @extend_schema_field(NoteSerializer(many=True))
    def get_notes(self, run: Run) -> Any:
        return NoteSerializer(notes_on(compiled_for(run)) if run.result else [], many=True).data


class RunFilters(django_filters.FilterSet):
    project = IdFilter()
    model = IdFilter("study")
    status = django_filters.ChoiceFilter(choices=RunStatus.choices)


class RunViewSet(RecordViewSet):
    """One calculation of one version, with all that went into it."""

    queryset = run_summaries()
    filterset_class = RunFilters
    search_fields = ["study__name"]

    def get_queryset(self) -> QuerySet[Run]:
        # In one read: a result fetched later could belong to a later status.
        rows = (
            super().get_queryset()
            if self.action == "list"
            else super().get_queryset().defer(None).defer("version__content")
        )
        return access.visible(rows, self.actor)

    def get_serializer_class(self) -> type[serializers.Serializer[Any]]:
        return RunSummarySerializer if self.action == "list" else RunSerializer

    @extend_schema(parameters=[NO_IF_MATCH], request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        return self.respond(runs.cancel_run(actor=self.actor, run=self.get_object()))


router = SimpleRouter()
router.register("runs", RunViewSet)
urlpatterns = router.urls
