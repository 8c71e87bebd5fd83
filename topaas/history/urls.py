from django.urls import path

from topaas.history import views

urlpatterns = [
    path("history/", views.whole_history, name="history"),
    path("history/verify/", views.verify_page, name="verify"),
    path("projects/<int:pk>/history/", views.project_history, name="project-history"),
]
