"""`topaas maintenance` beside brute force and a greedy search, on generated ships.

python -m benchmarks.maintenance
"""

import json
import math
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from benchmarks import ships
from faulttree.engine.limits import Limits
from faulttree.engine.run import Run
from faulttree.engine.what_if import diagram_values
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import check_study
from faulttree.studies.maintenance.costs import strategy_costs
from faulttree.studies.maintenance.files import read_network

SHAPES = (ships.one_switchboard, ships.two_switchboards, ships.all_redundant, ships.four_zones)
BUDGETS = (0.05, 0.15, 0.4)
"""Each on a ship of its own, as a share of the way from the cheapest plan to the dearest."""
# Components, strategies for each, and the targets for seconds and gap.
SIZES = ((14, 3, 1, 0.0), (500, 4, 30, 0.01))
_AT_ONCE = 100_000
Picks = NDArray[np.intp]


class Rivals:
    """Both get each plan's probability from the engine, many plans at a time."""

    def __init__(self, content: bytes) -> None:
        network = read_network(content, "ship.json").network
        (scope,) = network.scopes
        self.run = Run(check_study(network, Figures(floor=1)).model, None, Limits(seconds=3600), None)
        self.solution = self.run.solve(network.wiring.tops[scope.kpi.name], self.run.budget)
        parts = scope.maintained
        self.events = [self.run.literals[network.wiring.hardware[part.name]] for part in parts]
        self.chances = np.array([[one.probability for one in part.strategies] for part in parts])
        self.costs = np.array(
            [[strategy_costs(part, one, scope.kpi, "yearly").total for one in part.strategies] for part in parts]
        )

    def figures(self, picks: Picks) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        parts = np.arange(len(self.events))
        columns = dict(zip(self.events, self.chances[parts, picks].T, strict=True))
        probabilities = diagram_values(self.solution, self.run.events, columns, len(picks), self.run.budget)
        return self.costs[parts, picks].sum(axis=1), probabilities

    def brute_force(self, budget: float, highest: float) -> tuple[float, float]:
        """The lowest probability within the budget, and the lowest cost within the highest probability."""
        parts, options = self.costs.shape
        best = math.inf, math.inf
        for start in range(0, options**parts, _AT_ONCE):
            numbers = np.arange(start, min(start + _AT_ONCE, options**parts))
            costs, probabilities = self.figures(np.array(np.unravel_index(numbers, (options,) * parts)).T)
            lowest = probabilities[costs <= budget].min(initial=best[0])
            best = lowest, costs[probabilities <= highest].min(initial=best[1])
        return best

    def greedy(self, budget: float = math.inf, highest: float = 0) -> tuple[float, float]:
        """From the cheapest plan, the change that saves most per euro, until the money is spent or the aim is met."""
        plan = self.costs.argmin(axis=1)
        (cost,), (probability,) = self.figures(plan[None])
        while probability > highest:
            extra = self.costs - self.costs[np.arange(len(plan)), plan, None]
            parts, options = np.nonzero((extra > 0) & (cost + extra <= budget))
            if not len(parts):
                break
            changed = np.tile(plan, (len(parts), 1))
            changed[np.arange(len(parts)), parts] = options
            costs, probabilities = self.figures(changed)
            best = np.argmax((probability - probabilities) / (costs - cost))
            plan, cost, probability = changed[best], costs[best], probabilities[best]
        return probability, cost


def timed(job: Callable[[], Any]) -> tuple[Any, float]:
    started = time.perf_counter()
    return job(), time.perf_counter() - started


def command(file: Path, option: str, limit: float) -> tuple[dict[str, Any], float]:
    """Timed from the start of Python to its end."""
    words = ["maintenance", str(file), "--kpi", ships.KPI, option, f"{limit:.17e}", "--format", "json"]
    output, seconds = timed(lambda: subprocess.check_output([sys.executable, "-m", "topaas", *words]))
    return json.loads(output), seconds


def compare(file: Path, size: int, share: float, most_seconds: float, widest_gap: float) -> bool:
    rivals = Rivals(file.read_bytes())
    if len(rivals.events) != size:
        raise SystemExit(f"The KPI relies on {len(rivals.events)} of this ship's {size} components.")
    cheapest, dearest = rivals.costs.min(axis=1).sum(), rivals.costs.max(axis=1).sum()
    budget = cheapest + share * (dearest - cheapest)
    safest, first = command(file, "--budget", budget)
    highest = 1.02 * safest["probability"]
    thriftiest, second = command(file, "--max-probability", highest)
    ours, gap = (safest["probability"], thriftiest["cost"]), max(safest["gap"], thriftiest["gap"])
    greedy, seconds = timed(lambda: (rivals.greedy(budget=budget)[0], rivals.greedy(highest=highest)[1]))
    line = f"  budget {share:4.0%}  ours {first:5.2f} s, {second:5.2f} s, gap {gap:.3%}  greedy {seconds / 2:5.2f} s, "
    line += f"probability {greedy[0] / ours[0] - 1:+.2%}, cost {greedy[1] / ours[1] - 1:+.2%}"
    right = all(own * (1 - gap) <= other * (1 + 1e-9) for own, other in zip(ours, greedy, strict=True))
    if rivals.costs.size < 50:
        exact, seconds = timed(lambda: rivals.brute_force(budget, highest))
        right &= all(map(math.isclose, ours, exact))
        line += f"  brute force {seconds:4.1f} s"
    met = max(first, second) <= most_seconds and gap <= widest_gap
    print(line + ("" if right else "  WRONG") + ("" if met else "  MISSED"), flush=True)
    return right and met


def main() -> int:
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "ship.json"
        for size, strategies, seconds, gap in SIZES:
            for shape in SHAPES:
                print(f"{shape.__name__}: {size} components, {strategies**size:.2g} plans")
                for seed, share in enumerate(BUDGETS):
                    file.write_text(json.dumps(shape(size, strategies, seed)))
                    passed &= compare(file, size, share, seconds, gap)
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
