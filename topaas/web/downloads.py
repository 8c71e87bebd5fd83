import re
from io import BytesIO
from typing import IO

from django.http import FileResponse

from topaas.files import File

_LONGEST_NAME = 255
"""In bytes, on most file systems."""


def download(content: IO[bytes] | bytes, name: str, content_type: str = "application/octet-stream") -> FileResponse:
    """Always saved, never shown: a file that a user uploaded must not run as one of our pages."""
    stream = BytesIO(content) if isinstance(content, bytes) else content
    response = FileResponse(stream, as_attachment=True, filename=safe_file_name(name), content_type=content_type)
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    return response


def safe_file_name(name: str) -> str:
    """Without folders, what Windows forbids, and what hides a file's type, as a right-to-left override does."""
    spaced = " ".join(name.split())
    name = "".join(letter if letter.isprintable() else "_" for letter in re.sub(r'[\\/:*?"<>|]', "_", spaced))
    stem, dot, extension = name.rstrip(". ").rpartition(".")
    if not dot or len(extension) > 20:
        stem, dot, extension = stem + dot + extension, "", ""
    room = _LONGEST_NAME - len(f"{dot}{extension}".encode())
    return f"{stem.encode()[:room].decode(errors='ignore')}{dot}{extension}" or "_"


def send(file: File) -> FileResponse:
    return download(file.content, file.name, file.media_type)
