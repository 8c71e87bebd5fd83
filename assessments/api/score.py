from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from assessments.answers import options_of, with_changes
from assessments.api.answers import AnswersField, ResultSerializer
from assessments.method import builtin_scheme, score
from assessments.method.result_data import published_form
from assessments.services.schemes import published_scheme
from topaas.api.fields import IdField, StrictSerializer, validated


class ScoreSerializer(StrictSerializer):
    answers = AnswersField()
    scheme = IdField(required=False, allow_null=True, help_text="A published scheme's id; the 2011 scheme if absent.")


class ScoreView(APIView):
    """Scores a set of answers and stores nothing, so a read-only token may call it."""

    stores_nothing = True

    @extend_schema(request=ScoreSerializer, responses=ResultSerializer)
    def post(self, request: Request) -> Response:
        body = validated(ScoreSerializer(data=request.data))
        wanted = body.get("scheme")
        scheme = builtin_scheme() if wanted is None else published_scheme(wanted).parsed
        answers = with_changes(scheme, {}, body["answers"])
        return Response(published_form(score(scheme, options_of(answers)), scheme))
