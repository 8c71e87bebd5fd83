"""What a component's figures come to, and where it counts."""

import math
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from faulttree.engine.component_checks import component_warnings
from faulttree.engine.components import LIFETIMES, lifetime_name, lifetime_of
from faulttree.engine.lifetimes import Lifetime
from faulttree.engine.quantities import DEFAULT_MISSION_TIME, unavailability
from faulttree.ledger import Ledger
from faulttree.library.evidence import Evidence
from faulttree.missions import studies_in
from faulttree.models import FailureKind, LibraryComponent, Study
from faulttree.staleness import current_versions
from topaas.errors import WrongStateError


@dataclass(frozen=True)
class ComponentFacts:
    component: LibraryComponent

    @property
    def unavailability(self) -> float:
        return unavailability(self.component.failure, DEFAULT_MISSION_TIME)

    @property
    def inherent_unavailability(self) -> float:
        """Without planned downtime. Models use `unavailability`, the operational one."""
        return unavailability(replace(self.component.failure, planned_downtime=None), DEFAULT_MISSION_TIME)

    @property
    def lifetime(self) -> Lifetime | None:
        """For an item that is repaired, that is the time until its first failure."""
        lifetime = lifetime_of(self.component.failure)
        return lifetime if lifetime and math.isfinite(lifetime.mttf) else None

    def require_lifetime(self) -> Lifetime:
        if (lifetime := self.lifetime) is None:
            raise WrongStateError(_("A lifetime takes a failure rate above 0, or a lifetime distribution."))
        return lifetime

    @property
    def lifetime_unit(self) -> str:
        units: dict[str, str] = self.component.time_units
        return next((units[one] for one in LIFETIMES[lifetime_name(self.component.failure)] if one in units), "hours")

    @property
    def interval_unit(self) -> str:
        return str(self.component.time_units.get("test_interval", "hours"))

    @property
    def mission_time(self) -> float | None:
        """The hours for which `unavailability` holds, where that matters. A tree uses its own."""
        return DEFAULT_MISSION_TIME if self.component.kind == FailureKind.MISSION else None

    @property
    def warnings(self) -> list[dict[str, str]]:
        found = component_warnings(self.component.failure, DEFAULT_MISSION_TIME)
        return [*({"code": code, "message": message} for code, message in found), *Evidence(self.component).warnings]


def studies_with(component: LibraryComponent) -> list[Study]:
    """Those that name it, or have a task whose module or libraries rely on it."""
    project = component.project
    studies = list(studies_in(project))
    uses = {study: version.uses for study, version in current_versions(study.pk for study in studies).items()}
    ledger = Ledger((project, one) for one in uses.values())
    return [study for study in studies if component.pk in ledger.figures(project, uses[study.pk]).components]
