import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.services import review, software
from assessments.services.observations import add_observation
from faulttree.changes import changes_since
from faulttree.missions import standings
from faulttree.models import Run
from faulttree.services import studies
from faulttree.staleness import is_stale
from tests.examples import VALVE
from tests.trees.building import AT_FLOOR, add_task, add_tree, approve, run_now, submit, task_node
from topaas.accounts.services import archiving, projects


@pytest.fixture
def do(manager, assessor, reviewer, project, tree, inwin):
    unexpected = {"unexpected_input_probability": 1e-6, "unexpected_input_rationale": "Logs"}
    counts = {"kind": "field", "demands": 1000, "source": "Logs"}
    return {
        "tree": lambda: studies.update_study(actor=assessor, study=tree, content={**tree.content, "error_factor": 3}),
        "approval": lambda: approve(assessor, reviewer, inwin, VALVE),
        "approval of the same figure": lambda: approve(assessor, reviewer, inwin, AT_FLOOR),
        "withdrawal": lambda: review.withdraw(actor=reviewer, assessment=inwin.assessments.get(), comment="Wrong"),
        "unexpected input": lambda: software.update_task(actor=assessor, task=inwin, **unexpected),
        "interface": lambda: software.update_module(actor=assessor, module=inwin.module, external_interface=True),
        "module version": lambda: software.update_module(actor=assessor, module=inwin.module, version="2"),
        "archiving": lambda: archiving.archive(actor=assessor, record=inwin),
        "floor": lambda: projects.update_project(actor=manager, project=project, floor=2e-5, floor_reason="Policy"),
        "failures": lambda: add_observation(actor=assessor, task=inwin, **counts, failures=5),
        "no failures": lambda: add_observation(actor=assessor, task=inwin, **counts, failures=0),
        "renaming": lambda: software.update_task(actor=assessor, task=inwin, name="Other"),
        "target": lambda: studies.update_study(actor=assessor, study=tree, name="Other", target=1e-6),
        "submission": lambda: submit(assessor, inwin, VALVE),
        "another task": lambda: approve(assessor, reviewer, add_task(assessor, project, "INWIN", "Log"), VALVE),
    }


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ("tree", "version"),
        ("approval", "decision_logic"),
        ("approval of the same figure", "decision_logic"),
        ("withdrawal", "decision_logic"),
        ("unexpected input", "unexpected_input"),
        ("interface", "unexpected_input"),
        ("module version", "standing"),
        ("archiving", "decision_logic"),
        ("floor", "floor"),
        ("failures", "standing"),
        ("no failures", None),
        ("renaming", None),
        ("target", None),
        ("submission", None),
        ("another task", None),
    ],
)
def test_what_makes_a_run_stale(assessor, tree, do, change, code):
    pk = run_now(assessor, tree).pk
    assert not is_stale(Run.objects.get(pk=pk))
    do[change]()
    run = Run.objects.get(pk=pk)
    assert is_stale(run) == bool(code)
    assert [reason.code for reason in changes_since(run)][:1] == ([code] if code else [])


def test_a_provisional_run_follows_the_drafts_and_does_not_speak_for_the_mission(assessor, tree, do):
    strict, trial = run_now(assessor, tree), run_now(assessor, tree, drafts=True)
    do["submission"]()
    assert (is_stale(strict), is_stale(trial)) == (False, True)
    assert standings([tree])[0].run == strict


@pytest.mark.parametrize("path", ["/missions/", "/projects/{}/", "/api/v1/runs/", "/api/v1/trees/"])
def test_lists_take_no_more_queries_for_more_missions(assessor, reviewer, project, tree, pages, path):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert pages.get(path.format(project.pk)).status_code == 200
        return len(captured)

    run_now(assessor, tree)
    before = queries()
    for name in "ABC":
        task = add_task(assessor, project, name, name)
        approve(assessor, reviewer, task, VALVE)
        run_now(assessor, add_tree(assessor, project, [task_node("top", task)], name))
    assert queries() == before
