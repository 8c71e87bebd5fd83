"""The routes of observations and exports."""

from assessments.services import observations
from tests.permissions.table import ASSESSOR, MANAGER, SIGNED_IN, VIEWER, Case, page, record
from topaas.accounts.services import archiving

COUNT = {"kind": "field", "demands": "200", "failures": "1", "source": "New"}
FILES = [f"/api/v1/exports/{name}" for name in ("assessments.csv", "observations.csv", "assessments.xlsx")]


def records(people, known, secret):
    def observe(actor, task, source):
        return observations.add_observation(actor=actor, task=task, kind="field", demands=9, failures=0, source=source)

    owner = people["owner"]
    return {
        "observation": observe(owner, known["task"], secret),
        "archived_observation": archiving.archive(actor=owner, record=observe(owner, known["task"], secret)),
        "own_observation": observe(people["outsider"], known["own_task"], "Own"),
    }


CASES = [
    *record("observations", "observation", "archived_observation", ASSESSOR, {"task": "{task}", **COUNT}),
    *page("/tasks/{task}/observations/new/", ASSESSOR, COUNT),
    *page("/observations/{observation}/edit/", ASSESSOR, COUNT),
    Case("GET", "/api/v1/tasks/{task}/findings/", VIEWER),
    *(Case("GET", path, SIGNED_IN) for path in ("/export/", "/export/?table=long&format=standard", *FILES)),
    *(Case("GET", path + "?project={project}", VIEWER) for path in ("/export/", *FILES)),
]

MIXED_CASES = [Case("PATCH", "/api/v1/observations/{own_observation}/", MANAGER, {"task": "{task}"})]
