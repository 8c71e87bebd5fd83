"""The yardstick for the list of assessments: DRF's own list of the same rows, without sign-in or permissions."""

from django.urls import include, path
from rest_framework import generics, pagination, renderers, serializers

from assessments.models import Assessment


class BareSerializer(serializers.ModelSerializer[Assessment]):
    class Meta:
        model = Assessment
        fields = "__all__"


class BarePagination(pagination.CursorPagination):
    ordering = "pk"
    page_size = 100


class BareList(generics.ListAPIView[Assessment]):
    queryset = Assessment.objects.filter(task__archived_at=None)
    serializer_class = BareSerializer
    pagination_class = BarePagination
    renderer_classes = [renderers.JSONRenderer]
    authentication_classes = permission_classes = filter_backends = ()


urlpatterns = [path("api/bare/", BareList.as_view()), path("", include("topaas.urls"))]
