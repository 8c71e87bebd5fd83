import itertools
import math
import random

import pytest

from faulttree.engine import Limits
from faulttree.engine.elements import Component
from faulttree.models import Study
from faulttree.services import components
from faulttree.studies.figures import ComponentFigure, Figures, TaskFigure
from faulttree.studies.jobs import perform
from faulttree.studies.options import read_options
from faulttree.studies.tree.scenario import DEEPEST, MOST_STEPS, tree_of_scenario
from faulttree.views.scenario_draft import Draft
from tests.conftest import api_for
from tests.trees.building import run_now
from topaas.accounts.services import archiving
from topaas.errors import InvalidInputError

# Invented. Task 1 runs on component 1, and task 2 has component 2 as a library. The names clash on purpose.
CHANCES = {"t1": 0.1, "t2": 0.2, "t3": 0.15, "c1": 0.05, "c2": 0.3, "c3": 0.25, "mission": 0.12, "step 1": 0.4}
FIGURES = Figures(
    floor=1e-5,
    tasks={
        1: TaskFigure(name="x", module="m", decision_logic=CHANCES["t1"], hosts=(1,)),
        2: TaskFigure(name="x", module="m", decision_logic=CHANCES["t2"], library_components=(2,)),
        3: TaskFigure(name="x", module="m", decision_logic=CHANCES["t3"]),
    },
    components={
        pk: ComponentFigure(name="x", failure=Component("fixed", probability=CHANCES[f"c{pk}"])) for pk in (1, 2, 3)
    },
)
NAMES = dict.fromkeys((1, 2, 3), "x")


def task_step(pk, **fields):
    return {"kind": "task", "task": pk, **fields}


def event(name="Jam", probability=0.1):
    return {"kind": "event", "name": name, "probability": probability}


def alternatives(*paths, **fields):
    return {"kind": "alternatives", "paths": list(paths), **fields}


def random_chain(rng, depth):
    steps, events = [], ["mission", "step 1"]
    for _ in range(rng.randint(1, 2)):
        kind = rng.choice(["task", "component", "event", *["alternatives"] * 2 * depth])
        if kind == "task":
            steps.append(task_step(rng.randint(1, 3), host=rng.choice([None, None, 1, 3])))
        elif kind == "component":
            steps.append({"kind": kind, "component": rng.randint(1, 3)})
        elif kind == "event":
            steps.append(event(name := events.pop(rng.randrange(len(events))), CHANCES[name]))
        else:
            paths = [random_chain(rng, depth - 1) for _ in range(rng.randint(2, 4))]
            steps.append(alternatives(*paths, needed=rng.choice([None, rng.randint(1, len(paths))])))
    return steps


def works(step, broken):
    """In terms of success, where the tree speaks of failure."""
    if step["kind"] == "alternatives":
        return sum(all(works(one, broken) for one in path) for path in step["paths"]) >= (step["needed"] or 1)
    if step["kind"] == "task":
        host = step["host"] or {1: 1}.get(step["task"])
        return not broken & {f"t{step['task']}", f"c{host}", "c2" if step["task"] == 2 else ""}
    return (step.get("name") or f"c{step['component']}") not in broken


@pytest.mark.parametrize("seed", range(60))
def test_random_scenarios_agree_with_trying_every_state(seed):
    steps = random_chain(random.Random(seed), depth=2)
    expected = 0
    for state in itertools.product((False, True), repeat=len(CHANCES)):
        broken = set(itertools.compress(CHANCES, state))
        if not all(works(step, broken) for step in steps):
            expected += math.prod(chance if name in broken else 1 - chance for name, chance in CHANCES.items())
    job = {
        "kind": "tree",
        "content": tree_of_scenario(steps, NAMES, NAMES).as_data(),
        "figures": FIGURES.as_data(),
        "options": read_options({}).as_data(),
        "previous_figures": None,
        "schemes": {},
    }
    assert perform(job, Limits())["mission"]["probability"] == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("redundant", [False, True])
def test_the_eastern_scheldt_closure(api, assessor, project, inwin, process, redundant):
    copies = alternatives([task_step(inwin.pk, name="INWIN A")], [task_step(inwin.pk, name="INWIN B")])
    steps = [copies if redundant else task_step(inwin.pk), task_step(process.pk)]
    response = api.post(
        "trees/from-scenario/", {"project": project.pk, "name": "Close", "target": 1e-4, "steps": steps}
    )
    assert (response.status_code, response.json()["target"]) == (201, 1e-4)
    assert run_now(assessor, Study.objects.get()).probability == pytest.approx(1.99999e-5, rel=1e-9)


def test_gates_are_named_after_their_steps():
    vote = alternatives([task_step(1)], [task_step(2)], [task_step(3)], needed=2, name="Measure level")
    document = tree_of_scenario([vote, alternatives([event(), task_step(1)], [event("Leak")])], NAMES, NAMES)
    assert {node.name: (node.kind, node.description) for node in document.nodes if node.is_gate} == {
        "mission": ("or", "The mission fails"),
        "Measure_level": ("atleast", "Measure level: at least 2 of 3 paths fail"),
        "step_2": ("and", "Step 2: every path fails"),
        "path_2a": ("or", "Path 2a fails"),
    }


