"""How a child and its parent talk: JSON files in a private folder, which nothing that gets printed can disturb."""

import json
from pathlib import Path
from typing import Any, Literal

Subject = Literal["request", "pid", "progress", "answer"]
NO_ROOM = 75
"""The exit status of a child that could not post for a full disk."""


def post(folder: Path, subject: Subject, data: Any) -> None:
    """The reader sees all of it or nothing."""
    draft = folder / f"{subject}.draft"
    draft.write_text(json.dumps(data, allow_nan=False), encoding="ascii")
    draft.replace(folder / f"{subject}.json")


def read(folder: Path, subject: Subject) -> Any:
    """None if there is nothing yet."""
    try:
        return json.loads((folder / f"{subject}.json").read_bytes())
    except (FileNotFoundError, PermissionError):  # the latter on Windows, while the file is being replaced
        return None
