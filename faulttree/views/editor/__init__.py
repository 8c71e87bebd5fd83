from django.urls import path

from faulttree.views.editor import page, posts

urlpatterns = [
    path("models/<int:pk>/edit/", page.editor_page, name="study-edit"),
    path("models/<int:pk>/edit/check/", posts.check, name="study-edit-check"),
    path("models/<int:pk>/edit/save/", posts.save, name="study-edit-save"),
    path("models/<int:pk>/edit/merge/", posts.merge_with_newer, name="study-edit-merge"),
]
