"""What every kind of study can set."""

from dataclasses import asdict, dataclass, fields
from typing import Any

from faulttree.engine.formulas import FORMULAS, Formulas
from faulttree.studies.fields import Fields, as_number, as_probability, as_whole_number, list_of, one_of
from topaas.i18n import gettext as _

DEFAULT_ERROR_FACTOR = 10.0
LARGEST_ERROR_FACTOR = 1000
MOST_VERSIONS = 4
"""Each subset of them gets an event."""


@dataclass(frozen=True)
class DiverseVersions:
    """Tasks that were developed apart to do the same job."""

    name: str
    tasks: tuple[int, ...]
    beta: float
    unexpected_input_beta: float = 1.0


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The base of each kind's document."""

    mission_time: float | None = None
    error_factor: float = DEFAULT_ERROR_FACTOR
    diverse: tuple[DiverseVersions, ...] = ()
    formulas: Formulas = "default"

    @property
    def first_order(self) -> bool:
        """The forms for pairs are first-order too."""
        return self.formulas != "default"

    @property
    def settings(self) -> dict[str, Any]:
        """As keywords for another document."""
        return {field.name: getattr(self, field.name) for field in fields(Settings)}

    def settings_data(self) -> dict[str, Any]:
        data = self.settings | {"diverse": [{**asdict(group), "tasks": list(group.tasks)} for group in self.diverse]}
        return {key: value for key, value in data.items() if (key, value) != ("formulas", "default")}


def read_settings(content: Fields) -> dict[str, Any]:
    return {
        "mission_time": content.optional("mission_time", as_mission_time),
        "error_factor": content.optional("error_factor", _as_error_factor) or DEFAULT_ERROR_FACTOR,
        "diverse": tuple(map(_diverse_versions, content.objects("diverse"))),
        "formulas": content.optional("formulas", one_of(*FORMULAS)) or "default",
    }


def _diverse_versions(group: Fields) -> DiverseVersions:
    name, tasks = group.name(), group.required("tasks", list_of(as_whole_number), ())
    beta = group.required("beta", as_beta, 1.0)
    input_beta = group.optional("unexpected_input_beta", as_beta)
    if tasks and not 2 <= len(tasks) == len(set(tasks)) <= MOST_VERSIONS:
        group.refuse("tasks", _("Diverse versions are 2 to %(most)s different tasks.") % {"most": MOST_VERSIONS})
    group.refuse_the_rest()
    return DiverseVersions(name, tasks, beta, 1.0 if input_beta is None else input_beta)


def as_beta(value: Any) -> float:
    try:
        return as_probability(value)
    except ValueError:
        raise ValueError(_("A beta factor is a number from 0 to 1, such as 0.1.")) from None


def as_mission_time(value: Any) -> float:
    if (hours := as_number(value)) <= 0:
        raise ValueError(_("The mission time is a number of hours above 0."))
    return hours


def _as_error_factor(value: Any) -> float:
    if not 1 <= (factor := as_number(value)) <= LARGEST_ERROR_FACTOR:
        raise ValueError(_("The error factor lies between 1 and %(most)s.") % {"most": LARGEST_ERROR_FACTOR})
    return factor
