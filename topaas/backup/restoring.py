"""Fill an empty database from an archive: migrations, rows and triggers in one transaction."""

from contextlib import ExitStack
from dataclasses import replace

from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import DatabaseError, connection
from django.db.migrations.exceptions import IrreversibleError

from topaas.audit import files, triggers
from topaas.audit.verification import Verdict, verify
from topaas.audit.writing import write_transaction
from topaas.backup import rows, schema
from topaas.backup.archive import Archive, damaged, too_new
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


def restore(archive: Archive) -> None:
    if not set(archive.manifest.migrations) <= set(schema.known_migrations()):
        raise too_new(archive.path, archive.manifest.release)
    try:
        # SQLite migrates only with its foreign keys off, and cannot switch them inside a transaction.
        with connection.constraint_checks_disabled(), write_transaction(), ExitStack() as undo_files:
            _require_empty()
            triggers.remove()
            schema.migrate_to(archive.manifest.migrations)
            _load_tables(archive)
            _store_evidence(archive, undo_files)
            schema.migrate_to_latest()
            triggers.install()
            # Before the commit: an interrupted commit may have gone through, and then needs its files.
            undo_files.pop_all()
    except IrreversibleError:
        message = _("This database cannot be taken back to the release of the backup. Restore into a new database.")
        raise TopaasError(message) from None
    except DatabaseError as error:
        message = _("The database refused the backup, so nothing was restored: %(cause)s")
        raise TopaasError(message % {"cause": str(error).strip()}) from None
    except OSError as error:
        message = _("A file could not be read or written, so nothing was restored: %(cause)s")
        raise TopaasError(message % {"cause": error}) from None


def verify_restored(archive: Archive) -> Verdict:
    verdict = verify(archive.manifest.head)
    if faulty := archive.manifest.faulty_triggers:
        message = _("When the backup was made, these triggers were missing, switched off or altered: %(names)s.")
        return replace(verdict, problems=[*verdict.problems, message % {"names": ", ".join(faulty)}])
    return verdict


def _require_empty() -> None:
    if table := schema.occupied_table():
        message = _(
            "The database %(database)s is not empty (the table %(table)s has rows), so nothing was restored. "
            "Set TOPAAS_HOME to a new folder, or DATABASE_URL to a new database."
        )
        raise TopaasError(message % {"database": connection.settings_dict["NAME"], "table": table})


def _load_tables(archive: Archive) -> None:
    models, tables = schema.models_at(archive.manifest.migrations), archive.manifest.tables
    expected = {label: sorted(rows.columns_of(model)) for label, model in models.items()}
    if not tables or expected != {label: sorted(table.columns) for label, table in tables.items()}:
        raise damaged(archive.path)
    try:
        for label, model in models.items():
            rows.load(model, tables[label].columns, archive.rows(label))
    except (ArithmeticError, TypeError, ValidationError, ValueError):
        raise damaged(archive.path) from None
    schema.settle_foreign_keys()
    rows.reset_sequences(list(models.values()))


def _store_evidence(archive: Archive, undo: ExitStack) -> None:
    for digest in archive.manifest.evidence:
        name = files.storage_name(digest)
        # A file that was there already may belong to the database that this one replaces.
        if not default_storage.exists(name):
            undo.callback(_discard, name)
        with archive.open_evidence(digest) as content:
            files.store(File(content))


def _discard(name: str) -> None:
    if default_storage.exists(name):
        default_storage.delete(name)
