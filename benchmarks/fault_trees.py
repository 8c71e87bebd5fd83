"""`topaas tree` beside SCRAM on the Aralia trees, and on extreme shapes. Run it with `make bench ARALIA=FOLDER`.

The folder holds the trees as NAME.xml, and expected.csv with the columns tree, probability and minimal_cut_sets.
Times are of whole processes, the median of a few runs. It exits 1 if a figure is wrong or a target is missed.
With --figures it only solves each tree once, and prints the figures for docs/validation.md.
"""

import argparse
import csv
import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from topaas.columns import aligned

TOPAAS = [sys.executable, "-m", "topaas", "tree", "--format", "json"]
SCRAM = ["scram", "--bdd", "--probability", "true", "-l", "1"]
MOST_MEGABYTES = 3000
SIZE = 10_000


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str

    @property
    def top(self) -> Any:
        return json.loads(self.output)["tops"][0]


def run_once(command: Sequence[object]) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=subprocess.DEVNULL)
        _pid, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise SystemExit(f"{command} ended with status {process.returncode}")
        output.seek(0)
        return Run(seconds, usage.ru_maxrss / 1024, output.read())


def run(command: Sequence[object]) -> Run:
    """The median of three, or a single run if it takes over 20 s."""
    runs = [run_once(command)]
    runs += (run_once(command) for _ in range(2 if runs[0].seconds < 20 else 0))
    return Run(statistics.median(one.seconds for one in runs), max(one.megabytes for one in runs), runs[0].output)


def read_expected(folder: Path) -> list[dict[str, str]]:
    with (folder / "expected.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def wrong_figures(known: dict[str, str], top: Any, count: int | None) -> Iterator[str]:
    if not top["exact"] or not math.isclose(top["probability"], float(known["probability"]), rel_tol=5e-6):
        yield f"{known['tree']}: probability {top['probability']}, expected {known['probability']}"
    if known["minimal_cut_sets"] and count != int(known["minimal_cut_sets"]):
        yield f"{known['tree']}: {count} cut sets, expected {known['minimal_cut_sets']}"


def figures(folder: Path) -> Iterator[str]:
    """Prints the table, and yields each miss."""
    rows = [("tree", "probability", "cut sets")]
    for known in (row for row in read_expected(folder) if row["probability"]):
        counting = ["--cut-sets", "0"] if known["minimal_cut_sets"] else []
        top = run_once([*TOPAAS, folder / f"{known['tree']}.xml", "--time-limit", 600, *counting]).top
        count = top.get("cut_set_count")
        yield from wrong_figures(known, top, count)
        rows.append((known["tree"], f"{top['probability']:.6g}", f"{count:,}" if count else ""))
    print(*aligned(rows, "<>>"), sep="\n")


def aralia(folder: Path) -> Iterator[str]:
    """Prints the table, and yields each miss."""
    expected = read_expected(folder)
    rows = [("tree", "probability", "ours s", "MB", "SCRAM s", "cut sets", "with cut sets s")]
    totals = [0.0, 0.0]
    for known in (row for row in expected if row["probability"]):
        name, path = known["tree"], folder / f"{known['tree']}.xml"
        ours, theirs = run([*TOPAAS, path]), run([*SCRAM, path])
        totals = [totals[0] + ours.seconds, totals[1] + theirs.seconds]
        if ours.seconds > max(1.5 * theirs.seconds, theirs.seconds + 0.5) or ours.megabytes > MOST_MEGABYTES:
            yield f"{name}: {ours.seconds:.2f} s and {ours.megabytes:.0f} MB, against SCRAM's {theirs.seconds:.2f} s"
        counted = run_once([*TOPAAS, path, "--cut-sets", 10, "--importance"])
        count = counted.top.get("cut_set_count")
        yield from wrong_figures(known, ours.top, count)
        cells = (f"{ours.top['probability']:.6g}", f"{ours.seconds:.2f}", f"{ours.megabytes:.0f}")
        rows.append((name, *cells, f"{theirs.seconds:.2f}", str(count), f"{counted.seconds:.2f}"))
    print(*aligned(rows, "<>>>>>>"), sep="\n")
    print(f"Total: {totals[0]:.1f} s against SCRAM's {totals[1]:.1f} s, a ratio of {totals[0] / totals[1]:.2f}")
    if totals[0] > 0.5 * totals[1]:
        yield "the total is above half of SCRAM's"
    for name in (row["tree"] for row in expected if not row["probability"]):
        bounded = run_once([*TOPAAS, folder / f"{name}.xml"])
        print(f"{name}: {bounded.top} in {bounded.seconds:.0f} s and {bounded.megabytes:.0f} MB")
        if bounded.megabytes > MOST_MEGABYTES:
            yield f"{name}: {bounded.megabytes:.0f} MB"


def shapes(folder: Path) -> Iterator[str]:
    events = [f"e{number}" for number in range(SIZE)]
    chain = [f"g{n},{('or', 'and')[n % 2]},e{n} {f'g{n + 1}' if n + 1 < SIZE else 'e0'}," for n in range(SIZE)]
    cases = {
        "2 of 3": (["top,atleast,e0 e1 e2,2"], 3, 0.5),
        "chain 10,000 deep": ([chain[0], *chain[1:-1], chain[-1].replace(" e0", "")], SIZE, 10),
        "the same, with a shared event": (
            [chain[0].replace("e0 ", "e0 e9999 ").replace("or", "atleast") + "2", *chain[1:]],
            SIZE,
            10,
        ),
        "OR of 10,000": ([f"top,or,{' '.join(events)},"], SIZE, 10),
        "3 of 10,000": ([f"top,atleast,{' '.join(events)},3"], SIZE, 10),
    }
    rows = [("shape", "probability s", "with cut sets and importance s")]
    for name, (gates, count, most_seconds) in cases.items():
        path = folder / "shape.csv"
        lines = ["name,kind,inputs,k,probability", *(f"{gate}," for gate in gates)]
        path.write_text("\n".join([*lines, *(f"{event},fixed,,,1e-5" for event in events[:count])]), encoding="utf-8")
        plain, full = run([*TOPAAS, path]), run([*TOPAAS, path, "--cut-sets", 10, "--importance"])
        rows.append((name, f"{plain.seconds:.2f}", f"{full.seconds:.2f}"))
        if full.seconds > most_seconds or not {"cut_sets", "importance"} <= full.top.keys():
            yield f"{name}: {full.seconds:.2f} s, against a target of {most_seconds} s"
    print(*aligned(rows, "<>>"), sep="\n")


def timings(folder: Path | None) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as scratch:
        yield from shapes(Path(scratch))
    if folder and shutil.which("scram"):
        yield from aralia(folder)
    else:
        print("Skipped the Aralia trees: they need ARALIA=FOLDER, and scram on the PATH.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("aralia", nargs="?", type=Path)
    parser.add_argument("--figures", action="store_true")
    arguments = parser.parse_args()
    if arguments.figures and not arguments.aralia:
        parser.error("--figures needs the folder of the Aralia trees")
    misses = list((figures if arguments.figures else timings)(arguments.aralia))
    print(*(f"MISSED {miss}" for miss in misses), sep="\n")
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main())
