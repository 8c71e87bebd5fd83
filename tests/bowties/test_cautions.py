"""What would make a bowtie look better than it is."""

import pytest

from faulttree.engine import Component
from faulttree.services import studies
from faulttree.studies.figures import ComponentFigure, Figures
from faulttree.studies.tree.notes import notes_on
from tests.bowties.building import bowtie, compiled, consequence, escalation, number, software, task_figure
from tests.trees.building import add_task, approve, submit

PUMP = ComponentFigure(name="Pump", failure=Component("revealed", mtbf=8760, repair_time=8))
FIGURES = Figures(floor=1e-5, tasks={1: task_figure(1e-3)}, components={1: PUMP})


def test_a_share_of_time_is_no_cause():
    pump = {"name": "p", "kind": "component", "component": 1}
    assert [one.code for one in compiled(bowtie([pump]), FIGURES).obstacles] == ["cause_is_downtime"]
    assert compiled(bowtie([number("a", 0.1, "p")], [pump]), FIGURES).obstacles == ()
    assert "cause_per_demand" in [note.code for note in notes_on(compiled(bowtie([software("t", 1)]), FIGURES))]


def test_an_escalation_that_misses_a_copy_on_another_host_is_pointed_out():
    barriers = [software("A", 1), software("B", 1, host=1)]
    content = bowtie([number("c", 0.5, "A", "B")], barriers, escalations=[escalation("e", "A", 100)])
    assert "escalation_not_shared" in [note.code for note in notes_on(compiled(content, FIGURES))]


def test_a_reviewer_sees_the_risk_move_when_the_central_event_does_not(api, assessor, reviewer, project):
    task = add_task(assessor, project, "PLC", "Mitigate")
    approve(assessor, reviewer, task, {1: 4, 14: 5})
    content = bowtie([number("c", 0.1)], [software("m", task.pk)], [consequence("Flood", "m", damage=1e6)])
    studies.create_study(actor=assessor, project=project, kind="bowtie", name="Flood", content=content)
    (impact,) = api.get(f"assessments/{submit(assessor, task, {14: 5}).pk}/impact/").json()
    assert [impact[key] for key in ("before", "after", "risk_before", "risk_after")] == pytest.approx(
        [0.1, 0.1, 100, 1000]
    )
