"""What a backup says about itself. Stored backups depend on this: a later release must still read every format."""

import json
import re
from dataclasses import asdict, dataclass
from typing import Any

FORMAT = "topaas-backup"
FORMAT_VERSION = 1
MANIFEST_ENTRY = "manifest.json"


def table_entry(label: str) -> str:
    return f"tables/{label}.jsonl"


def evidence_entry(digest: str) -> str:
    return f"evidence/{digest}"


def is_digest(text: str) -> bool:
    return re.fullmatch("[0-9a-f]{64}", text) is not None


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: int


@dataclass(frozen=True)
class Manifest:
    release: str
    made_at: str
    log_entries: int
    head: str
    migrations: list[str]
    tables: dict[str, Table]
    evidence: list[str]
    missing_evidence: list[str]
    faulty_triggers: list[str]
    """A restore installs every trigger, which must not hide that the source lacked some."""

    def as_json(self) -> str:
        return json.dumps({"format": FORMAT, "format_version": FORMAT_VERSION, **asdict(self)}, indent=1)

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Manifest":
        """Raises LookupError, TypeError or ValueError where the data has another shape."""
        return cls(
            release=str(data["release"]),
            made_at=str(data["made_at"]),
            log_entries=int(data["log_entries"]),
            head=str(data["head"]),
            migrations=_texts(data["migrations"]),
            tables={
                label: Table(_texts(table["columns"]), int(table["rows"]))
                for label, table in dict(data["tables"]).items()
            },
            evidence=_texts(data["evidence"]),
            missing_evidence=_texts(data["missing_evidence"]),
            faulty_triggers=_texts(data["faulty_triggers"]),
        )


def _texts(value: object) -> list[str]:
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise TypeError(value)
    return value
