"""What records held when they were made. One that was edited since must not come in again."""

import json
from typing import Any

from topaas.accounts.models import Project
from topaas.audit.models import LogEntry, Record


def first_states(project: Project, model: type[Record]) -> dict[int | None, dict[str, Any]]:
    """By id, as the log has them, for the project's records that have changed."""
    entries = LogEntry.objects.filter(
        record_type=model._meta.label_lower,
        record_id__in=model._default_manager.filter(project=project, edition__gt=1).values("pk"),  # type: ignore[misc]
        action=f"{model._meta.model_name}.created",
    )
    return {pk: json.loads(state) for pk, state in entries.values_list("record_id", "after_json")}
