from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from topaas.accounts.models import User
from topaas.accounts.services import users
from topaas.api.fields import RecordSerializer, optional_text
from topaas.api.viewsets import RecordViewSet
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.web.addresses import full_address


class UserSerializer(RecordSerializer):
    username = serializers.CharField()
    full_name = optional_text()
    email = optional_text()
    organisation = optional_text()
    is_admin = serializers.BooleanField(required=False)
    is_active = serializers.BooleanField(required=False)


class PasswordLinkSerializer(serializers.Serializer[dict[str, str]]):
    link = serializers.URLField(read_only=True)


class UserViewSet(RecordViewSet):
    """Accounts. An administrator sees and changes all; anybody else only their own profile."""

    queryset = User.objects.all()
    serializer_class = UserSerializer
    search_fields = ["username", "full_name", "organisation"]

    def get_queryset(self) -> QuerySet[User]:
        everybody = super().get_queryset()
        return everybody if self.actor.is_admin else everybody.filter(pk=self.actor.pk)

    def create(self, request: Request) -> Response:
        return self.respond(users.add_user(actor=self.actor, **self.read_body()), status=201)

    def partial_update(self, request: Request, pk: str) -> Response:
        user = self.get_object()
        edition = self.edition_read(user)
        changes = self.read_body()
        if changes.pop("username", user.username) != user.username:
            raise InvalidInputError({"username": _("This cannot be changed.")})
        return self.respond(users.update_user(actor=self.actor, user=user, edition=edition, **changes))

    @extend_schema(request=None, responses=PasswordLinkSerializer)
    @action(detail=True, methods=["post"], url_path="password-link")
    def password_link(self, request: Request, pk: str) -> Response:
        """A one-time link with which the user sets a password. It ends any earlier link."""
        path = users.issue_password_link(actor=self.actor, user=self.get_object())
        return Response({"link": full_address(request, path)})
