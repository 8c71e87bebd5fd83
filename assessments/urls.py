from django.urls import path

from assessments.models import Assessment, Module, Task
from assessments.views import modules, overview, questionnaire, result, tasks
from topaas.accounts.views.records import archive_routes

urlpatterns = [
    path("", overview.home, name="home"),
    path("search/", overview.search, name="search"),
    path("projects/<int:pk>/", overview.project_page, name="project"),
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
    *archive_routes("modules", Module),
    *archive_routes("tasks", Task),
    *archive_routes("assessments", Assessment),
]
