"""Make this release's sample backup, in a throw-away database: python -m tests.backup.make_sample"""

import json
import os
import sys
import tempfile
from pathlib import Path

from topaas import __version__
from topaas.startup import open_database

SAMPLES = Path(__file__).parent / "samples"


def make_sample(backup):
    """Beside the backup goes what its owner would have kept elsewhere: the head hash, a token and the records' ids."""
    open_database()
    from tests.every_kind import EveryKind
    from topaas.backup.saving import write_backup

    records = EveryKind()
    with backup.open("xb") as file:
        head = write_backup(file).head
    kept = {"head": head, "token": records.token_secret, "ids": records.ids()}
    backup.with_suffix(".json").write_text(json.dumps(kept, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    sample = SAMPLES / f"{__version__}.zip"
    if sample.exists():
        sys.exit(f"{sample} exists, and a released sample is never replaced. Raise the version first.")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(TOPAAS_HOME=home, DJANGO_SETTINGS_MODULE="topaas.settings")
        make_sample(sample)
