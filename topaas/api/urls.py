from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

from topaas.attention.api import AttentionView
from topaas.history.api import HistoryView, ProjectHistoryView, VerifyView

app_name = "api"
urlpatterns = [
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", login_not_required(TemplateView.as_view(template_name="api_docs.html")), name="docs"),
    path("attention/", AttentionView.as_view(), name="attention"),
    path("history/", HistoryView.as_view(), name="history"),
    path("projects/<int:id>/history/", ProjectHistoryView.as_view(), name="project-history"),
    path("audit/verify/", VerifyView.as_view(), name="verify"),
    path("", include("topaas.accounts.api.urls")),
    path("", include("assessments.api.urls")),
    path("", include("faulttree.api.urls")),
]
