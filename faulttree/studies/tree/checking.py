"""Whether a document's parts fit together."""

from collections.abc import Iterator

from faulttree.engine.problems import ModelError
from faulttree.engine.quantities import quantify
from faulttree.studies.fields import Fault, refuse_faults, repeated_names
from faulttree.studies.figures import Figures
from faulttree.studies.naming import listed
from faulttree.studies.tree.compiling import CompiledTree, compile_tree, place_of
from faulttree.studies.tree.document import TreeDocument
from topaas.i18n import gettext as _


def check_tree(document: TreeDocument, figures: Figures) -> CompiledTree:
    """Raises InvalidInputError by path. A missing figure is no fault: it is among the result's `obstacles`."""
    refuse_faults([*_name_faults(document), *_reference_faults(document, figures), *_member_faults(document)])
    try:
        compiled = compile_tree(document, figures)
        quantify(compiled.model, document.mission_time, first_order=document.first_order)
    except ModelError as error:
        paths = paths_by_place(document)
        refuse_faults([(paths.get(problem.place, "nodes"), problem.message) for problem in error.problems])
        raise
    tops = compiled.model.tops
    if compiled.top not in tops:
        message = _("Choose the mission's top event from the gates that no other gate uses: %(names)s.")
        refuse_faults([("top", message % {"names": listed(tops)})])
    return compiled


def paths_by_place(document: TreeDocument) -> dict[str, str]:
    """From the `place` of an engine's remark to the path of what it is about."""
    return (
        {place_of(node.name): f"nodes.{index}" for index, node in enumerate(document.nodes)}
        | {place_of(one.name, "parameter"): f"parameters.{index}" for index, one in enumerate(document.parameters)}
        | {place_of(one.name, "CCF"): f"ccf_groups.{index}" for index, one in enumerate(document.ccf_groups)}
    )


def _name_faults(document: TreeDocument) -> Iterator[Fault]:
    yield from repeated_names(document, "nodes", "diverse")
    # Not left to the engine, where a name could meet one that compiling adds.
    for index, node in enumerate(document.nodes):
        for name in node.inputs:
            if name not in document.by_name:
                message = _("The gate “%(gate)s” uses “%(name)s”, which is not defined. Define it, or mend the name.")
                yield f"nodes.{index}.inputs", message % {"gate": node.name, "name": name}


def _reference_faults(document: TreeDocument, figures: Figures) -> Iterator[Fault]:
    no_task = _("“%(name)s”: this project has no task with the id %(id)s.")
    no_component = _("“%(name)s”: this project has no component with the id %(id)s.")
    for index, node in enumerate(document.nodes):
        if node.task is not None and node.task not in figures.tasks:
            yield f"nodes.{index}.task", no_task % {"name": node.name, "id": node.task}
        for key, pk in (("component", node.component), ("host", node.host)):
            if pk is not None and pk not in figures.components:
                yield f"nodes.{index}.{key}", no_component % {"name": node.name, "id": pk}
    grouped = set()
    for index, group in enumerate(document.diverse):
        for task in group.tasks:
            if task not in figures.tasks:
                yield f"diverse.{index}.tasks", no_task % {"name": group.name, "id": task}
            elif task in grouped:
                message = _("“%(task)s” is already in another group of diverse versions.")
                yield f"diverse.{index}.tasks", message % {"task": figures.tasks[task]}
            grouped.add(task)


def _member_faults(document: TreeDocument) -> Iterator[Fault]:
    members = {name for group in document.ccf_groups for name in group.members}
    for index, node in enumerate(document.nodes):
        if node.kind == "member" and node.name not in members:
            yield f"nodes.{index}.kind", _("“%(name)s” is in no common-cause group.") % {"name": node.name}
    for index, group in enumerate(document.ccf_groups):
        for name in group.members:
            if name not in document.by_name or document.by_name[name].kind != "member":
                message = _("The common-cause group “%(group)s” needs a node “%(name)s” of the kind “member”.")
                yield f"ccf_groups.{index}.members", message % {"group": group.name, "name": name}
