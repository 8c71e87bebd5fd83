"""How long a small tree takes from `POST trees/{id}/runs/` to `done`, on a real server. Exits 1 past the target."""

import argparse
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from benchmarks.serving import TOPAAS, own_environment, request, serving

TARGET_SECONDS = 2
RUNS = 20
PAIRS, PROBABILITY = 10, 0.01


@dataclass(frozen=True)
class Api:
    port: int
    token: str

    def __call__(self, path: str, body: Any = None) -> Any:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        return json.loads(request(self.port, f"/api/v1/{path}", headers, None if body is None else json.dumps(body)))


@contextmanager
def server(folder: str, port: int | None) -> Iterator[Api]:
    environment = own_environment(folder)
    subprocess.check_output([*TOPAAS, "user", "add", "bench", "--admin"], env=environment)
    token = subprocess.check_output([*TOPAAS, "token", "add", "bench"], env=environment, text=True).strip()
    with serving(environment, port=port) as port:
        yield Api(port, token)


def redundant_pairs() -> list[dict[str, Any]]:
    pairs = {f"pair{n}": [f"a{n}", f"b{n}"] for n in range(PAIRS)}
    return [
        {"name": "top", "kind": "or", "inputs": list(pairs)},
        *({"name": name, "kind": "and", "inputs": pair} for name, pair in pairs.items()),
        *({"name": name, "kind": "fixed", "probability": PROBABILITY} for pair in pairs.values() for name in pair),
    ]


def time_run(api: Api, tree: int) -> float:
    started = time.perf_counter()
    run = api(f"trees/{tree}/runs/", {})
    while run["status"] in ("queued", "running") and time.perf_counter() - started < 60:
        time.sleep(0.05)
        run = api(f"runs/{run['id']}/")
    if run["status"] != "done" or not math.isclose(run["probability"], 1 - (1 - PROBABILITY**2) ** PAIRS):
        raise SystemExit(f"The run is {run['status']}, with probability {run['probability']}. {run['error']}")
    return time.perf_counter() - started


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int)
    port = parser.parse_args().port
    with tempfile.TemporaryDirectory() as folder, server(folder, port) as api:
        project = api("projects/", {"name": "Benchmark"})["id"]
        tree = api("trees/", {"project": project, "name": "Pairs", "nodes": redundant_pairs()})["id"]
        times = [time_run(api, tree) for _ in range(RUNS)]
    print(f"{RUNS} runs: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")
    if missed := max(times) > TARGET_SECONDS:
        print(f"MISSED the target of {TARGET_SECONDS} s")
    return missed


if __name__ == "__main__":
    sys.exit(main())
