from io import BytesIO
from typing import IO

from django.http import FileResponse


def download(content: IO[bytes] | bytes, name: str, content_type: str = "application/octet-stream") -> FileResponse:
    """Always saved, never shown: a file that a user uploaded must not run as one of our pages."""
    stream = BytesIO(content) if isinstance(content, bytes) else content
    response = FileResponse(stream, as_attachment=True, filename=name, content_type=content_type)
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    return response
