from dataclasses import dataclass
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import generics, pagination, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from topaas.api.fields import IdField, StrictSerializer, validated
from topaas.api.pagination import ByIdPagination
from topaas.attention.finding import Pile, all_topics, needing_attention
from topaas.web.incoming import actor_of


class AttentionQuerySerializer(StrictSerializer):
    topic = serializers.ChoiceField(list(all_topics()), required=False)
    project = IdField(required=False)
    page = serializers.IntegerField(min_value=1, required=False)
    page_size = serializers.IntegerField(min_value=1, required=False)


class AttentionItemSerializer(serializers.Serializer[Any]):
    topic = serializers.CharField(help_text=", ".join(all_topics()))
    id = serializers.IntegerField(source="record.pk", help_text="Of the model, assessment or task that it is about.")
    project = serializers.IntegerField(source="project.pk")
    name = serializers.CharField()
    detail = serializers.CharField()


class ByNumberPagination(pagination.PageNumberPagination):
    page_size, max_page_size = ByIdPagination.page_size, ByIdPagination.max_page_size
    page_size_query_param = ByIdPagination.page_size_query_param


@dataclass(frozen=True)
class _OneAfterAnother:
    """The piles as one list, of which only a slice is read."""

    piles: list[Pile]

    def __len__(self) -> int:
        return sum(map(len, self.piles))

    def __getitem__(self, part: slice) -> list[dict[str, Any]]:
        rows, before = [], 0
        for pile in self.piles:
            items = pile.items(max(part.start - before, 0), max(part.stop - before, 0))
            rows += [{"topic": pile.topic.code, **vars(item)} for item in items]
            before += len(pile)
        return rows


class AttentionView(generics.GenericAPIView[Any]):
    """What the home page lists, topic by topic, with the most pressing first."""

    pagination_class = ByNumberPagination
    filter_backends = ()

    @extend_schema(parameters=[AttentionQuerySerializer], responses=AttentionItemSerializer(many=True))
    def get(self, request: Request) -> Response:
        # Joined, so that a repeated parameter is refused.
        query = {name: ",".join(values) for name, values in request.query_params.lists()}
        asked = validated(AttentionQuerySerializer(data=query))
        piles = needing_attention(actor=actor_of(request), topic=asked.get("topic", ""), project=asked.get("project"))
        everything: Any = _OneAfterAnother(piles)
        return self.get_paginated_response(AttentionItemSerializer(self.paginate_queryset(everything), many=True).data)
