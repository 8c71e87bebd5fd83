"""Large JSON is stored as text, and only its SHA-256 goes into the log."""

import hashlib
import json
from typing import Any


def digest_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def as_json(data: Any, *, sort_keys: bool = False) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False, sort_keys=sort_keys)


def sealed(field: str, data: Any) -> dict[str, str]:
    """The values for a text field and for its `_digest`."""
    text = as_json(data)
    return {field: text, f"{field}_digest": digest_of(text)}
