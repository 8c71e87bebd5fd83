from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from assessments.models import Module
from faulttree.api.figures import ENTERED_FIGURES, ComponentWarningSerializer, TimeField
from faulttree.engine.components import FIELDS
from faulttree.library.entering import entered_figures
from faulttree.library.facts import ComponentFacts
from faulttree.models import Dependency, DependencyRole, FailureKind, LibraryComponent
from faulttree.models.component import COMPONENT_IN_USE
from faulttree.services import components
from faulttree.studies.reliability.units import unit_words
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.accounts.services import archiving
from topaas.api.fields import ArchivableSerializer, FigureField, IdField, IdFilter, condition_filter, optional_text
from topaas.api.viewsets import ProjectRecordViewSet, RecordViewSet

DEPENDENCY_IN_USE = Q(archived_at=None, module__archived_at=None, project__archived_at=None)


class ComponentResultSerializer(serializers.Serializer[Any]):
    unavailability = serializers.FloatField(help_text="Operational: with planned downtime. Models use this.")
    inherent_unavailability = serializers.FloatField(help_text="Without planned downtime.")
    mission_time = serializers.FloatField(allow_null=True, help_text="The hours assumed, for the kind `mission`.")
    warnings = ComponentWarningSerializer(many=True)


_RESULT = ComponentResultSerializer()  # one for all rows: making a serializer takes longer than using it


class ComponentSerializer(ArchivableSerializer):
    project = IdField(source="project_id")
    name = serializers.CharField()
    description = optional_text()
    kind = serializers.ChoiceField(FailureKind.choices)
    probability = FigureField("Per demand.")
    failure_rate = TimeField("Per hour.")
    mtbf = TimeField("In hours; instead of `failure_rate`.")
    repair_time = TimeField("In hours.")
    test_interval = TimeField("In hours.")
    test_duration = TimeField("In hours.")
    planned_downtime = TimeField("In hours per year.")
    weibull_shape = FigureField("a in R = exp(−b·tᵃ).")
    weibull_scale = TimeField("In hours.")
    weibull_b = TimeField("For t in hours; instead of `weibull_scale`.")
    gamma_shape = FigureField("k.")
    gamma_scale = TimeField("1/λ, in hours.")
    normal_mean = TimeField("In hours.")
    normal_deviation = TimeField("In hours.")
    initial_age = TimeField("In hours, at the start of the mission.")
    entered = serializers.SerializerMethodField()
    sources = serializers.DictField(
        child=serializers.CharField(allow_blank=True), required=False, help_text="By figure; a blank removes one."
    )
    mtbf_adopted = serializers.BooleanField(read_only=True, help_text="The MTBF was taken from the failure records.")
    source = optional_text(help_text="Where the figures come from.")  # type: ignore[assignment]
    result = serializers.SerializerMethodField()

    @extend_schema_field(ENTERED_FIGURES)
    def get_entered(self, component: LibraryComponent) -> dict[str, Any]:
        return {name: vars(one) for name, one in entered_figures(component, FIELDS).items() if unit_words(name)}

    @extend_schema_field(ComponentResultSerializer)
    def get_result(self, component: LibraryComponent) -> dict[str, Any]:
        return _RESULT.to_representation(ComponentFacts(component))


class ComponentFilters(django_filters.FilterSet):
    project = IdFilter()
    name = django_filters.CharFilter()
    kind = django_filters.ChoiceFilter(choices=FailureKind.choices)
    archived = condition_filter(~COMPONENT_IN_USE)


class ComponentViewSet(ProjectRecordViewSet):
    """One item of a project, with the figures of its kind. Wherever it is used, it is the same event."""

    queryset = LibraryComponent.objects.select_related("project").prefetch_related("failure_records")
    serializer_class = ComponentSerializer
    filterset_class = ComponentFilters
    search_fields = ["name", "description", "source"]
    in_use = COMPONENT_IN_USE
    parent_field = "project"

    def create_record(self, fields: dict[str, Any]) -> LibraryComponent:
        project = access.find(Project.objects.all(), self.actor, fields.pop("project_id"))
        return components.create_component(actor=self.actor, project=project, **fields)

    def change_record(self, record: LibraryComponent, edition: int | None, changes: dict[str, Any]) -> LibraryComponent:
        return components.update_component(actor=self.actor, component=record, edition=edition, **changes)


@extend_schema_field(str)
class DependencyRoleField(serializers.ChoiceField):
    """Not an enum in the schema, where its name would clash with a member's role."""


class DependencySerializer(ArchivableSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    module = IdField(source="module_id")
    role = DependencyRoleField(DependencyRole.choices, help_text="`host` or `library`.")
    component = IdField(source="component_id", required=False, allow_null=True)
    task = IdField(source="task_id", required=False, allow_null=True, help_text="Of another module, as a library.")


class DependencyFilters(django_filters.FilterSet):
    project = IdFilter()
    module = IdFilter()
    component = IdFilter()
    task = IdFilter()
    role = django_filters.ChoiceFilter(choices=DependencyRole.choices)
    archived = condition_filter(~DEPENDENCY_IN_USE)


class DependencyViewSet(RecordViewSet):
    """A component, or another module's task, with which every task of a module fails."""

    queryset = Dependency.objects.select_related("module__project")
    serializer_class = DependencySerializer
    filterset_class = DependencyFilters
    search_fields = ["module__name", "component__name", "task__name"]

    def get_queryset(self) -> QuerySet[Dependency]:
        rows = access.visible(super().get_queryset(), self.actor)
        hide_archive = self.action == "list" and not self.request.query_params.get("archived")
        return rows.filter(DEPENDENCY_IN_USE) if hide_archive else rows

    def create(self, request: Request) -> Response:
        fields = self.read_body()
        module = access.find(Module.objects.all(), self.actor, fields.pop("module_id"))
        return self.respond(components.add_dependency(actor=self.actor, module=module, **fields), status=201)

    @extend_schema(description="Archives it, so that it no longer counts. To undo this, add it again.")
    def destroy(self, request: Request, pk: str) -> Response:
        dependency = self.get_object()
        archiving.archive(actor=self.actor, record=dependency, edition=self.edition_read(dependency))
        return Response(status=204)


router = SimpleRouter()
router.register("components", ComponentViewSet, basename="component")
router.register("dependencies", DependencyViewSet, basename="dependency")
urlpatterns = router.urls
