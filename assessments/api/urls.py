from django.urls import path
from rest_framework.routers import SimpleRouter

from assessments.api.assessments import AssessmentViewSet
from assessments.api.export import CalibrationExportView
from assessments.api.score import ScoreView
from assessments.api.software import ModuleViewSet, TaskViewSet

router = SimpleRouter()
router.register("modules", ModuleViewSet)
router.register("tasks", TaskViewSet)
router.register("assessments", AssessmentViewSet)
urlpatterns = [
    path("score/", ScoreView.as_view(), name="score"),
    path("calibration/export.csv", CalibrationExportView.as_view(), name="calibration-export"),
    *router.urls,
]
