"""Files, stored under their SHA-256: a name that is in the log proves the content."""

import hashlib
import os
from pathlib import Path
from typing import IO, Any

from django.core.exceptions import SuspiciousFileOperation
from django.core.files import File
from django.core.files.storage import FileSystemStorage, default_storage


class DurableStorage(FileSystemStorage):
    """A file is on the disk before the entry that names it is committed."""

    def _save(self, name: str, content: File[Any]) -> str:
        saved: str = super()._save(name, content)  # type: ignore[misc]
        with Path(self.path(saved)).open("r+b") as file:
            os.fsync(file.fileno())
        return saved


def digest_of(file: File[Any]) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def store(file: File[Any]) -> str:
    """Returns the digest. The caller holds the write lock."""
    digest = digest_of(file)
    if not is_intact(digest):
        # What a crash left half written, or what was damaged since, is replaced.
        default_storage.delete(storage_name(digest))
        default_storage.save(storage_name(digest), file)
    return digest


def is_intact(digest: str) -> bool:
    try:
        with default_storage.open(storage_name(digest)) as file:
            return digest_of(file) == digest
    except (OSError, ValueError, SuspiciousFileOperation):
        return False


def open_stored(digest: str) -> IO[bytes]:
    return default_storage.open(storage_name(digest))


def storage_name(digest: str) -> str:
    return f"{digest[:2]}/{digest}"
