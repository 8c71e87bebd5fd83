"""What an import would do with each row."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from topaas.tables import Place, Problem


class Outcome(models.TextChoices):
    """The first that applies to a row is the row's."""

    ERROR = "error", _("Has errors")
    CHANGED = "changed", _("To be changed")
    NEW = "new", _("New")
    EXISTING = "existing", _("Already there")
    SKIPPED = "skipped", _("Left out")


@dataclass
class Item:
    """One record that a row stands for."""

    model: type[models.Model]
    label: str
    outcome: Outcome
    details: list[str] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)
    """What would be stored, for the API. Never translated: the fingerprint covers it."""
    replaces: dict[str, Any] = field(default_factory=dict)
    save: Callable[[], object] | None = None
    """Calls the service. Items are saved in the order of their rows."""

    @property
    def kind(self) -> str:
        return str(self.model._meta.model_name)


@dataclass
class RowOutcome:
    place: Place
    subject: str
    items: list[Item] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """To be read before the commit, which they do not prevent."""

    @property
    def outcome(self) -> Outcome:
        found = {item.outcome for item in self.items} | ({Outcome.ERROR} if self.problems else set())
        return next((outcome for outcome in Outcome if outcome in found), Outcome.SKIPPED)


@dataclass(frozen=True)
class Plan:
    rows: list[RowOutcome]
    notes: list[Problem]
    """What was assumed or passed over."""

    @property
    def problems(self) -> list[Problem]:
        return [problem for row in self.rows for problem in row.problems]

    @property
    def writes(self) -> list[tuple[RowOutcome, Item]]:
        return [(row, item) for row in self.rows for item in row.items if item.save]

    @property
    def changes_records(self) -> bool:
        return any(item.outcome == Outcome.CHANGED for _row, item in self.writes)

    @property
    def counts(self) -> dict[str, int]:
        """Rows, by outcome."""
        counted = Counter(row.outcome for row in self.rows)
        return {outcome.value: counted[outcome] for outcome in Outcome}

    @property
    def fingerprint(self) -> str:
        """Equal for plans that store the same, in whatever language they were shown."""
        rows = [
            [
                row.outcome,
                len(row.remarks),
                [[item.kind, item.outcome, item.values, item.replaces] for item in row.items],
            ]
            for row in self.rows
        ]
        return hashlib.sha256(json.dumps(rows, sort_keys=True, default=str).encode()).hexdigest()
