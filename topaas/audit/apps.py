from typing import Any

from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate

from topaas.audit import triggers


class AuditConfig(AppConfig):
    name = "topaas.audit"

    def ready(self) -> None:
        # SQLite alters a table by rebuilding it, which drops its triggers and trips over those that mention it.
        pre_migrate.connect(_lift_triggers, sender=self)
        post_migrate.connect(_put_triggers_back, sender=self)


def _lift_triggers(plan: Any = None, **kwargs: Any) -> None:
    if plan:
        triggers.remove()


def _put_triggers_back(plan: Any = None, **kwargs: Any) -> None:
    # Not after a run with nothing to migrate: that would hide a dropped trigger from `audit verify`.
    if plan:
        triggers.install()
