from django.urls import path
from rest_framework.routers import SimpleRouter

from assessments.api import calibration, exports, imports, observations, scheme_use, schemes
from assessments.api.as_of import AsOfView
from assessments.api.assessments import AssessmentViewSet
from assessments.api.attachments import AttachmentViewSet
from assessments.api.dossiers import AssessmentDossierView, ProjectDossierView
from assessments.api.export import CalibrationExportView
from assessments.api.score import ScoreView
from assessments.api.software import ModuleViewSet, TaskViewSet
from assessments.api.work import WorkView

router = SimpleRouter()
router.register("modules", ModuleViewSet)
router.register("tasks", TaskViewSet)
router.register("assessments", AssessmentViewSet)
router.register("attachments", AttachmentViewSet)
urlpatterns = [
    path("work/", WorkView.as_view(), name="work"),
    path("projects/<int:pk>/as-of/", AsOfView.as_view(), name="as-of"),
    path("projects/<int:pk>/dossier.pdf", ProjectDossierView.as_view(), name="project-dossier"),
    path("assessments/<int:pk>/dossier.pdf", AssessmentDossierView.as_view(), name="assessment-dossier"),
    path("score/", ScoreView.as_view(), name="score"),
    path("calibration/export.csv", CalibrationExportView.as_view(), name="calibration-export"),
    *router.urls,
    *(
        route
        for part in (calibration, exports, imports, observations, schemes, scheme_use)
        for route in part.urlpatterns
    ),
]
