"""Files, stored under their SHA-256: a name that is in the log proves the content."""

import hashlib
import os
from pathlib import Path
from typing import IO, Any
from uuid import uuid4

from django.core.exceptions import SuspiciousFileOperation
from django.core.files import File
from django.core.files.storage import FileSystemStorage, default_storage

from topaas.disk import sync_folder


class DurableStorage(FileSystemStorage):
    """A file appears whole or not at all, and is on the disk before the entry that names it is committed."""

    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        """A file that has the name already is replaced."""
        return name

    def _save(self, name: str, content: File[Any]) -> str:
        path = Path(self.path(name))
        draft = f"{name}.{uuid4().hex}.partial"
        try:
            super()._save(draft, content)  # type: ignore[misc]
            with Path(self.path(draft)).open("r+b") as file:
                os.fsync(file.fileno())
            Path(self.path(draft)).replace(path)
        finally:
            self.delete(draft)
        # The folders may be new too.
        for folder in path.parents[:3]:
            sync_folder(folder)
        return name


def digest_of(file: File[Any]) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def store(file: File[Any]) -> str:
    """Returns the digest. The caller holds the write lock."""
    digest = digest_of(file)
    if not is_intact(digest):
        # Also mends a file that was damaged.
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