def nested(levels):
    return [alternatives(nested(levels - 1), [event()])] if levels else [event()]


@pytest.mark.parametrize(
    ("steps", "places"),
    [
        ([], ["steps"]),
        ("close", ["steps"]),
        ([task_step(1)] * (MOST_STEPS + 1), ["steps"]),
        ([7, {"kind": "gate"}, {}], ["steps.0", "steps.1.kind", "steps.2.kind"]),
        ([task_step(9), task_step(1, host=9), task_step(None)], ["steps.0.task", "steps.1.host", "steps.2.task"]),
        ([task_step(1, probability=0.1)], ["steps.0.probability"]),
        ([event("", None), event(probability=2)], ["steps.0.name", "steps.0.probability", "steps.1.probability"]),
        ([event(), event("jam")], ["steps.1.name"]),
        ([alternatives([event()], [event(probability=0.2)])], ["steps.0.paths.1.0.probability"]),
        ([alternatives([event()], [])], ["steps.0.paths.1"]),
        ([alternatives([event()], event())], ["steps.0.paths.1"]),
        ([alternatives([event()])], ["steps.0.paths"]),
        ([alternatives([event()], [event()], needed=0)], ["steps.0.needed"]),
        ([alternatives([event()], [event()], needed=3)], ["steps.0.needed"]),
        (nested(DEEPEST + 1), ["steps.0" + ".paths.0.0" * DEEPEST + ".paths"]),
    ],
)
def test_faults_are_refused_by_path(steps, places):
    with pytest.raises(InvalidInputError) as refusal:
        tree_of_scenario(steps, NAMES, NAMES)
    assert list(refusal.value.errors) == places


def test_the_api_refuses_and_stores_nothing(api, make_user, outsider, assessor, project, task):
    body = {"project": project.pk, "name": "Close", "steps": [task_step(task.pk)]}
    assert api_for(outsider).post("trees/from-scenario/", body).status_code == 404
    assert api_for(make_user("viewer", project, "viewer")).post("trees/from-scenario/", body).status_code == 403
    assert list(api.post("trees/from-scenario/", body | {"mission_time": 0}).json()) == ["mission_time"]
    archiving.archive(actor=assessor, record=task)
    assert list(api.post("trees/from-scenario/", body).json()["steps"]) == ["0.task"]
    assert not Study.objects.exists()


def as_posted(steps, path="steps"):
    posted = {}
    for index, step in enumerate(steps):
        posted |= {f"{path}.{index}.{key}": str(len(v) if key == "paths" else v) for key, v in step.items()}
        for number, chain in enumerate(step.get("paths", ())):
            posted |= as_posted(chain, f"{path}.{index}.paths.{number}")
    return posted


def outline(steps):
    return [[outline(path) for path in step["paths"]] if "paths" in step else step.get("name") for step in steps]


@pytest.mark.parametrize(
    ("action", "expected"),
    [
        ("down steps.0", [[["b", "c"], ["d"]], "a"]),
        ("up steps.0", ["a", [["b", "c"], ["d"]]]),
        ("up steps.1.paths.0.1", ["a", [["c", "b"], ["d"]]]),
        ("remove steps.1", ["a"]),
        ("task steps.1.paths.1", ["a", [["b", "c"], ["d", None]]]),
        ("add-path steps.0", [[["a"], []], [["b", "c"], ["d"]]]),
        ("add-path steps.1", ["a", [["b", "c"], ["d"], []]]),
        ("remove-path steps.1.paths.1", ["a", "b", "c"]),
        ("remove steps.9", ["a", [["b", "c"], ["d"]]]),
    ],
)
def test_the_buttons_rearrange_the_draft(action, expected):
    draft = Draft(as_posted([event("a"), alternatives([event("b"), event("c")], [event("d")])]))
    draft.apply(action)
    assert outline(draft.steps) == expected


def test_the_page_shows_every_fault_and_keeps_the_input(pages, assessor, project, task):
    host = components.create_component(actor=assessor, project=project, name="PLC", kind="fixed", probability=0.1)
    archiving.archive(actor=assessor, record=host)
    steps = [task_step(task.pk, host=host.pk), alternatives([event("<b>Jam</b>", "often")], [])]
    page = pages.post(f"/projects/{project.pk}/trees/scenario/", as_posted(steps) | {"action": "create"}).text
    for place in ("steps.0.host", "steps.1.paths.0.0.probability", "steps.1.paths.1"):
        assert f'id="{place}-errors"' in page
    for kept in ('value="&lt;b&gt;Jam&lt;/b&gt;"', 'value="often"', f'value="{host.pk}" selected>(no longer'):
        assert kept in page
    assert 'id="id_name_error"' in page


@pytest.mark.parametrize("steps", [nested(DEEPEST), [event(f"e{number}") for number in range(MOST_STEPS)]])
def test_the_page_takes_the_largest_scenarios(pages, project, steps):
    path, posted = f"/projects/{project.pk}/trees/scenario/", as_posted(steps) | {"name": "Close"}
    assert ("at most 200 steps" in pages.post(path, posted | {"action": "event steps"}).text) == (len(steps) > 1)
    assert pages.post(path, posted | {"action": "create"}).url == Study.objects.get().get_absolute_url()
