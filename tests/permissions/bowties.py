"""The routes of bowties and of the redundancy question."""

from faulttree.services import studies
from tests.bowties.building import bowtie, number
from tests.permissions.missions import draft, reading
from tests.permissions.table import ASSESSOR, Case, record
from topaas.accounts.services import archiving

CHANGED = bowtie([number("a", 0.3)])
QUESTION = "?initiator_probability=0.05&damage=50000&unit_probability=0.2&unit_cost=100"


def records(people, known, secret):
    owner, content = people["owner"], bowtie([number("a", 0.1)])
    live, archived = (
        studies.create_study(actor=owner, project=known["project"], kind="bowtie", name=name, content=content)
        for name in (f"{secret} bowtie", f"{secret} old bowtie")
    )
    studies.update_study(actor=owner, study=live, content=content | {"error_factor": 3})
    return {"bowtie": live, "archived_bowtie": archiving.archive(actor=owner, record=archived)}


CASES = [
    *record(
        "bowties", "bowtie", "archived_bowtie", ASSESSOR, {"project": "{project}", "name": "New", **CHANGED}, "models"
    ),
    *reading("/api/v1/bowties/{bowtie}/", "versions/", "versions/1/", "compare/", "runs/", "diagram.svg"),
    *(Case("POST", f"/api/v1/bowties/{{bowtie}}/{path}", ASSESSOR, {}) for path in ("versions/1/restore/", "runs/")),
    draft("/api/v1/bowties/check/", {"project": "{project}", **CHANGED}),
    Case("GET", "/models/{bowtie}/edit/", ASSESSOR),
    *reading("/projects/{project}/redundancy", f"/{QUESTION}", f".xlsx{QUESTION}"),
    *reading("/api/v1/projects/{project}/redundancy", f"/{QUESTION}", f".xlsx{QUESTION}"),
]
MIXED_CASES = []
