from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from topaas.accounts.models import ApiToken
from topaas.accounts.services import tokens
from topaas.api.fields import RecordSerializer
from topaas.api.schema import NO_IF_MATCH
from topaas.api.viewsets import RecordViewSet


class TokenSerializer(RecordSerializer):
    name = serializers.CharField()
    days = serializers.IntegerField(write_only=True, required=False, help_text="How long it is valid; 365 if absent.")
    read_only = serializers.BooleanField(required=False)  # type: ignore[assignment]
    expires_at = serializers.DateTimeField(read_only=True)
    revoked_at = serializers.DateTimeField(read_only=True, allow_null=True)


class NewTokenSerializer(TokenSerializer):
    token = serializers.CharField(read_only=True, help_text="Shown only this once.")


class TokenViewSet(RecordViewSet):
    """Your own API tokens."""

    queryset = ApiToken.objects.all()
    serializer_class = TokenSerializer
    search_fields = ["name"]

    def get_queryset(self) -> QuerySet[ApiToken]:
        return super().get_queryset().filter(user=self.actor)

    @extend_schema(responses={201: NewTokenSerializer})
    def create(self, request: Request) -> Response:
        """A token that is made with another token expires no later than that one."""
        not_after = request.auth.expires_at if isinstance(request.auth, ApiToken) else None
        token, secret = tokens.create_token(actor=self.actor, user=self.actor, not_after=not_after, **self.read_body())
        response = self.respond(token, status=201)
        response.data["token"] = secret
        return response

    @extend_schema(parameters=[NO_IF_MATCH])
    def destroy(self, request: Request, pk: str) -> Response:
        """Revokes the token."""
        tokens.revoke_token(actor=self.actor, token=self.get_object())
        return Response(status=204)
