"""The API routes of event trees. Their pages are those of every model."""

from faulttree.models import StudyKind
from faulttree.services import studies
from tests.event_trees.building import two_barriers
from tests.permissions.missions import draft, reading
from tests.permissions.table import ASSESSOR, Case, record
from tests.trees.building import fixed
from topaas.accounts.services import archiving

CONTENT, CHANGED = (two_barriers(fixed("A", 0.1), fixed("B", probability)) for probability in (0.2, 0.3))
ONE = "/api/v1/event-trees/{event_tree}/"


def records(people, known, secret):
    owner = people["owner"]
    tree, archived = (
        studies.create_study(
            actor=owner, project=known["project"], kind=StudyKind.EVENT_TREE, name=f"{secret} E{n}", content=CONTENT
        )
        for n in range(2)
    )
    studies.update_study(actor=owner, study=tree, content=CONTENT | {"error_factor": 3})
    return {"event_tree": tree, "archived_event_tree": archiving.archive(actor=owner, record=archived)}


NEW = {"project": "{project}", "name": "New", **CHANGED}
CASES = [
    *record("event-trees", "event_tree", "archived_event_tree", ASSESSOR, NEW, "models"),
    *reading(ONE, "versions/", "versions/1/", "compare/", "runs/", "diagram.svg"),
    *(Case("POST", ONE + path, ASSESSOR, {}) for path in ("versions/1/restore/", "runs/")),
    draft("/api/v1/event-trees/check/", {"project": "{project}", **CHANGED}),
]
MIXED_CASES = []
