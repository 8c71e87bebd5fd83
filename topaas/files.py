"""A file that a service gives out."""

from dataclasses import dataclass

CSV_TYPE = "text/csv; charset=utf-8"


@dataclass(frozen=True)
class File:
    content: bytes
    name: str
    media_type: str
