from django.utils.translation import gettext_lazy as _

ACTIONS = {
    "study.created": _("Model added"),
    "study.changed": _("Model changed"),
    "study.version_saved": _("Version saved"),
    "study.archived": _("Model archived"),
    "study.restored": _("Model restored"),
    "run.queued": _("Run requested"),
    "run.started": _("Run started"),
    "run.requeued": _("Run queued again"),
    "run.done": _("Run done"),
    "run.failed": _("Run failed"),
    "run.cancelled": _("Run cancelled"),
    "librarycomponent.created": _("Component added"),
    "librarycomponent.changed": _("Component changed"),
    "librarycomponent.archived": _("Component archived"),
    "librarycomponent.restored": _("Component restored"),
    "dependency.created": _("Library or host added"),
    "dependency.archived": _("Library or host removed"),
    "export.study": _("Model exported"),
}
