"""How long it takes to draw large trees. Run it with `python -m benchmarks.diagram`."""

import random
import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from faulttree.diagram.base import Medium
from faulttree.diagram.svg import svg_element, svg_file
from faulttree.diagram.tree.diagram import TreeDiagram
from faulttree.studies.figures import Figures
from faulttree.studies.tree.compiling import compile_tree
from faulttree.studies.tree.reading import read_tree

Nodes = list[dict[str, Any]]


def with_events(inputs: dict[str, list[str]]) -> Nodes:
    """The names that are not gates become events, with an invented figure."""
    events = dict.fromkeys(name for names in inputs.values() for name in names if name not in inputs)
    nodes: Nodes = [
        {"name": name, "kind": "or" if index % 3 else "and", "inputs": names}
        for index, (name, names) in enumerate(inputs.items())
    ]
    nodes += ({"name": name, "kind": "fixed", "probability": 0.001} for name in events)
    return [{**node, "description": f"Part {node['name']} fails to do its job on demand"} for node in nodes]


def bushy(gates: int) -> Nodes:
    """One gate in twenty is used twice, and so are some events."""
    chance = random.Random(1)
    inputs = {f"g{n}": [f"e{n}", f"e{gates + chance.randrange(3 * gates)}"] for n in range(gates)}
    for n in range(1, gates):
        for parent in {chance.randrange(n) for _use in range(1 if n % 20 else 2)}:
            inputs[f"g{parent}"].append(f"g{n}")
    return with_events(inputs)


def chain(gates: int) -> Nodes:
    return with_events({f"g{n}": [f"e{n}", f"g{n + 1}"] for n in range(gates)})


def wide(events: int) -> Nodes:
    return with_events({"g0": [f"e{n}" for n in range(events)]})


def diagram_of(nodes: Nodes) -> TreeDiagram:
    return TreeDiagram(compile_tree(read_tree({"nodes": nodes}), Figures(floor=1e-5)))


def one_sheet(nodes: Nodes) -> str:
    diagram = diagram_of(nodes)
    return svg_element(diagram.picture(diagram.sheets.find("e1", 1), Medium(interactive=True)))


def download(nodes: Nodes) -> bytes:
    return svg_file(diagram_of(nodes).poster("Benchmark", "", []), "Benchmark")


def seconds(job: Callable[[], object]) -> float:
    times = []
    for _round in range(3):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return statistics.median(times)


if __name__ == "__main__":
    for title, tree in {"2,000 gates": bushy(2000), "10,000 deep": chain(10_000), "1,000 inputs": wide(1000)}.items():
        print(
            f"{title}: {len(diagram_of(tree).numbers)} sheets, one in {seconds(partial(one_sheet, tree)):.2f} s, "
            f"all in {seconds(partial(download, tree)):.2f} s, {len(download(tree)) / 1e6:.1f} MB"
        )
