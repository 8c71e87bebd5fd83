"""The API and command line of each release. To add the present one: python -m tests.contract.released"""

import gzip
import json
import os
import sys
from pathlib import Path

import django

from topaas import __version__

SAMPLES = Path(__file__).parent / "samples"


def releases():
    return sorted(path.name.removesuffix(".commands.txt") for path in SAMPLES.glob("*.commands.txt"))


def released_schema(release):
    return json.loads(gzip.decompress((SAMPLES / f"{release}.openapi.json.gz").read_bytes()))


def released_commands(release):
    return (SAMPLES / f"{release}.commands.txt").read_text("utf-8").splitlines()


def add_present_release():
    from tests.contract.command_line import present_commands
    from tests.contract.description import present_schema

    schema = gzip.compress(json.dumps(present_schema()).encode(), mtime=0)
    (SAMPLES / f"{__version__}.openapi.json.gz").write_bytes(schema)
    (SAMPLES / f"{__version__}.commands.txt").write_bytes("\n".join([*present_commands(), ""]).encode())


if __name__ == "__main__":
    if __version__ in releases():
        sys.exit(f"{SAMPLES} holds {__version__}, and what was released is never replaced. Raise the version first.")
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    add_present_release()
