from functools import cached_property
from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from topaas.accounts import access
from topaas.accounts.models import Membership, Project, Role
from topaas.accounts.services import members, projects
from topaas.api.fields import (
    ArchivableSerializer,
    NumberField,
    RecordSerializer,
    condition_filter,
    optional_text,
)
from topaas.api.viewsets import ProjectRecordViewSet, RecordViewSet

PROJECT_IN_USE = Q(archived_at=None)


class ProjectSerializer(ArchivableSerializer):
    name = serializers.CharField()
    description = optional_text()
    floor = NumberField(required=False, help_text="The lowest probability that may be claimed; 1e-5 at first.")
    floor_reason = optional_text(help_text="Needed, and new, whenever the floor changes.")
    role = serializers.SerializerMethodField(help_text="Your own role.")

    @cached_property
    def roles(self) -> dict[int, str]:
        return dict(access.memberships_of(self.context["request"].user).values_list("project_id", "role"))

    @extend_schema_field(serializers.ChoiceField(Role.choices))
    def get_role(self, project: Project) -> str:
        return Role.MANAGER if self.context["request"].user.is_admin else self.roles[project.pk]


class ProjectFilters(django_filters.FilterSet):
    name = django_filters.CharFilter()
    archived = condition_filter(~PROJECT_IN_USE)


class ProjectViewSet(ProjectRecordViewSet):
    """An object such as a barrier or a tunnel. Whoever creates a project becomes its manager."""

    queryset = Project.objects.all()
    serializer_class = ProjectSerializer
    filterset_class = ProjectFilters
    search_fields = ["name", "description"]
    in_use = PROJECT_IN_USE

    def create_record(self, fields: dict[str, Any]) -> Project:
        return projects.create_project(actor=self.actor, **fields)

    def change_record(self, record: Project, edition: int | None, changes: dict[str, Any]) -> Project:
        return projects.update_project(actor=self.actor, project=record, edition=edition, **changes)


class MemberSerializer(RecordSerializer):
    username = serializers.CharField(source="user.username")
    full_name = serializers.CharField(source="user.full_name", read_only=True)
    role = serializers.ChoiceField(Role.choices)


class MemberViewSet(RecordViewSet):
    """A project's members. Each role includes those before it: viewer, assessor, reviewer, manager."""

    queryset = Membership.objects.filter(archived_at=None).select_related("user")
    serializer_class = MemberSerializer
    search_fields = ["user__username", "user__full_name"]

    @property
    def project(self) -> Project:
        return access.find(Project.objects.all(), self.actor, self.kwargs["project_id"])

    def get_queryset(self) -> QuerySet[Membership]:
        return super().get_queryset().filter(project=self.project)

    @extend_schema(responses={201: MemberSerializer, 200: MemberSerializer})
    def create(self, request: Request, project_id: str) -> Response:
        """Adds a member (201), or gives a member another role (200)."""
        project, body = self.project, self.read_body()
        member, added = members.set_member(
            actor=self.actor, project=project, username=body["user"]["username"], role=body["role"]
        )
        return self.respond(member, status=201 if added else 200)

    def destroy(self, request: Request, project_id: str, pk: str) -> Response:
        member = self.get_object()
        members.remove_member(actor=self.actor, member=member, edition=self.edition_read(member))
        return Response(status=204)
