"""Bowties as data, and their results without a database."""

from faulttree.engine import Limits
from faulttree.studies.figures import Figures, TaskFigure
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate

NOTHING = Figures(floor=1e-5)


def number(name, probability, *barriers):
    return {"name": name, "kind": "fixed", "probability": probability, "barriers": list(barriers)}


def software(name, task, **fields):
    return {"name": name, "kind": "task", "task": task, **fields}


def escalation(name, barrier, factor, *barriers):
    return {"name": name, "barrier": barrier, "factor": factor, "barriers": list(barriers)}


def consequence(name, *barriers, damage=None):
    return {"name": name, "damage": damage, "barriers": list(barriers)}


def bowtie(causes, barriers=(), consequences=(), escalations=(), **settings):
    lists = {"causes": causes, "barriers": barriers, "consequences": consequences, "escalations": escalations}
    return {"central_event": "Centre", **{key: list(parts) for key, parts in lists.items()}, **settings}


def station(*escalations, damage=None):
    """The sewage pumping station of M. van den Boomen's handbook."""
    return bowtie(
        [number("a", 0.2, "p1", "p2"), number("b", 0.2), number("c", 0.075)],
        [number("p1", 0.1), number("p2", 0.05), number("m1", 0.3), number("m2", 0.4)],
        [consequence("Overflow", "m1", "m2", damage=damage)],
        escalations,
    )


def task_figure(decision_logic, **fields):
    return TaskFigure(name="Trip", module="PLC", decision_logic=decision_logic, **fields)


def compiled(content, figures=NOTHING):
    return check_study(read_study("bowtie", content), figures)


def results(content, figures=NOTHING, samples=100, **options):
    return calculate(compiled(content, figures), Options(samples=samples), schemes={}, limits=Limits(), **options)
