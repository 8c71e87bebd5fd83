"""Why a run is stale, and what changed since the run before it."""

from dataclasses import replace

from django.utils.translation import gettext as _

from faulttree.ledger import current_figures
from faulttree.models import Run, Version
from faulttree.studies.figure_changes import Change, figure_changes
from faulttree.studies.figures import Figures


def changes_since(run: Run) -> list[Change]:
    version = run.study.current_version()
    return _between(run, version, current_figures(run.study.project, version.uses, drafts=run.drafts))


def changes_before(run: Run) -> list[Change]:
    if run.previous is None:
        return []
    worked_out = (run.result_data and run.result_data["mission"]["changes"]) or ()
    effects = {
        (one.get("cause", "component"), one.get("task"), one.get("component")): one["probability"] for one in worked_out
    }
    return [
        replace(change, probability_without=effects.get((change.code, change.task, change.component)))
        for change in _between(run.previous, run.version, run.figures)
    ]


def _between(earlier: Run, version: Version, figures: Figures) -> list[Change]:
    found = []
    if earlier.version.content_digest != version.content_digest:
        message = _("The model went from version %(old)s to version %(new)s.")
        found.append(Change("version", message % {"old": earlier.version.number, "new": version.number}))
    return [*found, *figure_changes(earlier.figures, figures)]
