from django.urls import path

from faulttree.views.editor import page, posts

urlpatterns = [
    path("trees/<int:pk>/edit/", page.editor_page, name="tree-edit"),
    path("trees/<int:pk>/edit/check/", posts.check, name="tree-edit-check"),
    path("trees/<int:pk>/edit/save/", posts.save, name="tree-edit-save"),
    path("trees/<int:pk>/edit/merge/", posts.merge_with_newer, name="tree-edit-merge"),
]
