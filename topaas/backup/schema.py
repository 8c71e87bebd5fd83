"""Which migrations and tables a backup covers, and moving the database between migration states."""

from collections.abc import Iterable

from django.apps import apps
from django.db import connection
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from topaas.audit.contributions import our_apps
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

Node = tuple[str, str]


def known_migrations() -> list[str]:
    """Those of our own apps, each as `app.name`."""
    return _our_names(MigrationLoader(None).graph.nodes)


def applied_migrations() -> list[str]:
    applied = _our_names(MigrationRecorder(connection).applied_migrations())
    if not set(applied) <= set(known_migrations()):
        raise TopaasError(_("This database was set up by a newer release of TOPAAS. Use that release."))
    return applied


def models_at(migrations: list[str]) -> dict[str, type[Model]]:
    """By label: our models that have a table, as they were after these migrations."""
    state = MigrationLoader(None).graph.make_state(_nodes(migrations))
    ours = _our_labels()
    return {
        model._meta.label_lower: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.app_label in ours and model._meta.managed and not model._meta.proxy
    }


def occupied_table() -> str | None:
    """A table with rows in it, other than the bookkeeping of Django and its add-ons."""
    ours = _our_labels()
    models: list[type[Model]] = [*apps.get_models(include_auto_created=True), MigrationRecorder.Migration]
    bookkeeping = {model._meta.db_table for model in models if model._meta.app_label not in ours}
    with connection.cursor() as cursor:
        for table in sorted(set(connection.introspection.table_names()) - bookkeeping):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return table
    return None


def migrate_to(migrations: list[str]) -> None:
    """Apply exactly these of our migrations, going backwards where needed. The caller lifts the triggers."""
    graph = MigrationLoader(None).graph
    wanted = {node for target in _nodes(migrations) for node in graph.forwards_plan(target)}
    surplus = set(_nodes(applied_migrations())) - wanted
    _run({node for target in surplus for node in graph.backwards_plan(target)}, backwards=True)
    _run(wanted, backwards=False)


def migrate_to_latest() -> None:
    _run(set(MigrationLoader(None).graph.nodes), backwards=False)


def settle_foreign_keys() -> None:
    """PostgreSQL will not alter a table while the transaction has foreign keys left to check."""
    if connection.vendor == "postgresql":
        connection.check_constraints()


def _run(nodes: set[Node], *, backwards: bool) -> None:
    executor = MigrationExecutor(connection, _between_migrations)
    leaves = executor.loader.graph.leaf_nodes()
    applied = set(executor.loader.applied_migrations)
    due = nodes & applied if backwards else nodes - applied
    everything = executor.migration_plan(leaves, clean_start=True)
    plan = [(step, backwards) for step, _backwards in everything if (step.app_label, step.name) in due]
    if plan:
        executor.migrate(leaves, plan[::-1] if backwards else plan)


def _between_migrations(action: str, migration: Migration | None = None, fake: bool | None = False) -> None:
    if action in ("apply_success", "unapply_success"):
        settle_foreign_keys()


def _our_labels() -> set[str]:
    return {app.label for app in our_apps()}


def _our_names(nodes: Iterable[Node]) -> list[str]:
    ours = _our_labels()
    return sorted(f"{app}.{name}" for app, name in nodes if app in ours)


def _nodes(migrations: list[str]) -> list[Node]:
    return [(app, name) for app, name in (migration.split(".", 1) for migration in migrations)]
