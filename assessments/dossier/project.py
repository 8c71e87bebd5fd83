"""A project: its summary and members, what other apps add, then every task in use."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from assessments.dossier.assessment import assessment_section
from assessments.dossier.notation import NOTHING, format_moment
from assessments.dossier.stamps import project_stamp, unapproved_stamp
from assessments.dossier.subject import floor_facts, subject_blocks, task_path
from assessments.dossier.summary import summary_blocks
from assessments.models import Assessment, Status, Task
from assessments.services.schemes import present_scheme
from topaas.accounts.models import Project
from topaas.audit.contributions import contributed
from topaas.pdf.content import Block, Column, Heading, Section, Table, Text, facts
from topaas.pdf.styles import HINT, QUOTE


def project_sections(project: Project, closing: Sequence[Block]) -> list[Section]:
    # An archived project keeps its tasks here, and is stamped on every page.
    in_use = project.tasks.filter(archived_at=None, module__archived_at=None).select_related("module__project")
    tasks = list(in_use.order_by(Lower("module__name"), "module_id", Lower("name"), "pk"))
    approvals: dict[int, Assessment] = {}
    others: dict[int, list[Assessment]] = defaultdict(list)
    for assessment in Assessment.objects.for_display().filter(task__in=in_use).order_by("revision"):
        if assessment.status == Status.APPROVED:
            approvals[assessment.task_id] = assessment
        else:
            others[assessment.task_id].append(assessment)
    overview = Section(
        kind=_("TOPAAS project dossier"),
        title=project.name,
        bookmark=project.name,
        stamp=project_stamp(project),
        blocks=[
            *summary_blocks(project, tasks, approvals),
            *(block for summary in contributed("dossier", "PROJECT_SUMMARY") for block in summary(project)),
            Heading(_("Project")),
            facts(
                (_("Description"), [Text(project.description, QUOTE)]),
                *floor_facts(project),
                (_("Scheme for new assessments"), present_scheme(project).label),
            ),
            *_member_blocks(project),
            *closing,
        ],
    )
    sections = (_task_section(task, approvals.get(task.pk), others[task.pk]) for task in tasks)
    added = (section for sections_of in contributed("dossier", "PROJECT_SECTIONS") for section in sections_of(project))
    return [overview, *added, *(_numbered(section, number) for number, section in enumerate(sections, start=1))]


def _numbered(section: Section, number: int) -> Section:
    return replace(section, title=f"{number}. {section.title}", bookmark=f"{number}. {section.bookmark}")


def _member_blocks(project: Project) -> list[Block]:
    rows = [
        [
            [Text(member.user.display_name), Text("" if member.user.is_active else _("Deactivated"), HINT)],
            [Text(member.user.organisation or NOTHING)],
            [Text(member.get_role_display())],
        ]
        for member in project.memberships.filter(archived_at=None).select_related("user").order_by("user__username")
    ]
    columns = [Column(200, _("Name")), Column(183, _("Organisation")), Column(100, _("Role"))]
    return [Heading(_("Members")), Table(columns, rows)]


def _task_section(task: Task, approval: Assessment | None, others: list[Assessment]) -> Section:
    if approval:
        return assessment_section(approval, _revision_blocks(_("Other revisions"), others))
    return Section(
        kind=_("Task"),
        title=task.name,
        bookmark=task_path(task),
        stamp=unapproved_stamp(task),
        blocks=[*subject_blocks(task), *_revision_blocks(_("Revisions"), others)],
    )


def _revision_blocks(heading: str, revisions: list[Assessment]) -> list[Block]:
    """Without their figures, which could pass for claims."""
    columns = [
        Column(55, _("Revision")),
        Column(90, _("Status")),
        Column(90, _("Module version")),
        Column(120, _("Started by")),
        Column(128, _("Changed")),
    ]
    rows = [
        [
            [Text(str(revision.revision))],
            [Text(revision.get_status_display()), Text(_("Archived") if revision.archived else "", HINT)],
            [Text(revision.module_version or NOTHING)],
            [Text(revision.created_by.display_name)],
            [Text(format_moment(revision.updated_at), HINT)],
        ]
        for revision in revisions
    ]
    return [Heading(heading), Table(columns, rows)] if rows else []
