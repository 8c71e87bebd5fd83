"""Time a whole run of an event tree of 1,024 sequences, whose ten fault trees share an event."""

import time
from itertools import product

from faulttree.engine import Limits
from faulttree.studies.figures import Figures, StudyFigure
from faulttree.studies.kinds import compile_study
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate

NAMES = [f"Train {number}" for number in range(10)]


def train(name: str) -> StudyFigure:
    events = [{"name": event, "kind": "fixed", "probability": 0.01} for event in (f"{name} pump", "power")]
    top = {"name": "top", "kind": "or", "inputs": [event["name"] for event in events]}
    return StudyFigure(name=name, kind="tree", version=1, content={"nodes": [top, *events]})


def main() -> None:
    paths = product(("success", "failure"), repeat=len(NAMES))
    content = {
        "probability": 0.1,
        "questions": [{"name": name, "kind": "model", "model": pk} for pk, name in enumerate(NAMES)],
        "sequences": [
            {
                "name": f"S{number}",
                "path": dict(zip(NAMES, states, strict=True)),
                "outcome": "flood" if states.count("failure") > 3 else "dry",
            }
            for number, states in enumerate(paths)
        ],
        "outcomes": [{"name": "dry"}, {"name": "flood", "damage": 1e6}],
    }
    figures = Figures(floor=1e-5, studies=dict(enumerate(map(train, NAMES))))
    start = time.perf_counter()
    result = calculate(compile_study("event_tree", content, figures), Options(), schemes={}, limits=Limits())
    print(f"1,024 sequences, with a sum of {result['event_tree']['total']:.12g}: {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    main()
