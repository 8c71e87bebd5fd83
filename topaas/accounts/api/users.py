from functools import cached_property

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from topaas.accounts.models import User
from topaas.accounts.services import identities, locks, password_links, users
from topaas.api.fields import RecordSerializer, optional_text
from topaas.api.schema import NO_IF_MATCH
from topaas.api.viewsets import RecordViewSet
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.web.addresses import full_address


class UserSerializer(RecordSerializer):
    username = serializers.CharField()
    full_name = optional_text()
    email = optional_text()
    email_confirmed = serializers.BooleanField(required=False)
    organisation = optional_text()
    is_admin = serializers.BooleanField(required=False)
    is_active = serializers.BooleanField(required=False)
    locked = serializers.SerializerMethodField()
    oidc_issuer = serializers.CharField(read_only=True)
    oidc_subject = serializers.CharField(read_only=True)

    @cached_property
    def _locked_keys(self) -> set[str | None]:
        return locks.locked_keys()

    def get_locked(self, user: User) -> bool:
        return locks.lock_key(user.username) in self._locked_keys


class PasswordLinkSerializer(serializers.Serializer[dict[str, str]]):
    link = serializers.URLField(read_only=True, allow_null=True)
    mailed_to = serializers.CharField(read_only=True, allow_null=True)
    mail_error = serializers.CharField(read_only=True, allow_null=True)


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
        self.refuse_read_only_changes(user)
        if changes.pop("username", user.username) != user.username:
            raise InvalidInputError({"username": _("This cannot be changed.")})
        return self.respond(users.update_user(actor=self.actor, user=user, edition=edition, **changes))

    @extend_schema(parameters=[NO_IF_MATCH], request=None, responses=PasswordLinkSerializer)
    @action(detail=True, methods=["post"], url_path="password-link")
    def password_link(self, request: Request, pk: str) -> Response:
        """A one-time link with which the user sets a password. It ends any earlier link.

        It is mailed if that can be done, and otherwise returned as `link`.
        """
        delivery = password_links.deliver_link(actor=self.actor, user=self.get_object())
        link = delivery.path and full_address(request, delivery.path)
        return Response({"link": link, "mailed_to": delivery.mailed_to, "mail_error": delivery.mail_error})

    @extend_schema(parameters=[NO_IF_MATCH], request=None)
    @action(detail=True, methods=["post"])
    def unlock(self, request: Request, pk: str) -> Response:
        """Lifts the lock that wrong passwords put on the account."""
        user = self.get_object()
        locks.unlock(actor=self.actor, user=user)
        return self.respond(user)

    @extend_schema(parameters=[NO_IF_MATCH], request=None)
    @action(detail=True, methods=["post"])
    def disconnect(self, request: Request, pk: str) -> Response:
        """Ends the account's connection to its identity at the OpenID Connect provider."""
        return self.respond(identities.disconnect(actor=self.actor, user=self.get_object()))
