"""How often the refit is right, on invented data. Run it from the checkout: `python -m benchmarks.refit`."""

import argparse
import os
import statistics
import time
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the server does

from assessments.calibration.fitting import refit
from assessments.method import builtin_scheme
from benchmarks.simulation import PLANTED, simulate

SCENARIOS: list[tuple[str, int, dict[str, Any]]] = [
    ("Scheme is right, estimates", 12, {"error": 1.0}),
    ("Scheme is right, estimates", 100, {"error": 1.0}),
    ("Scheme is right, counts", 100, {"counts": True}),
    ("Answers say nothing", 100, {"truth": -3, "error": 1.0}),
    ("Planted, estimates", 100, {"planted": PLANTED}),
    ("Planted, estimates", 300, {"planted": PLANTED}),
    ("Planted, counts", 30, {"planted": PLANTED, "counts": True}),
    ("Planted, counts", 100, {"planted": PLANTED, "counts": True}),
    ("Planted, counts", 300, {"planted": PLANTED, "counts": True}),
]


def measure(modules: int, options: dict[str, Any], seeds: int) -> list[str]:
    gains, seconds = 0, []
    covered: dict[bool, list[bool]] = {False: [], True: []}
    found = []
    for seed in range(seeds):
        cases = simulate(seed, modules, **options)
        start = time.process_time()
        result = refit(builtin_scheme(), cases)
        seconds.append(time.process_time() - start)
        gains += result.verdict == "gain"
        # Where the answers say nothing, no scores are the true ones.
        for score in [] if "truth" in options else [score for score in result.scores if score.modules]:
            shift = options.get("planted", {}).get((score.factor, score.option), 0)
            covered[bool(shift)].append(score.low - 1e-9 <= score.current + shift <= score.high + 1e-9)
            if shift:
                found.append(score.low > score.current if shift > 0 else score.high < score.current)
    shares = [f"{statistics.mean(hits):.0%}" if hits else "" for hits in (found, covered[True], covered[False])]
    return [f"{gains}/{seeds}", *shares, f"{statistics.median(seconds):.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=30)
    seeds = parser.parse_args().seeds
    print("| Truth | Modules | “Gain” | Found | Coverage, planted | Coverage, others | Seconds |")
    print("|---" * 7 + "|")
    for name, modules, options in SCENARIOS:
        print("|", " | ".join([name, str(modules), *measure(modules, options, seeds)]), "|", flush=True)
    print("| Planted, counts | 5000 |", " | ".join(measure(5000, SCENARIOS[-1][2], 1)), "|")


if __name__ == "__main__":
    main()
