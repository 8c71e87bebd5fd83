"""Keep a component's failure records, and adopt the MTBF that they give. `archiving` removes a record."""

import math
from typing import Any

from django.utils.translation import gettext as _

from faulttree.library.entering import SOURCE_LENGTH, with_hours
from faulttree.library.evidence import OBSERVED, Evidence
from faulttree.models import FailureKind, FailureRecord, LibraryComponent
from faulttree.services.components import checked_changes
from faulttree.studies.reliability.records import DEFAULT_CONFIDENCE, TIMES, Observed, record_faults
from faulttree.studies.reliability.rounding import rounded
from topaas.accounts.access import require_writable
from topaas.accounts.models import Role, User
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, WrongStateError
from topaas.notation import format_share


@service
def add_record(*, actor: User, component: LibraryComponent, **fields: Any) -> FailureRecord:
    component = reread(component)
    require_writable(actor, component, Role.ASSESSOR)
    blank = FailureRecord(project=component.project, component=component)
    record = FailureRecord(project=component.project, component=component, **_checked(blank, fields))
    return create_record(actor, "failurerecord.created", record)


@service
def update_record(*, actor: User, record: FailureRecord, edition: int | None = None, **changes: Any) -> FailureRecord:
    record = reread(record)
    require_writable(actor, record, Role.ASSESSOR)
    require_edition(record, edition)
    return change_record(actor, "failurerecord.changed", record, _checked(record, changes))


@service
def adopt_mtbf(
    *,
    actor: User,
    component: LibraryComponent,
    lower_bound: bool = False,
    confidence: float = DEFAULT_CONFIDENCE,
    expected: float | None = None,
    edition: int | None = None,
) -> LibraryComponent:
    """`expected` is the MTBF that the user saw, so that no other is adopted after a colleague changed a record."""
    component = reread(component)
    require_writable(actor, component, Role.ASSESSOR)
    require_edition(component, edition)
    evidence = Evidence(component, confidence)
    if evidence.obstacle or (found := evidence.estimate) is None:
        raise WrongStateError(evidence.obstacle)
    mtbf = found.mtbf_low if lower_bound else found.mtbf
    if mtbf is None:
        raise InvalidInputError({"lower_bound": _("Without failures there is no estimate. Adopt the lower bound.")})
    if expected is not None and not math.isclose(mtbf, expected, rel_tol=1e-9):
        raise WrongStateError(_("The failure records have changed, and so has their MTBF. Nothing was adopted."))
    if lower_bound:
        text = _("Failure records, lower bound at %(confidence)s (failures: %(count)s; uptime: %(uptime)s hours)")
    else:
        text = _("Failure records (failures: %(count)s; uptime: %(uptime)s hours)")
    text %= {"confidence": format_share(confidence), "count": found.failures, "uptime": rounded(found.uptime, digits=9)}
    text += ": " + "; ".join(record.source for record in evidence.records)
    source = text if len(text) <= SOURCE_LENGTH else text[: SOURCE_LENGTH - 1] + "…"
    changes = checked_changes(component, {"mtbf": mtbf, "failure_rate": None})
    changes |= {"sources": changes["sources"] | {"mtbf": source}, "mtbf_adopted": True}
    return change_record(actor, "librarycomponent.adopted", component, changes)


def _checked(record: FailureRecord, changes: dict[str, Any]) -> dict[str, Any]:
    changes = with_hours(record, TIMES, changes)
    figures = {name: changes.get(name, getattr(record, name)) for name in OBSERVED}
    if lacking := [name for name in ("period", "failures") if figures[name] is None]:
        raise InvalidInputError(dict.fromkeys(lacking, _("This field is required.")))
    if record.component.kind == FailureKind.HIDDEN and figures["test_interval"] is None:
        message = _("This component's failures are hidden, so every record needs its test interval.")
        raise InvalidInputError({"test_interval": message})
    if faults := record_faults(Observed(**figures)):
        raise InvalidInputError(faults)
    return changes
