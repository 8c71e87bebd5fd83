"""The uploaded file. It travels in a signed ticket from preview to commit, so that the server keeps nothing."""

import base64
import hashlib
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.core import signing
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from topaas.accounts.models import Project
from topaas.columns import one_line
from topaas.errors import InvalidInputError
from topaas.tables import Column, Limits, Place, read_tabs
from topaas.tables.grid import MEGABYTE
from topaas.tables.headers import ROWS_SEARCHED
from topaas.tables.problems import refusal
from topaas.tables.tabs import Tabs

MOST_ROWS = 5_000
MOST_WRITES = 1_500
"""Others wait for the write lock while these are saved. docs/importing.md has the measurement."""
LIMITS = Limits(file_bytes=5 * MEGABYTE, unpacked_bytes=50 * MEGABYTE, rows=MOST_ROWS + ROWS_SEARCHED, cells=2_000_000)
MOST_PACKED_BYTES = 1_800_000
"""In base 64 this still fits in the 2.5 MiB that Django allows for a form's fields."""


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    def tabs(self, kinds: Mapping[str, Sequence[Column]]) -> Tabs:
        tabs = read_tabs(self.content, self.name, kinds, limits=LIMITS)
        if sum(len(table.rows) for _kind, table in tabs.tables) > MOST_ROWS:
            message = _("The file has more than %(limit)s rows to import. Split it into smaller files.")
            raise refusal(Place(self.name), message % {"limit": MOST_ROWS})
        return tabs


def uploaded(file: "UploadedFile[Any]") -> Upload:
    name = one_line(file.name or "")
    LIMITS.check_file(Place(name), file.size or 0)
    return Upload(name, file.read())


def make_ticket(project: Project, upload: Upload, fingerprint: str) -> str | None:
    """None for a file that is too large to travel."""
    packed = zlib.compress(upload.content)
    if len(packed) > MOST_PACKED_BYTES:
        return None
    # The content is signed through its digest, to spare it a second round of base 64.
    about = signing.dumps([upload.name, upload.sha256, fingerprint], salt=_salt(project))
    return f"{about}.{base64.urlsafe_b64encode(packed).decode().rstrip('=')}"


def read_ticket(project: Project, ticket: str) -> tuple[Upload, str]:
    """The file, and the fingerprint of its preview."""
    about, _dot, packed = ticket.rpartition(".")
    try:
        name, digest, fingerprint = signing.loads(about, salt=_salt(project))
        content = zlib.decompressobj().decompress(base64.urlsafe_b64decode(packed + "=="), LIMITS.file_bytes)
        if (upload := Upload(name, content)).sha256 == digest:
            return upload, fingerprint
    except (signing.BadSignature, ValueError, zlib.error):
        pass
    raise InvalidInputError({"ticket": _("This form was damaged on its way. Start again.")})


def _salt(project: Project) -> str:
    return f"sheet-import-{project.pk}"
