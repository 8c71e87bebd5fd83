from django.urls import include, path

from assessments.views.schemes import drafts, factors, matrices, reading

_DRAFT = [
    path("", reading.draft_page, name="schemedraft"),
    path("scheme.json", reading.draft_file, name="schemedraft-file"),
    path("edit/", drafts.edit_page, name="schemedraft-edit"),
    path("discard/", drafts.discard_page, name="schemedraft-discard"),
    path("publish/", drafts.publish_page, name="schemedraft-publish"),
    path("factors/new/", factors.new_factor, name="factor-new"),
    path("factors/<int:number>/", factors.edit_factor, name="factor-edit"),
    path("factors/<int:number>/retire/", factors.retire_factor, name="factor-retire"),
    path("factors/<int:number>/options/new/", factors.new_option, name="option-new"),
    path("factors/<int:number>/options/<int:option>/retire/", factors.retire_option, name="option-retire"),
    path("matrices/new/", matrices.new_matrix, name="matrix-new"),
    path("matrices/<int:row>-<int:column>/", matrices.edit_matrix, name="matrix-edit"),
    path("matrices/<int:row>-<int:column>/remove/", matrices.remove_matrix, name="matrix-remove"),
]
urlpatterns = [
    path("schemes/", reading.scheme_list, name="schemes"),
    path("schemes/import/", drafts.import_page, name="scheme-import"),
    path("schemes/<int:pk>/", reading.scheme_page, name="scheme"),
    path("schemes/<int:pk>/scheme.json", reading.scheme_file, name="scheme-file"),
    path("schemes/<int:pk>/copy/", drafts.copy_page, name="scheme-copy"),
    path("scheme-drafts/<int:pk>/", include(_DRAFT)),
]
