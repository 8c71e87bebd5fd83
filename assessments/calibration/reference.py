"""The report's own 20 cases. They have no answers per factor, and are never mixed with users' data."""

import csv
from functools import cache
from pathlib import Path

from assessments.calibration.comparing import Pair

_FILE = Path(__file__).with_suffix(".csv")


@cache
def reference_pairs() -> tuple[Pair, ...]:
    lines = (line for line in _FILE.read_text("utf-8").splitlines() if not line.startswith("#"))
    return tuple(
        Pair(row["case"], "expert", 10.0 ** -int(row["model"]), 10.0 ** -int(row["expert"]))
        for row in csv.DictReader(lines)
    )
