from django.urls import path

from assessments.models import Assessment, Module, Step, Task
from assessments.views import (
    attachments,
    calibration,
    dossiers,
    exports,
    imports,
    looking_back,
    modules,
    observations,
    overview,
    questionnaire,
    result,
    review,
    scheme_use,
    schemes,
    tasks,
)
from topaas.accounts.views.records import archive_routes

urlpatterns = [
    path("", overview.home, name="home"),
    path("work/", overview.work_list, name="work"),
    path("search/", overview.search, name="search"),
    path("projects/<int:pk>/", overview.project_page, name="project"),
    path("projects/<int:pk>/as-of/", looking_back.as_of_page, name="as-of"),
    path("projects/<int:pk>/dossier.pdf", dossiers.project_pdf, name="project-dossier"),
    path("projects/<int:pk>/modules/new/", modules.new_module, name="module-new"),
    path("modules/<int:pk>/", modules.module_page, name="module"),
    path("modules/<int:pk>/edit/", modules.edit_module, name="module-edit"),
    path("modules/<int:pk>/tasks/new/", tasks.new_task, name="task-new"),
    path("tasks/<int:pk>/", tasks.task_page, name="task"),
    path("tasks/<int:pk>/edit/", tasks.edit_task, name="task-edit"),
    path("tasks/<int:pk>/assess/", tasks.start_assessment, name="assessment-new"),
    path("assessments/", overview.assessment_list, name="assessments"),
    path("assessments/<int:pk>/", result.result_page, name="assessment"),
    path("assessments/<int:pk>/questionnaire/", questionnaire.questionnaire, name="questionnaire"),
    path("assessments/<int:pk>/submit/", review.step_page, {"step": Step.SUBMITTED}, name="submit"),
    path("assessments/<int:pk>/recall/", review.step_page, {"step": Step.RECALLED}, name="recall"),
    path("assessments/<int:pk>/withdraw/", review.step_page, {"step": Step.WITHDRAWN}, name="withdraw"),
    path("assessments/<int:pk>/revise/", review.step_page, {"step": Step.REVISED}, name="revise"),
    path("assessments/<int:pk>/review/", review.review_page, name="review"),
    path("assessments/<int:pk>/compare/", looking_back.compare_page, name="compare"),
    path("assessments/<int:pk>/history/", looking_back.assessment_history, name="assessment-history"),
    path("assessments/<int:pk>/dossier.pdf", dossiers.assessment_pdf, name="assessment-dossier"),
    path("assessments/<int:pk>/files/<int:factor>/", attachments.files_page, name="files"),
    path("files/<int:pk>/", attachments.download_file, name="file"),
    path("files/<int:pk>/remove/", attachments.remove_file, name="file-remove"),
    *archive_routes("modules", Module),
    *archive_routes("tasks", Task),
    *archive_routes("assessments", Assessment),
    *(
        route
        for part in (calibration, exports, imports, observations, schemes, scheme_use)
        for route in part.urlpatterns
    ),
]
