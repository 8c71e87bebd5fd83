"""Open a backup, and check all of it before anything is written. Needs no Django."""

import hashlib
import json
import lzma
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any
from zipfile import BadZipFile, ZipFile

from topaas import __version__
from topaas.backup.manifest import FORMAT, FORMAT_VERSION, MANIFEST_ENTRY, Manifest, evidence_entry, table_entry
from topaas.errors import TopaasError
from topaas.i18n import gettext as _

# What zipfile raises depends on which byte is wrong.
_ZIP_ERRORS = (BadZipFile, EOFError, OSError, RuntimeError, lzma.LZMAError, zlib.error)
_CONTENT_ERRORS = (ArithmeticError, LookupError, TypeError, ValueError)


@dataclass(frozen=True)
class Archive:
    """Entries are looked up by what the manifest lists, and never extracted under their names."""

    path: Path
    manifest: Manifest
    entries: ZipFile

    def rows(self, label: str) -> Iterator[list[Any]]:
        with self.entries.open(table_entry(label)) as lines:
            yield from map(json.loads, lines)

    def open_evidence(self, digest: str) -> IO[bytes]:
        return self.entries.open(evidence_entry(digest))


@contextmanager
def open_archive(path: Path) -> Iterator[Archive]:
    with ExitStack() as stack:
        try:
            file = stack.enter_context(path.open("rb"))
        except OSError as error:
            message = _("Cannot read %(file)s (%(cause)s). Give the path of a file that “topaas backup” made.")
            raise TopaasError(message % {"file": path, "cause": error.strerror}) from None
        try:
            if file.read(2) != b"PK":
                raise _not_a_backup(path)
            entries = stack.enter_context(ZipFile(file))
            archive = Archive(path, _read_manifest(path, entries), entries)
            if not _is_whole(archive):
                raise damaged(path)
        except (*_ZIP_ERRORS, *_CONTENT_ERRORS):
            raise damaged(path) from None
        yield archive


def damaged(path: Path) -> TopaasError:
    message = _("%(file)s is damaged or incomplete, so nothing was restored. Copy it again, or use another backup.")
    return TopaasError(message % {"file": path})


def too_new(path: Path, release: object) -> TopaasError:
    message = _(
        "%(file)s was made by a newer release of TOPAAS (%(release)s) than this one (%(installed)s). "
        "Upgrade TOPAAS, then restore it."
    )
    return TopaasError(message % {"file": path, "release": release, "installed": __version__})


def _not_a_backup(path: Path) -> TopaasError:
    return TopaasError(_("%(file)s is not a TOPAAS backup. Give a file that “topaas backup” made.") % {"file": path})


def _read_manifest(path: Path, entries: ZipFile) -> Manifest:
    data = json.loads(entries.read(MANIFEST_ENTRY)) if MANIFEST_ENTRY in entries.namelist() else None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise _not_a_backup(path)
    if data["format_version"] > FORMAT_VERSION:
        raise too_new(path, data.get("release", "?"))
    return Manifest.from_data(data)


def _is_whole(archive: Archive) -> bool:
    """Reading an entry to its end also checks its CRC."""
    for label, table in archive.manifest.tables.items():
        with archive.entries.open(table_entry(label)) as lines:
            if sum(block.count(b"\n") for block in _blocks(lines)) != table.rows:
                return False
    for digest in archive.manifest.evidence:
        found = hashlib.sha256()
        with archive.open_evidence(digest) as content:
            for block in _blocks(content):
                found.update(block)
        if found.hexdigest() != digest:
            return False
    return True


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    while block := file.read(2**20):
        yield block
