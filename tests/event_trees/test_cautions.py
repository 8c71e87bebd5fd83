"""What would make an event tree look better than it is."""

from faulttree.services import studies
from faulttree.studies.figures import Figures, StudyFigure
from faulttree.studies.kinds import check_study, read_study
from faulttree.studies.tree.notes import notes_on
from tests.event_trees.building import event_tree, model, task
from tests.trees.building import add_task, fixed, gate, run_now, submit


def notes(content, **figures):
    tree = check_study(read_study("event_tree", content), Figures(floor=1e-5, **figures))
    return {note.code: note.message for note in notes_on(tree)}


def test_an_outcome_that_nobody_judged_is_named():
    outcomes = [{"name": "fine"}, {"name": "minor", "damage": 10}, {"name": "Flood"}]
    content = event_tree([fixed("A", 0.1), fixed("B", 0.1)], ("A", "fine", ("B", "minor", "Flood")), outcomes=outcomes)
    assert notes(content)["outcome_not_judged"].endswith(": “Flood”.")


def test_a_standby_unit_that_another_branch_names_is_pointed_out():
    pump = {"name": "pump", "kind": "revealed", "mtbf": 1000, "repair_time": 40}
    contents = {"tree": gate("top", "or", "pump"), "block_diagram": gate("pair", "standby", "pump", units=2)}
    parts = {
        pk: StudyFigure(name=kind, kind=kind, version=1, content={"nodes": [top, pump]})
        for pk, (kind, top) in enumerate(contents.items(), 1)
    }
    content = event_tree([model("A", 1), model("B", 2)], ("A", "fine", ("B", "fine", "loss")))
    assert "“pump”" in notes(content, studies=parts)["standby_shared"]


def test_a_frequency_says_so_in_lists(assessor, pages, project):
    content = event_tree([fixed("A", 0.001)], ("A", "fine", "loss")) | {"probability": None, "frequency": 6}
    run_now(
        assessor, studies.create_study(actor=assessor, project=project, kind="event_tree", name="Rain", content=content)
    )
    assert "6.0e-3 per year" in pages.get("/missions/").text


def test_a_reviewer_gets_no_figure_that_a_run_would_refuse(api, assessor, project):
    unknown = add_task(assessor, project, "PLC", "Open")
    content = event_tree([task("A", unknown.pk)], ("A", "loss", "fine"))
    studies.create_study(actor=assessor, project=project, kind="event_tree", name="Odd", content=content)
    (impact,) = api.get(f"assessments/{submit(assessor, unknown, {}).pk}/impact/").json()
    assert (impact["verdict"], "no result is given" in impact["problem"]) == (None, True)
