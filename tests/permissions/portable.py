"""The files of every kind of model."""

import json

from faulttree.kinds import all_kinds
from faulttree.services import portable, studies
from tests.permissions.table import ASSESSOR, MANAGER, VIEWER, Case
from tests.trees.building import fixed, gate

CONTENTS = {
    "tree": {"nodes": [gate("top", "or", "a"), fixed("a", 0.1)]},
    "block_diagram": {"nodes": [gate("all", "series", "a"), fixed("a", 0.1)]},
    "bowtie": {"central_event": "Leak", "causes": [fixed("a", 0.1)]},
    "event_tree": {
        "probability": 0.5,
        "questions": [fixed("a", 0.1)],
        "sequences": [{"name": state, "path": {"a": state}, "outcome": state} for state in ("success", "failure")],
        "outcomes": [{"name": "success"}, {"name": "failure", "damage": 1}],
    },
}
FILES = [f"{what}.{extension}" for what in ("export", "software-events") for extension in ("xml", "csv", "xlsx")]
OTHER_KINDS = {code: f"/api/v1/{kind.collection}/" for code, kind in all_kinds().items() if code != "tree"}


def records(people, known, secret):
    return {
        f"filed_{kind}": studies.create_study(
            actor=people["owner"], project=known["project"], kind=kind, name=f"{secret} filed {kind}", content=content
        )
        for kind, content in CONTENTS.items()
    }


def file_of(kind):
    return json.dumps({"format": 1, "kind": kind, "name": "New", "content": CONTENTS[kind]}).encode()


CASES = [
    Case("GET", "/models/{filed_bowtie}/export/?model=json", VIEWER),
    Case("POST", "/projects/{project}/trees/import/", ASSESSOR, {"files": file_of("bowtie")}),
    *(
        Case("GET", f"/api/v1/{kind.collection}/{{filed_{code}}}/model.{extension}", VIEWER)
        for code, kind in all_kinds().items()
        for extension in portable.extensions_of(code)
    ),
    *(
        Case("GET", f"{base}{{filed_{code}}}/{name}", VIEWER)
        for code, base in OTHER_KINDS.items()
        for name in (*FILES, "software-events/")
    ),
    *(
        Case("POST", f"{base}import/", ASSESSOR, {"project": "{project}", "files": file_of(code)})
        for code, base in OTHER_KINDS.items()
    ),
]

MIXED_CASES = [
    Case(
        "POST",
        f"{base}import/",
        MANAGER,
        {"project": "{own_project}", "model": f"{{filed_{code}}}", "files": file_of(code)},
    )
    for code, base in OTHER_KINDS.items()
]
