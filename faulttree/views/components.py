from functools import partial
from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import path
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assessments.models import Module
from faulttree.engine.components import FIELDS, lifetime_name
from faulttree.library.entering import entered_figures
from faulttree.library.evidence import Evidence
from faulttree.library.facts import ComponentFacts, studies_with
from faulttree.missions import standings
from faulttree.models import Dependency, DependencyRole, LibraryComponent
from faulttree.services import components
from faulttree.studies.reliability.rounding import availability_text
from faulttree.studies.reliability.units import worded
from faulttree.views.component_forms import LIFETIME_NAMES, ComponentForm, DependencyForm
from faulttree.views.figure_forms import as_typed
from topaas.accounts import access
from topaas.accounts.models import Project, Role
from topaas.accounts.services import archiving
from topaas.accounts.views.records import archive_routes
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of
from topaas.web.listing import listing

_FORM = "faulttree/components/form.html"


def component_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.find(Project.objects.all(), actor_of(request), pk)
    rows = components.components_in_use(project).prefetch_related("failure_records")
    table = listing(request, rows, {"name": Lower("name"), "kind": "kind"}, "name")
    context = {
        "project": project,
        "under": project,
        "can": access.abilities(actor_of(request), project),
        "table": table,
        "rows": [ComponentFacts(component) for component in table.rows],
        "archived": project.components.exclude(archived_at=None).order_by(Lower("name")),
    }
    return render(request, "faulttree/components/list.html", context)


def component_page(request: HttpRequest, pk: int) -> HttpResponse:
    component = find_component(request, pk)
    facts = ComponentFacts(component)
    context = {
        "component": component,
        "facts": facts,
        "operational": availability_text(facts.unavailability),
        "inherent": availability_text(facts.inherent_unavailability),
        "distribution": LIFETIME_NAMES[lifetime_name(component.failure)],
        "evidence": Evidence(component),
        "figures": _given_figures(component),
        "can": access.abilities(actor_of(request), component),
        "users": _dependencies().filter(component=component),
        "standings": standings(studies_with(component)),
    }
    return render(request, "faulttree/components/component.html", context)


def new_component(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    project = access.find(Project.objects.all(), actor, pk)
    access.require_writable(actor, project, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return redirect(components.create_component(actor=actor, project=project, **ComponentForm.arguments(fields)))

    context = {"heading": _("New component"), "button": _("Add component"), "under": project}
    return form_page(request, ComponentForm, submit, context, template=_FORM)


def edit_component(request: HttpRequest, pk: int) -> HttpResponse:
    actor, component = actor_of(request), find_component(request, pk)
    access.require_writable(actor, component, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        components.update_component(actor=actor, component=component, **ComponentForm.arguments(fields))
        messages.success(request, _("Saved."))
        return redirect(component)

    context = {"heading": _("Edit component"), "under": component, "archivable": True}
    return form_page(
        request, ComponentForm, submit, context, editing=as_typed(component, ComponentForm), template=_FORM
    )


def module_panel(request: HttpRequest, module: Module) -> SafeString:
    can = access.abilities(actor_of(request), module)
    context = {
        "module": module,
        "can": can,
        "relied_on": _dependencies().filter(module=module),
        "users": _dependencies().filter(task__module=module),
        "forms": [DependencyForm(module, role) for role in DependencyRole] if can["assess"] else [],
    }
    return render_to_string("faulttree/components/module_panel.html", context, request)


def new_dependency(request: HttpRequest, pk: int, role: DependencyRole) -> HttpResponse:
    actor = actor_of(request)
    module = access.find(Module.objects.all(), actor, pk)
    access.require_writable(actor, module, Role.ASSESSOR)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        components.add_dependency(actor=actor, module=module, **fields)
        return _back_to_panel(module)

    context = {"heading": _("Libraries and hosts"), "button": _("Add"), "under": module}
    return form_page(request, partial(DependencyForm, module, role), submit, context)


@require_POST
def remove_dependency(request: HttpRequest, pk: int) -> HttpResponse:
    dependency = access.find(Dependency.objects.all(), actor_of(request), pk)
    return _back_to_panel(archiving.archive(actor=actor_of(request), record=dependency).module)


def find_component(request: HttpRequest, pk: int) -> LibraryComponent:
    return access.find(LibraryComponent.objects.select_related("project"), actor_of(request), pk)


def _given_figures(component: LibraryComponent) -> list[dict[str, str]]:
    return [
        {"label": component.label_of(name), "text": worded(name, entered), "source": component.sources.get(name, "")}
        for name, entered in entered_figures(component, FIELDS).items()
    ]


def _dependencies() -> QuerySet[Dependency]:
    rows = Dependency.objects.filter(archived_at=None).select_related("module", "component", "task__module")
    return rows.order_by("role", Lower("module__name"), "pk")


def _back_to_panel(module: Module) -> HttpResponse:
    return redirect(f"{module.get_absolute_url()}#relies-on")


urlpatterns = [
    path("projects/<int:pk>/components/", component_list, name="components"),
    path("projects/<int:pk>/components/new/", new_component, name="component-new"),
    path("components/<int:pk>/", component_page, name="component"),
    path("components/<int:pk>/edit/", edit_component, name="component-edit"),
    *archive_routes("components", LibraryComponent),
    path("modules/<int:pk>/libraries/new/", new_dependency, {"role": DependencyRole.LIBRARY}, name="library-new"),
    path("modules/<int:pk>/hosts/new/", new_dependency, {"role": DependencyRole.HOST}, name="host-new"),
    path("dependencies/<int:pk>/remove/", remove_dependency, name="dependency-remove"),
]
