"""Time pages, endpoints and `audit verify` on PostgreSQL, at full size and at a tenth. Exits 1 past a target.

DATABASE_URL names the server. The benchmark makes databases of its own there.
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.scale.addresses import CALCULATIONS, lists_and_details
from benchmarks.scale.site import Site, open_site
from benchmarks.serving import TOPAAS

PROJECTS = 200
LIST_MS, GROWTH, CLICK_MS, TIMES_BARE, VERIFY_SECONDS, MEMORY_GROWTH = 150, 1.5, 50, 2, 60, 1.2
WARM_UPS = 4
# These keep what they worked out until a project changes, so a change comes before each request.
REMEMBERING = re.compile("^/$|attention|missions|runs|^/projects/{project}/($|[?])|^/(models|tasks)/")

Finding = tuple[str, bool]
"""A line to print, and whether it meets its target."""


def in_turns(rounds: int, *timers: Callable[[], float]) -> list[Sequence[float]]:
    """Each timer's figures. They take turns, so that a busy moment hits all alike."""
    return list(zip(*[[timer() for timer in timers] for _ in range(WARM_UPS + rounds)][WARM_UPS:], strict=True))


def p95(times: Sequence[float]) -> float:
    return sorted(times)[math.ceil(0.95 * len(times)) - 1]


def lists(tenth: Site, full: Site, rounds: int, only: str) -> Iterator[Finding]:
    def timed(site: Site, user: str, address: str) -> float:
        if REMEMBERING.search(address):
            site.click()
        return site.milliseconds(user, address)

    for user, address in lists_and_details():
        if re.search(only, f"{user} {address}"):
            few, many = in_turns(rounds, *(partial(timed, site, user, address) for site in (tenth, full)))
            growth = median(many) / median(few)
            line = f"{p95(many):6.0f} {median(many):7.1f} {median(few):7.1f} {growth:7.2f}  {user:8}{address}"
            yield line, p95(many) < LIST_MS and growth <= GROWTH


def calculations(tenth: Site, full: Site, only: str) -> Iterator[Finding]:
    for address in filter(partial(re.search, only), CALCULATIONS):
        few, many = in_turns(5, *(partial(site.milliseconds, "admin", address) for site in (tenth, full)))
        yield f"{'':6} {median(many):7.0f} {median(few):7.0f} {'':7}  {'admin':8}{address} (no target)", True


def questionnaire(full: Site, rounds: int) -> Iterator[Finding]:
    (times,) = in_turns(25 * rounds, full.click)
    yield f"Questionnaire's live update: p95 {p95(times):.0f} ms, median {median(times):.0f} ms", p95(times) < CLICK_MS


def yardstick(full: Site, rounds: int) -> Iterator[Finding]:
    addresses = ("/api/v1/assessments/", "/api/bare/")
    ours, bare = ([row["id"] for row in json.loads(full.fetch("admin", one))["results"]] for one in addresses)
    if ours != bare:
        raise SystemExit("The two lists hold other rows.")
    ours_ms, bare_ms = map(
        median, in_turns(10 * rounds, *(partial(full.milliseconds, "admin", one) for one in addresses))
    )
    line = f"List of {len(ours)} assessments: {ours_ms:.0f} ms, {ours_ms / bare_ms:.2f} × bare DRF's {bare_ms:.0f} ms"
    yield line, ours_ms <= TIMES_BARE * bare_ms


def verification(tenth: Site, full: Site) -> Iterator[Finding]:
    (_, least), (seconds, megabytes) = map(_verify, (tenth, full))
    line = f"audit verify: {seconds:.0f} s and {megabytes:.0f} MB ({least:.0f} MB at a tenth)"
    yield line, seconds <= VERIFY_SECONDS and megabytes <= MEMORY_GROWTH * least


def _verify(site: Site) -> tuple[float, float]:
    started = time.perf_counter()
    words = [*TOPAAS, "audit", "verify"]
    with subprocess.Popen(words, env=site.environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        _pid, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(process.communicate()[1].decode())
    return time.perf_counter() - started, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def findings(tenth: Site, full: Site, rounds: int, only: str) -> Iterator[Finding]:
    yield f"{full.size}; a tenth is {tenth.size}. Times in ms.\n   p95  median   tenth   ratio", True
    yield from lists(tenth, full, rounds, only)
    yield from calculations(tenth, full, only)
    parts = {"click": questionnaire(full, rounds), "bare": yardstick(full, rounds), "verify": verification(tenth, full)}
    for name in filter(partial(re.search, only), parts):
        yield from parts[name]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=20, help="requests for each address and size")
    parser.add_argument("--only", default="", help="a pattern for “user address”, or click, bare or verify")
    parser.add_argument("--keep", type=Path, help="a folder for the evidence files, to use the databases again")
    arguments, missed = parser.parse_args(), 0
    if not (url := os.environ.get("DATABASE_URL")):
        parser.error("set DATABASE_URL, or run this under `python -m tests.postgresql`")
    with (
        tempfile.TemporaryDirectory() as scratch,
        open_site(url, arguments.keep or Path(scratch), PROJECTS // 10) as tenth,
        open_site(url, arguments.keep or Path(scratch), PROJECTS) as full,
    ):
        for line, met in findings(tenth, full, arguments.rounds, arguments.only):
            print(line + ("" if met else "  MISSED"), flush=True)
            missed += not met
    print(f"Targets missed: {missed}")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
