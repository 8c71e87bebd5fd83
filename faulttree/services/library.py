"""The files that the component library gives out."""

from django.utils.text import slugify
from django.utils.translation import gettext as _

from faulttree.library import sheet_writing
from faulttree.library.facts import ComponentFacts
from faulttree.models import LibraryComponent
from faulttree.services.components import components_in_use
from faulttree.studies.reliability import intervals, plots
from topaas.accounts.access import require_role
from topaas.accounts.models import Project, Role, User
from topaas.audit.writing import log_event
from topaas.files import CSV_TYPE, File
from topaas.plots import MEDIA_TYPES
from topaas.tables.xlsx_writer import XLSX_TYPE

SHEET_TYPES = {"xlsx": XLSX_TYPE, "csv": CSV_TYPE}
INTERVAL_PLOT = "test-interval"


def template(extension: str) -> File:
    name = slugify(f"{_('Template')} {_('Components')}")
    return File(sheet_writing.template(extension), f"{name}.{extension}", SHEET_TYPES[extension])


def export_components(*, actor: User, project: Project, extension: str) -> File:
    require_role(actor, project.pk, Role.VIEWER)
    content = sheet_writing.export(list(components_in_use(project)), extension)
    name = slugify(f"{_('Components')} {project.name}")
    log_event(actor, "export.components", about=project, note=f"{name}.{extension}")
    return File(content, f"{name}.{extension}", SHEET_TYPES[extension])


def plot(component: LibraryComponent, name: str, extension: str, target: float | None = None) -> File:
    """`name` is one of the lifetime's curves, or INTERVAL_PLOT."""
    facts = ComponentFacts(component)
    if name == INTERVAL_PLOT:
        advice = intervals.advise(component.failure, target)
        content = plots.interval_plot(component.name, component.failure, advice, facts.interval_unit, extension)
    else:
        content = plots.lifetime_plot(component.name, facts.require_lifetime(), name, facts.lifetime_unit, extension)
    return File(content, f"{slugify(f'{component.name} {name}')}.{extension}", MEDIA_TYPES[extension])


def export_plot(
    *, actor: User, component: LibraryComponent, name: str, extension: str, target: float | None = None
) -> File:
    require_role(actor, component.project_id, Role.VIEWER)
    file = plot(component, name, extension, target)
    log_event(actor, "export.component_plot", about=component, note=file.name)
    return file
