"""Invented cases in the database."""

from assessments.models import Module
from assessments.services import observations, software
from tests.trees.building import approve


def observe(actor, task, kind, figure, **fields):
    """`figure` is a probability, or demands and failures."""
    figures = {"demands": figure[0], "failures": figure[1]} if isinstance(figure, tuple) else {"probability": figure}
    return observations.add_observation(actor=actor, task=task, kind=kind, source="Invented", **figures, **fields)


def add_case(assessor, reviewer, project, options, **observed):
    name = f"Module {Module.objects.count()}"
    module = software.create_module(actor=assessor, project=project, name=name, version="1")
    task = software.create_task(actor=assessor, module=module, name="Close")
    for kind, figure in observed.items():
        observe(assessor, task, kind, figure)
    return approve(assessor, reviewer, task, options)
