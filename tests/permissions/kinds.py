"""The routes that every kind of model has."""

import json

from faulttree.kinds import all_kinds
from faulttree.services import portable, studies
from tests.maintenance.station import station
from tests.permissions.missions import draft, reading
from tests.permissions.table import ASSESSOR, MANAGER, VIEWER, Case, record
from tests.trees.building import fixed, gate
from topaas.accounts.services import archiving

CONTENTS = {
    "tree": {"nodes": [gate("top", "or", "a"), fixed("a", 0.1)]},
    "block_diagram": {"nodes": [gate("all", "series", "a"), fixed("a", 0.1)]},
    "bowtie": {"central_event": "Leak", "causes": [fixed("a", 0.1)]},
    "maintenance": station(),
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
    owner, found = people["owner"], {}
    for kind, content in CONTENTS.items():
        live, old = (
            studies.create_study(
                actor=owner, project=known["project"], kind=kind, name=f"{secret} {kind} {n}", content=content
            )
            for n in range(2)
        )
        found[f"filed_{kind}"] = studies.update_study(actor=owner, study=live, content=content | {"error_factor": 3})
        found[f"old_{kind}"] = archiving.archive(actor=owner, record=old)
    return found


def like_those_of_trees(kind, base):
    one, body = f"{base}{{filed_{kind}}}/", {"project": "{project}", **CONTENTS[kind]}
    every_record = record(
        all_kinds()[kind].collection, f"filed_{kind}", f"old_{kind}", ASSESSOR, body | {"name": "New"}
    )
    return [
        *(case for case in every_record if case.path.startswith(base)),
        *reading(one, "versions/", "versions/1/", "compare/", "runs/", "diagram.svg"),
        *(Case("POST", one + path, ASSESSOR, {}) for path in ("versions/1/restore/", "runs/")),
        draft(f"{base}check/", body),
        Case("GET", f"/models/{{filed_{kind}}}/edit/", ASSESSOR),
    ]


def file_of(kind):
    return json.dumps({"format": 1, "kind": kind, "name": "New", "content": CONTENTS[kind]}).encode()


CASES = [
    *(case for code, base in OTHER_KINDS.items() for case in like_those_of_trees(code, base)),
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
