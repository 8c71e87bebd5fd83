from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.i18n import set_language

from topaas.attention.views import topic_page
from topaas.web import health, interrupted

urlpatterns = [
    path("health/", health.health, name="health"),
    path("language/", login_not_required(set_language), name="set_language"),
    path("resume/", interrupted.resume, name="resume"),
    path("attention/<slug:code>/", topic_page, name="attention"),
    path("api/v1/", include("topaas.api.urls")),
    path("", include("topaas.accounts.urls")),
    path("", include("topaas.history.urls")),
    path("", include("assessments.urls")),
    path("", include("faulttree.urls")),
]

handler400 = "topaas.web.error_pages.bad_request"
handler404 = "topaas.web.error_pages.not_found"
handler500 = "topaas.web.error_pages.server_error"
