from typing import Any

from django.urls import path
from rest_framework.routers import SimpleRouter

from assessments.api.schemes import parts
from assessments.api.schemes.drafts import SchemeDraftViewSet
from assessments.api.schemes.published import SchemeViewSet

router = SimpleRouter()
router.register("schemes", SchemeViewSet, basename="scheme")
router.register("scheme-drafts", SchemeDraftViewSet, basename="schemedraft")
_FACTORS, _MATRICES = "scheme-drafts/<int:pk>/factors/", "scheme-drafts/<int:pk>/matrices/"
_ADD: dict[str, Any] = {"post": "add"}
_CHANGE: dict[str, Any] = {"put": "change", "delete": "remove"}
urlpatterns = [
    *router.urls,
    path(_FACTORS, parts.FactorViewSet.as_view(_ADD), name="factors"),
    path(f"{_FACTORS}<int:number>/", parts.FactorViewSet.as_view(_CHANGE), name="factor"),
    path(f"{_FACTORS}<int:number>/options/", parts.OptionViewSet.as_view(_ADD), name="options"),
    path(
        f"{_FACTORS}<int:number>/options/<int:option>/",
        parts.OptionViewSet.as_view({"delete": "remove"}),
        name="option",
    ),
    path(_MATRICES, parts.MatrixViewSet.as_view(_ADD), name="matrices"),
    path(f"{_MATRICES}<int:row>-<int:column>/", parts.MatrixViewSet.as_view(_CHANGE), name="matrix"),
]
