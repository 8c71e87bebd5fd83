"""Who did what when, from the log."""

from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from assessments.dossier.notation import NOTHING, format_moment
from assessments.models import Assessment, ReviewStep, Step
from assessments.standing import authors_of, entries_of
from topaas.audit.models import LogEntry
from topaas.audit.wording import action_label, actor_label
from topaas.pdf.content import Block, Cell, Column, Heading, Table, Text, facts
from topaas.pdf.styles import ALERT, HINT, LABEL, QUOTE, STRONG

_AUTOSAVE = "assessment.answers_changed"
# The first two always come with an entry that says more.
_LEFT_OUT = ("assessment.status_changed", "assessment.author_added", "export.dossier")
_FILE, _STEP = "assessments.attachment", "assessments.reviewstep"


def history_blocks(assessment: Assessment) -> list[Block]:
    steps = {step.pk: step for step in assessment.steps.all()}
    file_names = dict(assessment.attachments.values_list("pk", "name"))
    rows = []
    for run in _runs(assessment):
        entry = run[0]
        who, what = [Text(actor_label(entry))], [Text(action_label(entry))]
        if entry.record_type == _STEP:
            step = steps[entry.record_id or 0]
            who = [Text(step.by_name), Text(step.organisation, HINT)]
            what = [Text(action_label(entry), STRONG), *_step_details(step)]
        elif entry.record_type == _FILE:
            what.append(Text(file_names[entry.record_id or 0], QUOTE))
        elif len(run) > 1:
            what.append(_run_summary(run))
        rows.append([_when(entry), who, what])
    authors = [
        part for user in authors_of(assessment) for part in (Text(user.display_name), Text(user.organisation, HINT))
    ]
    return [
        Heading(_("Who did what, and when")),
        facts(
            (_("Authors of the answers"), authors or NOTHING),
            (_("Copied from"), str(assessment.copied_from or "")),
        ),
        Table([Column(128, _("When")), Column(115, _("Who")), Column(240, _("What"))], rows),
    ]


def _runs(assessment: Assessment) -> list[list[LogEntry]]:
    """Each entry alone, but one person's autosaves together for as long as only editing goes on."""
    entries = LogEntry.objects.filter(entries_of(assessment)).exclude(action__in=_LEFT_OUT)
    runs: list[list[LogEntry]] = []
    open_runs: dict[int | None, list[LogEntry]] = {}
    for entry in entries.defer("before_json", "after_json").order_by("sequence"):
        if entry.action == _AUTOSAVE and entry.actor_id in open_runs:
            open_runs[entry.actor_id].append(entry)
            continue
        runs.append([entry])
        if entry.action == _AUTOSAVE:
            open_runs[entry.actor_id] = runs[-1]
        elif entry.record_type != _FILE:
            open_runs.clear()
    return runs


def _when(entry: LogEntry) -> Cell:
    return [Text(format_moment(entry.at), HINT), Text(_("Log entry %(number)s") % {"number": entry.sequence}, HINT)]


def _run_summary(run: list[LogEntry]) -> Text:
    message = ngettext(
        "Saved %(count)s time, last on %(moment)s.", "Saved %(count)s times, last on %(moment)s.", len(run)
    )
    return Text(message % {"count": len(run), "moment": format_moment(run[-1].at)}, HINT)


def _step_details(step: ReviewStep) -> Iterator[Text]:
    if step.kind == Step.APPROVED:
        yield _declaration(step)
        if step.supplier:
            yield Text(_("The supplier was then “%(name)s”.") % {"name": step.supplier}, HINT)
    yield Text(step.comment, QUOTE)
    for factor, comment in step.comments_by_factor:
        yield Text(_("Comment on factor %(number)s") % {"number": factor}, LABEL)
        yield Text(comment, QUOTE)


def _declaration(approval: ReviewStep) -> Text:
    if approval.independent is None:
        return Text(_("The reviewer made no declaration of independence from the supplier."), ALERT)
    if approval.independent:
        return Text(_("The reviewer declared to be independent of the supplier."))
    return Text(_("The reviewer declared not to be independent of the supplier."), ALERT)
