"""Processor time for block diagrams of 1,000 blocks: the probability alone, a whole run, and the first sheet.

python benchmarks/block_diagrams.py
"""

import random
import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from faulttree.diagram.base import Medium
from faulttree.diagram.block_diagram.diagram import BlockDrawing
from faulttree.diagram.svg import svg_element
from faulttree.engine.limits import Limits
from faulttree.engine.run import Run
from faulttree.studies.figures import Figures, TaskFigure
from faulttree.studies.jobs import perform
from faulttree.studies.kinds import compile_study
from faulttree.studies.options import Options

BLOCKS, REPEATS, TARGET_SECONDS = 1000, 3, 1.0
TASKS = {pk: TaskFigure(name=f"Task {pk}", module="PLC", decision_logic=1e-4) for pk in range(1, 21)}
FIGURES = Figures(floor=1e-5, tasks=TASKS)


class Plant:
    """Invented figures, from a fixed seed."""

    def __init__(self) -> None:
        self.nodes: list[dict[str, Any]] = []
        self.random = random.Random(1)

    def add(self, kind: str, **fields: Any) -> str:
        self.nodes.append({"name": (name := f"{kind}_{len(self.nodes)}"), "kind": kind, **fields})
        return name

    def blocks(self, count: int) -> list[str]:
        draw = self.random.uniform
        return [self.add("revealed", mtbf=draw(2e4, 2e5), repair_time=draw(4, 48)) for _ in range(count)]

    def group(self, kind: str, inputs: list[str], **fields: Any) -> str:
        return self.add(kind, inputs=inputs, **fields)

    def chain(self, kind: str, size: int, **fields: Any) -> str:
        return self.group("series", [self.group(kind, self.blocks(size), **fields) for _ in range(BLOCKS // size)])

    def nested(self, count: int, kinds: tuple[str, str] = ("series", "parallel")) -> str:
        if count <= 4:
            return self.group(kinds[0], self.blocks(count))
        return self.group(kinds[0], [self.nested((count + part) // 3, kinds[::-1]) for part in range(3)])

    def tasks(self) -> list[str]:
        return [self.add("task", task=pk) for pk in TASKS]

    def trains(self, shared: list[str]) -> str:

        def train() -> str:
            return self.group("series", [*self.blocks(5), self.random.choice(shared)])

        return self.group("series", [self.group("parallel", [train(), train()]) for _ in range(98)])

    def grid(self) -> str:
        """Four by four points, with 24 links and 184 routes."""
        points = ["in", *map(str, range(1, 15)), "out"]
        pairs = [(at, at + 1) for at in range(16) if at % 4 < 3] + [(at, at + 4) for at in range(12)]
        links = [
            self.group("link", self.blocks(42), start=points[one], end=points[other], direction="both_ways")
            for one, other in pairs
        ]
        return self.group("network", links)


SHAPES: dict[str, Callable[[Plant], str]] = {
    "one series": lambda plant: plant.group("series", plant.blocks(BLOCKS)),
    "500 parallel pairs": lambda plant: plant.chain("parallel", 2),
    "200 times 3 out of 5": lambda plant: plant.chain("m_of_n", 5, m=3),
    "200 bridges": lambda plant: plant.chain("bridge", 5),
    "500 pairs and 20 tasks": lambda plant: plant.group("series", [plant.chain("parallel", 2), *plant.tasks()]),
    "nested six deep": lambda plant: plant.nested(BLOCKS),
    "196 trains on 20 shared supplies": lambda plant: plant.trains(plant.blocks(20)),
    "196 trains on 20 shared tasks": lambda plant: plant.trains(plant.tasks()),
    "a grid of 24 links": Plant.grid,
    "990 out of 1,000": lambda plant: plant.group("m_of_n", plant.blocks(BLOCKS), m=990),
}


def content_of(shape: str) -> dict[str, Any]:
    SHAPES[shape](plant := Plant())
    return {"nodes": plant.nodes}


def probability(content: dict[str, Any]) -> None:
    run = Run(compile_study("block_diagram", content, FIGURES).model, None, Limits(), None)
    run.find_exact_probabilities()
    assert run.exact_tops()


def whole_run(content: dict[str, Any]) -> None:
    job = {"kind": "block_diagram", "content": content, "figures": FIGURES.as_data(), "options": Options().as_data()}
    result = perform(job | {"schemes": {}, "previous_figures": None}, Limits())
    assert result["mission"]["exact"]
    assert not result["warnings"], result["warnings"]


def first_sheet(content: dict[str, Any]) -> None:
    svg_element(BlockDrawing(compile_study("block_diagram", content, FIGURES)).picture(1, Medium()))


def seconds(work: Callable[[], None]) -> float:
    def once() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return statistics.median(once() for _ in range(REPEATS))


def main() -> None:
    print("| Shape | Probability | Whole run | First sheet | Sheets on A4 |\n|---|--:|--:|--:|--:|")
    slowest = 0.0
    for shape in SHAPES:
        content = content_of(shape)
        times = [seconds(partial(work, content)) for work in (probability, whole_run, first_sheet)]
        sheets = BlockDrawing(compile_study("block_diagram", content, FIGURES), for_print=True).numbers
        print(f"| {shape} | {' | '.join(f'{one:.2f} s' for one in times)} | {len(sheets)} |", flush=True)
        slowest = max(slowest, times[1])
    print(f"\nSlowest whole run: {slowest:.2f} s; the target is {TARGET_SECONDS:g} s.")


if __name__ == "__main__":
    main()
