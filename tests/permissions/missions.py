"""The routes of trees, runs and components."""

import json

from faulttree.services import components, runs, studies
from tests.permissions.table import ASSESSOR, MANAGER, SIGNED_IN, VIEWER, Case, page, record
from tests.trees.building import add_tree, fixed, gate, run_now
from topaas.accounts.services import archiving

NODES = [gate("top", "or", "a"), fixed("a", 0.1)]
CHANGED = {"nodes": [gate("top", "or", "a"), fixed("a", 0.3)]}
COMPONENT = {"name": "New", "kind": "fixed", "probability": "0.1"}
SHEET = b"name,kind,inputs,probability\ntop,or,a,\na,fixed,,0.1\n"
STEP = {"kind": "event", "name": "Jam", "probability": "0.1"}


def records(people, known, secret):
    owner, project, module = people["owner"], known["project"], known["module"]
    tree = add_tree(owner, project, NODES, secret)
    studies.update_study(actor=owner, study=tree, content={"nodes": NODES, "error_factor": 3})
    parts = [
        components.create_component(actor=owner, project=project, name=f"{secret} {n}", kind="fixed", probability=0.1)
        for n in range(3)
    ]
    return {
        "tree": tree,
        "run": run_now(owner, tree),
        "queued": runs.start_run(actor=owner, study=tree),
        "archived_tree": archiving.archive(actor=owner, record=add_tree(owner, project, NODES, f"{secret} 2")),
        "own_tree": add_tree(people["outsider"], known["own_project"], NODES),
        "component": parts[0],
        "archived_component": archiving.archive(actor=owner, record=parts[1]),
        "dependency": components.add_dependency(actor=owner, module=module, role="host", component_id=parts[2].pk),
    }


def reading(prefix, *paths):
    return [Case("GET", prefix + path, VIEWER) for path in paths]


def draft(path, body, **options):
    return Case("POST", path, ASSESSOR, body, stores_nothing=True, **options)


FILES = [f"{what}.{extension}" for what in ("export", "software-events") for extension in ("xml", "csv", "xlsx")]

CASES = [
    *record("trees", "tree", "archived_tree", ASSESSOR, {"project": "{project}", "name": "New", **CHANGED}, "models"),
    *record("components", "component", "archived_component", ASSESSOR, {"project": "{project}", **COMPONENT}),
    *(Case("GET", path, SIGNED_IN) for path in ("/missions/", "/api/v1/runs/", "/api/v1/dependencies/")),
    *(
        case
        for prefix, trees in (("", "/models"), ("/api/v1", "/api/v1/trees"))
        for case in (
            *reading(f"{trees}/{{tree}}/", "versions/", "versions/1/", "compare/", "runs/", "diagram.svg"),
            *reading(prefix, "/runs/{run}/", "/projects/{project}/software-events/"),
            Case("POST", f"{prefix}/runs/{{queued}}/cancel/", ASSESSOR),
            Case("GET", f"{prefix}/trees/{{tree}}/mapping/", ASSESSOR),
        )
    ),
    *reading("", "/models/{tree}/export/", "/models/{tree}/diagram/?run={run}", "/projects/{project}/components/"),
    *reading("/api/v1/trees/{tree}/", "software-events/", *FILES),
    *reading("/api/v1/projects/{project}/", *FILES[3:]),
    *reading("/api/v1/", "assessments/{submitted}/impact/", "dependencies/{dependency}/"),
    # Making and changing a tree
    *page("/projects/{project}/models/new/", ASSESSOR, {"name": "New", "kind": "tree"}),
    *page(
        "/projects/{project}/trees/scenario/",
        ASSESSOR,
        {"action": "create", "name": "New", **{f"steps.0.{key}": value for key, value in STEP.items()}},
    ),
    *page("/models/{tree}/details/", ASSESSOR, {"name": "New"}),
    *page("/models/{tree}/versions/1/restore/", ASSESSOR, {}),
    *page("/models/{tree}/runs/new/", ASSESSOR, {}),
    Case("GET", "/projects/{project}/trees/import/", ASSESSOR),
    draft("/projects/{project}/trees/import/", {"files": SHEET}),
    draft("/trees/{tree}/mapping/", {}),
    Case("GET", "/models/{tree}/edit/", ASSESSOR),
    draft("/models/{tree}/edit/check/", {"content": CHANGED}, as_json=True),
    draft("/models/{tree}/edit/merge/", {"content": CHANGED, "version": 1, "onto": 2}, as_json=True),
    draft("/models/{tree}/diagram/preview/", {"content": json.dumps(CHANGED).replace("{", "{{").replace("}", "}}")}),
    Case("POST", "/models/{tree}/edit/save/", ASSESSOR, {"content": CHANGED, "edition": 2, "version": 2}, as_json=True),
    draft("/api/v1/trees/check/", {"project": "{project}", **CHANGED}),
    *(
        Case("POST", f"/api/v1/{path}", ASSESSOR, body)
        for path, body in [
            ("trees/from-scenario/", {"project": "{project}", "name": "New", "steps": [STEP]}),
            ("trees/import/", {"project": "{project}", "name": "New", "files": SHEET}),
            ("trees/{tree}/insert-task/", {"gate": "top", "task": "{task}"}),
            ("trees/{tree}/versions/1/restore/", {}),
            ("trees/{tree}/runs/", {}),
            ("dependencies/", {"module": "{module}", "role": "host", "component": "{component}"}),
        ]
    ),
    draft("/api/v1/trees/{tree}/mapping/", {"mapping": {}, "preview": True}),
    # Components
    *page("/projects/{project}/components/new/", ASSESSOR, COMPONENT),
    *page("/components/{component}/edit/", ASSESSOR, COMPONENT),
    *page("/modules/{module}/hosts/new/", ASSESSOR, {"relies_on": "component_id:{component}"}),
    *page("/modules/{module}/libraries/new/", ASSESSOR, {"relies_on": "component_id:{component}"}),
    Case("POST", "/dependencies/{dependency}/remove/", ASSESSOR),
    Case("DELETE", "/api/v1/dependencies/{dependency}/", ASSESSOR),
]

MIXED_CASES = [
    Case("PATCH", "/api/v1/trees/{own_tree}/", MANAGER, {"project": "{project}"}),
    Case("POST", "/api/v1/trees/{own_tree}/insert-task/", MANAGER, {"gate": "top", "task": "{task}"}),
    Case(
        "POST",
        "/api/v1/trees/{own_tree}/insert-task/",
        MANAGER,
        {"gate": "top", "task": "{own_task}", "host": "{component}"},
    ),
    Case("POST", "/api/v1/dependencies/", MANAGER, {"module": "{own_module}", "role": "library", "task": "{task}"}),
    Case(
        "POST", "/api/v1/dependencies/", MANAGER, {"module": "{own_module}", "role": "host", "component": "{component}"}
    ),
    Case("POST", "/api/v1/trees/import/", MANAGER, {"project": "{own_project}", "tree": "{tree}", "files": SHEET}),
    *(
        Case("GET", f"{path}?run={{run}}", MANAGER)
        for path in ("/models/{own_tree}/diagram/", "/models/{own_tree}/export/", "/api/v1/trees/{own_tree}/export.csv")
    ),
]
