import random
from io import BytesIO

import pytest
from openpyxl import load_workbook

from faulttree.engine import Component
from faulttree.studies.figures import ComponentFigure, Figures
from faulttree.studies.redundancy import answer, read_question
from tests.bowties.building import NOTHING, task_figure
from tests.trees.building import add_task
from topaas.accounts.services import projects
from topaas.audit.models import LogEntry
from topaas.errors import InvalidInputError

ALARMS = {"initiator_probability": 0.05, "damage": 50_000, "unit_cost": 100, "unit_probability": 0.2}


def ask(figures=NOTHING, **changes):
    return answer(read_question(ALARMS | changes), figures)


def test_the_burglar_alarms():
    assert [row.total for row in ask().rows[:5]] == pytest.approx([2500, 600, 300, 320, 404])
    assert ask().optimum.units == 2
    certain = ask(initiator_probability=1).optimum
    assert (certain.units, certain.total) == (4, pytest.approx(480))


def test_the_optimum_is_the_least_of_all_totals():
    rng = random.Random(1)
    for _case in range(60):
        p, beta, damage = rng.choice([0, 0.01, 0.5, 0.99, 1]), rng.choice([0, 0.1, 1]), 10 ** rng.uniform(0, 9)
        found = ask(initiator_probability=None, initiator_frequency=3, unit_probability=p, beta=beta, damage=damage)
        own = (p - beta * p) / (1 - beta * p) if beta * p < 1 else 0
        totals = [100 * n + 3 * damage * (beta * p + (1 - beta * p) * own**n) for n in range(3000)]
        assert (found.optimum.units, found.optimum.total) == (totals.index(min(totals)), pytest.approx(min(totals)))


def test_copies_of_a_task_buy_only_their_own_hosts():
    parts = {pk: ComponentFigure(name=f"C{pk}", failure=Component("fixed", probability=pk / 10)) for pk in (1, 2)}
    tasks = {1: task_figure(0.01, hosts=(1, 2), libraries=(2,)), 2: task_figure(0.02, hosts=(2,)), 3: task_figure(0.01)}
    figures = Figures(floor=1e-5, tasks=tasks, components=parts)
    # The library's host serves all copies.
    assert ask(figures, unit_probability=None, task=1).row(3).all_fail == pytest.approx(
        1 - 0.99 * 0.98 * 0.8 * (1 - 0.1**3)
    )
    bare = ask(figures, unit_probability=None, task=3, damage=1e15)
    assert (bare.optimum.units, bare.row(9).all_fail) == (1, pytest.approx(0.01))
    assert "A second copy therefore buys nothing" in bare.notes[0]
    assert ask(figures, unit_probability=None, component=2).row(3).all_fail == pytest.approx(0.008)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"initiator_probability": 2}, "initiator_probability"),
        ({"initiator_frequency": 2}, "initiator_probability"),
        ({"damage": "50.000"}, "damage"),
        ({"unit_cost": 0}, "unit_cost"),
        ({"beta": -1}, "beta"),
        ({"bta": 0.1}, "bta"),
        ({"task": 1}, "unit_probability"),
        ({"unit_probability": None, "component": 1}, "component"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    with pytest.raises(InvalidInputError) as refusal:
        ask(**changes)
    assert list(refusal.value.errors) == [field]


def test_page_api_and_logged_download(pages, api, project):
    path = f"/projects/{project.pk}/redundancy"
    query = "&".join(f"{key}={value}" for key, value in ALARMS.items())
    entries = LogEntry.objects.count()
    assert 'data-figure="units">2<' in pages.get(f"{path}/?{query}").text
    assert api.get(f"/api/v1{path}/?{query}").json()["optimum"]["total"] == pytest.approx(300)
    assert 'value="many"' in pages.get(f"{path}/?{query}&beta=many").text
    assert pages.get(f"{path}.svg?{query}&beta=many").status_code == 400
    assert LogEntry.objects.count() == entries
    sheet = load_workbook(BytesIO(b"".join(pages.get(f"{path}.xlsx?{query}").streaming_content))).active
    assert [cell.value for cell in sheet[4]] == pytest.approx([2, 0.04, 200, 100, 300, 1])
    assert b"".join(api.get(f"/api/v1{path}.png?{query}").streaming_content).startswith(b"\x89PNG")
    assert LogEntry.objects.filter(action="export.redundancy").count() == 2


def test_a_task_must_be_the_projects_and_its_flags_show(pages, project, assessor, outsider):
    task = add_task(assessor, project, "PLC", "Trip")
    other = add_task(outsider, projects.create_project(actor=outsider, name="Other"), "Secret", "Secret")
    path = f"/projects/{project.pk}/redundancy/?initiator_frequency=2&damage=1000&unit_cost=1&task="
    assert "Counts as 1: no approved assessment" in pages.get(f"{path}{task.pk}").text
    refused = pages.get(f"{path}{other.pk}").text
    assert ("has no task with the id" in refused, "Secret" in refused) == (True, False)
