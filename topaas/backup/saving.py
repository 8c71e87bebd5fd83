"""Write the record, as it is at one moment, to an archive."""

import shutil
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.db import DatabaseError, connection
from django.db.models import Model
from django.utils import timezone

from topaas import __version__
from topaas.audit import chain, files, triggers
from topaas.audit.contributions import contributed
from topaas.audit.models import LogEntry
from topaas.audit.snapshot import read_snapshot
from topaas.backup import rows, schema
from topaas.backup.manifest import MANIFEST_ENTRY, Manifest, Table, evidence_entry, is_digest, table_entry
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


def database_name() -> str:
    return str(connection.settings_dict["NAME"])


def require_records() -> None:
    if schema.occupied_table() is None or LogEntry._meta.db_table not in connection.introspection.table_names():
        message = _(
            "The database %(database)s holds no TOPAAS records, so no backup was made. "
            "Check TOPAAS_HOME and DATABASE_URL."
        )
        raise TopaasError(message % {"database": database_name()})


def write_backup(file: IO[bytes]) -> Manifest:
    try:
        with ZipFile(file, "w", ZIP_DEFLATED) as archive:
            return _fill(archive)
    except (DatabaseError, ValueError) as error:
        message = _("Cannot read the database, so no backup was made: %(cause)s")
        raise TopaasError(message % {"cause": str(error).strip()}) from None


def _fill(archive: ZipFile) -> Manifest:
    with read_snapshot():
        made_at = timezone.now()
        migrations = schema.applied_migrations()
        tables = {label: _add_table(archive, label, model) for label, model in schema.models_at(migrations).items()}
        head = LogEntry.objects.order_by("-sequence").values_list("hash", flat=True).first()
        digests = {digest for listing in contributed("integrity", "stored_digests") for digest in listing()}
        faulty_triggers = triggers.faulty()
    # A file is stored before its row is committed and is never removed, so the snapshot need not stay open.
    evidence = [digest for digest in sorted(digests) if is_digest(digest) and files.is_intact(digest)]
    for digest in evidence:
        with files.open_stored(digest) as content, archive.open(evidence_entry(digest), "w", force_zip64=True) as entry:
            shutil.copyfileobj(content, entry)
    manifest = Manifest(
        release=__version__,
        made_at=chain.moment_text(made_at),
        log_entries=tables[LogEntry._meta.label_lower].rows,
        head=head or chain.GENESIS,
        migrations=migrations,
        tables=tables,
        evidence=evidence,
        missing_evidence=sorted(digests.difference(evidence)),
        faulty_triggers=faulty_triggers,
    )
    archive.writestr(MANIFEST_ENTRY, manifest.as_json())
    return manifest


def _add_table(archive: ZipFile, label: str, model: type[Model]) -> Table:
    count = 0
    with archive.open(table_entry(label), "w", force_zip64=True) as entry:
        for line in rows.lines_of(model):
            entry.write(line)
            count += 1
    return Table(list(rows.columns_of(model)), count)
