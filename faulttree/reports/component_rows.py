"""The hardware figures that a run used, and where they come from."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from faulttree.engine.components import FIELDS
from faulttree.engine.elements import Component
from faulttree.models import FailureKind, LibraryComponent
from faulttree.studies.tree.compiling import CompiledTree
from topaas.notation import format_number

DOUBT_LABELS = {
    "contradicted": _("Its records show more failures"),
    "outdated": _("Its records now give a lower MTBF"),
    "slower_repair": _("Its records show slower repairs"),
    "found_by_tests": _("Its records are of hidden failures"),
}


@dataclass(frozen=True)
class ComponentRow:
    name: str
    failure: Component
    source: str = ""
    doubts: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        return str(FailureKind(self.failure.kind).label)

    @property
    def figures(self) -> str:
        given = ((field, getattr(self.failure, field)) for field in FIELDS)
        shown = (
            f"{LibraryComponent.label_of(field)} {format_number(value)}" for field, value in given if value is not None
        )
        return "; ".join(shown)

    @property
    def flags(self) -> list[str]:
        return [str(DOUBT_LABELS[doubt]) for doubt in self.doubts]


def component_rows(tree: CompiledTree) -> list[ComponentRow]:
    """The project's components, those in doubt first. Then the model's own, unless they are only a probability."""
    shared = [ComponentRow(one.name, one.failure, one.source, one.doubts) for one in tree.figures.components.values()]
    own = [
        ComponentRow(node.name, node.failure)
        for node in tree.document.nodes
        if node.failure and (node.kind != "fixed" or node.failure.planned_downtime)
    ]
    return [*sorted(shared, key=lambda row: (not row.doubts, row.name.casefold())), *own]
