"""What is assessed: the project, the module and the task."""

from django.utils.translation import gettext as _

from assessments.dossier.notation import NOTHING
from assessments.models import Assessment, Task
from topaas.accounts.models import Project
from topaas.notation import format_number
from topaas.pdf.content import Block, Cell, Heading, Text, facts
from topaas.pdf.styles import ALERT, QUOTE


def task_path(task: Task) -> str:
    return f"{task.module.name} / {task.name}"


def subject_blocks(task: Task, assessment: Assessment | None = None) -> list[Block]:
    module = task.module
    version = (_("Version"), module.version or NOTHING)
    if assessment:
        version = (_("Version assessed"), assessment.module_version or NOTHING)
    return [
        Heading(_("Module and task")),
        facts(
            (_("Project"), module.project.name),
            (_("Module"), [Text(module.name), Text(module.description, QUOTE)]),
            (_("Supplier"), module.supplier or NOTHING),
            version,
            (_("Origin"), module.get_origin_display()),
            (_("External interface"), _("Yes") if module.external_interface else _("No")),
            (_("Task"), [Text(task.name), Text(task.description, QUOTE)]),
            (_("Probability of unexpected input"), _unexpected_input(task)),
            (_("Rationale for that probability"), [Text(task.unexpected_input_rationale, QUOTE)]),
        ),
    ]


def floor_facts(project: Project) -> list[tuple[str, Cell | str]]:
    default = _("No task in this project claims a lower probability. The method was calibrated down to 1e-5.")
    reason = Text(project.floor_reason, QUOTE) if project.floor_reason else Text(default)
    return [(_("Floor"), format_number(project.floor)), (_("Reason for the floor"), [reason])]


def _unexpected_input(task: Task) -> Cell:
    if task.unexpected_input_probability is not None:
        return [Text(format_number(task.unexpected_input_probability))]
    if task.module.external_interface:
        return [Text(_("Not given yet. The module has an external interface, so a fault tree will need it."), ALERT)]
    return [Text(_("0, because the module has no external interface"))]
