from typing import Any

import django_filters
from rest_framework import serializers

from assessments.models import Module, Origin, Task
from assessments.models.software import MODULE_IN_USE, TASK_IN_USE
from assessments.services import software
from topaas.accounts import access
from topaas.accounts.models import Project
from topaas.api.fields import (
    ArchivableSerializer,
    IdField,
    IdFilter,
    NumberField,
    YesNoFilter,
    condition_filter,
    optional_text,
)
from topaas.api.viewsets import ProjectRecordViewSet


class ModuleSerializer(ArchivableSerializer):
    project = IdField(source="project_id")
    name = serializers.CharField()
    description = optional_text()
    supplier = optional_text()
    version = optional_text()
    origin = serializers.ChoiceField(Origin.choices, required=False)
    external_interface = serializers.BooleanField(required=False, help_text="True if absent.")


class ModuleFilters(django_filters.FilterSet):
    project = IdFilter()
    name = django_filters.CharFilter()
    supplier = django_filters.CharFilter()
    origin = django_filters.ChoiceFilter(choices=Origin.choices)
    external_interface = YesNoFilter()
    archived = condition_filter(~MODULE_IN_USE)


class ModuleViewSet(ProjectRecordViewSet):
    """A delimited body of code with its own purpose, made by one team in one process."""

    queryset = Module.objects.select_related("project")
    serializer_class = ModuleSerializer
    filterset_class = ModuleFilters
    search_fields = ["name", "description", "supplier"]
    in_use = MODULE_IN_USE
    parent_field = "project"

    def create_record(self, fields: dict[str, Any]) -> Module:
        project = access.find(Project.objects.all(), self.actor, fields.pop("project_id"))
        return software.create_module(actor=self.actor, project=project, **fields)

    def change_record(self, record: Module, edition: int | None, changes: dict[str, Any]) -> Module:
        return software.update_module(actor=self.actor, module=record, edition=edition, **changes)


class TaskSerializer(ArchivableSerializer):
    project = serializers.IntegerField(source="project_id", read_only=True)
    module = IdField(source="module_id")
    name = serializers.CharField()
    description = optional_text()
    unexpected_input_probability = NumberField(required=False, allow_null=True)
    unexpected_input_rationale = optional_text(help_text="Needed whenever the probability is given.")


class TaskFilters(django_filters.FilterSet):
    project = IdFilter()
    module = IdFilter()
    name = django_filters.CharFilter()
    archived = condition_filter(~TASK_IN_USE)


class TaskViewSet(ProjectRecordViewSet):
    """One observable action of a module that can be judged right or wrong."""

    queryset = Task.objects.select_related("module__project")
    serializer_class = TaskSerializer
    filterset_class = TaskFilters
    search_fields = ["name", "description", "module__name"]
    in_use = TASK_IN_USE
    parent_field = "module"

    def create_record(self, fields: dict[str, Any]) -> Task:
        module = access.find(Module.objects.all(), self.actor, fields.pop("module_id"))
        return software.create_task(actor=self.actor, module=module, **fields)

    def change_record(self, record: Task, edition: int | None, changes: dict[str, Any]) -> Task:
        return software.update_task(actor=self.actor, task=record, edition=edition, **changes)
