"""A tree, or only software events, as a file. Each export is logged."""

from dataclasses import dataclass
from functools import cached_property

from django.utils import timezone
from django.utils.translation import gettext as _

from faulttree.compiled import compiled_for, compiled_now
from faulttree.ledger import current_figures
from faulttree.models import Run, StudyKind, Version
from faulttree.services.importing import catalogue_of
from faulttree.staleness import is_stale
from faulttree.studies.naming import plain_name
from faulttree.studies.tree import exporting
from faulttree.studies.tree.compiling import CompiledTree, compile_tree
from faulttree.studies.tree.event_list import EventList, events_file, list_events, tree_of_tasks
from faulttree.studies.tree.exporting import FileType
from faulttree.studies.tree.provenance import is_provisional
from topaas.accounts.access import require_role
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import log_event
from topaas.files import CSV_TYPE, File
from topaas.notation import format_number
from topaas.tables.writer import Dialect
from topaas.tables.xlsx_writer import XLSX_TYPE

MEDIA_TYPES = {"xml": "application/xml", "csv": CSV_TYPE, "xlsx": XLSX_TYPE}


@dataclass(frozen=True)
class Source:
    """A version with today's approved figures, or with those of a run."""

    version: Version
    run: Run | None = None

    @cached_property
    def tree(self) -> CompiledTree:
        return compiled_for(self.run) if self.run else compiled_now(self.version)

    @property
    def about(self) -> str:
        values = {"name": self.version.study.name, "version": self.version.number}
        if self.run:
            message = _("“%(name)s”, version %(version)s, with the figures of run %(run)s of %(date)s.")
            about = message % {**values, "run": self.run.number, "date": timezone.localdate(self.run.created_at)}
            return about + " " + _("STALE: the model or its figures have changed since.") if self.stale else about
        message = _("“%(name)s”, version %(version)s, with the approved figures of %(date)s.")
        return message % {**values, "date": timezone.localdate()}

    @cached_property
    def stale(self) -> bool:
        return self.run is not None and is_stale(self.run)

    @property
    def provisional(self) -> bool:
        return is_provisional(self.tree.figures.tasks.values())

    @property
    def stem(self) -> str:
        run = f"-run{self.run.number}" if self.run else ""
        provisional = "-provisional" if self.provisional else ""
        stale = "-stale" if self.stale else ""
        return f"{plain_name(self.version.study.name)}-v{self.version.number}{run}{provisional}{stale}"


def export_tree(
    *, actor: User, source: Source, file_type: FileType, dialect: Dialect = "standard", point_values: bool = False
) -> File:
    require_role(actor, source.version.project_id, Role.VIEWER)
    about = source.about
    if source.version.study.kind != StudyKind.TREE:
        about += " " + _("This is the equivalent fault tree.")
    if (scale := source.tree.source.scale) != 1:
        about += " " + _("Multiply its top by the initiator's %(scale)s.") % {"scale": format_number(scale)}
    exported = exporting.export_tree(source.tree, file_type, about, dialect=dialect, point_values=point_values)
    hours = "" if exported.mission_time is None else f"-{exported.mission_time:.15g}h"
    return logged(actor, source, File(exported.content, f"{source.stem}{hours}.{file_type}", MEDIA_TYPES[file_type]))


def software_events(*, actor: User, source: Source | Project) -> EventList:
    """To show; it is not logged."""
    if isinstance(source, Source):
        require_role(actor, source.version.project_id, Role.VIEWER)
        return list_events(source.tree, source.about, stale=source.stale)
    require_role(actor, source.pk, Role.VIEWER)
    about = _("All tasks of “%(name)s”, with the approved figures of %(date)s.")
    about %= {"name": source.name, "date": timezone.localdate()}
    if not (tasks := catalogue_of(source).tasks):
        return EventList((), (about,))
    document = tree_of_tasks(sorted(tasks))
    return list_events(compile_tree(document, current_figures(source, document.uses)), about)


def export_event_list(*, actor: User, source: Source | Project) -> EventList:
    listing = software_events(actor=actor, source=source)
    _log(actor, source, _events_name(source, "json"))
    return listing


def export_events(*, actor: User, source: Source | Project, file_type: FileType, dialect: Dialect = "standard") -> File:
    content = events_file(software_events(actor=actor, source=source), file_type, dialect)
    return logged(actor, source, File(content, _events_name(source, file_type), MEDIA_TYPES[file_type]))


def _events_name(source: Source | Project, extension: str) -> str:
    return f"{source.stem if isinstance(source, Source) else plain_name(source.name)}-software-events.{extension}"


def logged(actor: User, source: Source | Project, file: File) -> File:
    _log(actor, source, file.name)
    return file


def _log(actor: User, source: Source | Project, file_name: str) -> None:
    about = source.version.study if isinstance(source, Source) else source
    log_event(actor, "export.study", about=about, note=file_name)
