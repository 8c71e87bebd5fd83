"""What a component's figures come to, and where it counts."""

from dataclasses import dataclass

from faulttree.engine.components import component_warnings
from faulttree.engine.quantities import DEFAULT_MISSION_TIME, unavailability
from faulttree.ledger import Ledger
from faulttree.missions import studies_in
from faulttree.models import FailureKind, LibraryComponent, Study
from faulttree.staleness import current_versions


@dataclass(frozen=True)
class ComponentFacts:
    component: LibraryComponent

    @property
    def unavailability(self) -> float:
        return unavailability(self.component.failure, DEFAULT_MISSION_TIME)

    @property
    def mission_time(self) -> float | None:
        """The hours for which `unavailability` holds, where that matters. A tree uses its own."""
        return DEFAULT_MISSION_TIME if self.component.kind == FailureKind.MISSION else None

    @property
    def warnings(self) -> list[dict[str, str]]:
        found = component_warnings(self.component.failure, DEFAULT_MISSION_TIME)
        return [{"code": code, "message": message} for code, message in found]


def studies_with(component: LibraryComponent) -> list[Study]:
    """Those that name it, or have a task whose module or libraries rely on it."""
    project = component.project
    studies = list(studies_in(project))
    uses = {study: version.uses for study, version in current_versions(study.pk for study in studies).items()}
    ledger = Ledger((project, one) for one in uses.values())
    return [study for study in studies if component.pk in ledger.figures(project, uses[study.pk]).components]
