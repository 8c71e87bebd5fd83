"""Event trees from nested lists, worked out without a database."""

from itertools import product

import pytest

from faulttree.engine import Limits
from faulttree.studies.figures import Figures, StudyFigure, TaskFigure
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate
from topaas.errors import InvalidInputError

OUTCOMES = [{"name": "fine", "damage": 0}, {"name": "loss", "damage": 1000}]


def states(name, **probabilities):
    return {"name": name, "kind": "states", "states": [{"name": k, "probability": p} for k, p in probabilities.items()]}


def model(name, pk):
    return {"name": name, "kind": "model", "model": pk}


def task(name, pk):
    return {"name": name, "kind": "task", "task": pk}


def event_tree(questions, shape, **more):
    """A shape is an outcome, or (question, what follows its first state, its second, …)."""
    named = {q["name"]: [s["name"] for s in q.get("states", ())] or ["success", "failure"] for q in questions}

    def ends(shape, path):
        if isinstance(shape, str):
            yield {"path": path, "outcome": shape}
        else:
            for state, further in zip(named[shape[0]], shape[1:], strict=True):
                yield from ends(further, {**path, shape[0]: state})

    sequences = [{"name": f"S{number}", **end} for number, end in enumerate(ends(shape, {}), 1)]
    start = {} if "frequency" in more else {"probability": 1}
    return {"initiator": "Start", **start, "questions": questions, "sequences": sequences, "outcomes": OUTCOMES, **more}


def two_barriers(first, second, **more):
    """S3, in which both fail, is the loss."""
    return event_tree([first, second], (first["name"], "fine", (second["name"], "fine", "loss")), **more)


def figures(*trees, claims=()):
    """Models and tasks have the ids 1, 2, …"""
    studies = {
        pk: StudyFigure(name=f"Tree {pk}", kind="tree", version=1, content=t if isinstance(t, dict) else {"nodes": t})
        for pk, t in enumerate(trees, 1)
    }
    tasks = {pk: TaskFigure(name=f"T{pk}", module="M", decision_logic=claim) for pk, claim in enumerate(claims, 1)}
    return Figures(floor=1e-5, studies=studies, tasks=tasks)


def compiled(content, known=None):
    return check_study(read_study("event_tree", content), known or figures())


def result_of(content, known=None):
    tree = compiled(content, known)
    assert tree.obstacles == ()
    return calculate(tree, Options(samples=100), schemes={}, limits=Limits())


def by_name(result, part="sequences"):
    return {row["name"]: row["probability"] for row in result["event_tree"][part]}


def errors_of(content):
    with pytest.raises(InvalidInputError) as caught:
        compiled(content)
    return {path: " ".join(messages) for path, messages in caught.value.errors.items()}


def worlds(probabilities):
    """Each combination of failed events, with its probability."""
    for failed in product((False, True), repeat=len(probabilities)):
        weight = 1.0
        for p, fails in zip(probabilities.values(), failed, strict=True):
            weight *= p if fails else 1 - p
        yield dict(zip(probabilities, failed, strict=True)), weight
