"""Search finds the same whether a word is rare or common, although it then asks the database differently."""

from unittest import mock

import pytest

from assessments.services import drafts, software
from topaas.web import words


@pytest.fixture
def tasks(assessor, project):
    for module_name, names in {"Gate drive": ["Open", "Stop pump"], "Pump 100%": ["Start"], "Pump_2": ["Open"]}.items():
        module = software.create_module(actor=assessor, project=project, name=module_name)
        for name in names:
            drafts.start_assessment(actor=assessor, task=software.create_task(actor=assessor, module=module, name=name))


@pytest.mark.parametrize("few", [0, 1, 2, 200])
def test_every_word_is_in_the_task_or_its_module(api, pages, tasks, few):
    expected = {
        "PUMP": ["Stop pump", "Start", "Open"],
        "pump open": ["Open"],
        "gate pump": ["Stop pump"],
        "%": ["Start"],
        "p_": ["Open"],
        "winch": [],
    }
    name_of = {task["id"]: task["name"] for task in api.get("tasks/").json()["results"]}
    with mock.patch.object(words, "FEW", few):
        for query, names in expected.items():
            found = api.get("assessments/", {"search": query}).json()["results"]
            assert [name_of[row["task"]] for row in found] == names, query
            groups = dict(pages.get("/search/", {"q": query}).context["groups"])
            assert [task.name for task in groups.get("Tasks", [])] == sorted(names), query
