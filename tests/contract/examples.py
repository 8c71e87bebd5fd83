"""For each operation, one request that succeeds on the records of `EveryKind`."""

import re
from dataclasses import dataclass

from assessments.method.scheme_writing import write_scheme
from assessments.services import schemes
from faulttree.kinds import all_kinds
from tests.every_kind import COMPONENTS, FAILURES
from tests.permissions.imports import SHEET as ASSESSMENT_SHEET
from tests.permissions.kinds import file_of
from tests.permissions.library import SHEET as COMPONENT_SHEET
from tests.permissions.missions import SHEET as TREE_SHEET
from tests.permissions.schemes import FACTOR, TEXT
from tests.schemes.building import SMALL

PREFIX = "/api/v1/"
KINDS = {kind.collection: code for code, kind in all_kinds().items()}
RECORDS = {
    **KINDS,
    "assessments": "draft",
    "attachments": "attachment",
    "components": "hidden_component",
    "dependencies": "dependency",
    "failure-records": "failure_record",
    "modules": "module",
    "observations": "observation",
    "projects": "project",
    "runs": "tree_run",
    "scheme-drafts": "scheme_draft",
    "schemes": "scheme",
    "tasks": "task",
    "tokens": "read_only_token",
    "users": "viewer",
}
"""The record that `{id}` names, by collection."""
OTHER_RECORDS = {
    r"assessments/{id}/(approve|return|recall|impact)/": "submitted",
    r"assessments/{id}/(withdraw|revise|dossier|review).*": "approved",
    r"components/{id}/restore/": "archived_component",
    r"projects/{project_id}/members/{id}/": "member",
    r"runs/{id}/cancel/": "queued_run",
    r"runs/{id}/plan.*": "maintenance_run",
}


@dataclass
class Example:
    record: object
    """Whose ETag a change takes."""
    path: dict
    query: dict
    body: dict | None

    @property
    def headers(self):
        return {"If-Match": f'"{self.record.edition}"'} if self.record else {}


def example_for(method, path, records):
    route = path.removeprefix(PREFIX)
    record = _record_in(route, records)
    values = {"id": record and record.pk, "project_id": records.project.pk, **_first(_PATH_VALUES, route, {})}
    return Example(
        schemes.choice_of(record) if route == "projects/{id}/scheme/" else record,
        path={name: values[name] for name in re.findall(r"{(\w+)}", route)},
        query=_first(_queries(records), route, {}) if method == "GET" else {},
        body=_first(_bodies(records), route, {}) if method in ("POST", "PUT", "PATCH") else None,
    )


def _first(by_pattern, route, default):
    return next((value for pattern, value in by_pattern.items() if re.fullmatch(pattern, route)), default)


def _record_in(route, records):
    if "{id}" not in route:
        return None
    collection = route.partition("/")[0]
    state = "archived_" if route == collection + "/{id}/restore/" else ""
    record = getattr(records, _first(OTHER_RECORDS, route, state + RECORDS[collection]))
    record.refresh_from_db()
    return record


_PATH_VALUES = {
    r".*/versions/.*": {"number": 1},
    r"scheme-drafts/.*": {"number": 3, "option": 3, "row": 1, "column": 2},
    r"calibration/plots/.*": {"name": "spread", "extension": "svg"},
    r"components/{id}/plots/.*": {"name": "hazard", "extension": "svg"},
    r"projects/{id}/components/.*": {"what": "export", "extension": "csv"},
    r"projects/{id}/redundancy.*": {"extension": "xlsx"},
}


def _queries(records):
    return {
        r"assessments/{id}/compare/": {"against": records.approved.pk},
        r"calibration/plots/.*": {"factor": 4},
        r"components/{id}/lifetime/": {"start": 100, "end": 1000},
        r"components/{id}/test-interval/": {"target": 0.05},
        r"projects/{id}/as-of/": {"date": "2999-01-01"},
        r"projects/{id}/redundancy.*": {
            "initiator_probability": 0.05,
            "damage": 50_000,
            "unit_probability": 0.2,
            "unit_cost": 100,
        },
        r"runs/{id}/plan.*": {"kpi": "Drain", "budget": 1e5},
    }


def _bodies(records):
    project, module, task = records.project.pk, records.module.pk, records.task.pk
    new, one = {"project": project, "name": "New"}, "/({id}/)?"
    models = {}
    for collection, kind in KINDS.items():
        content = records.contents()[kind]
        models[collection + one] = new | content
        models[f"{collection}/check/"] = {"project": project} | content
        models[f"{collection}/import/"] = new | {"files": [TREE_SHEET if kind == "tree" else file_of(kind)]}
    return models | {
        f"projects{one}": {"name": "New"},
        f"modules{one}": new,
        f"tasks{one}": {"module": module, "name": "New"},
        f"assessments{one}": {"task": task, "answers": {"4": {"option": 2, "evidence": "Audit"}, "5": 5}},
        f"observations{one}": {"task": task, "kind": "field", "demands": 200, "failures": 1, "source": "New"},
        f"components{one}": new | {"kind": "hidden", **COMPONENTS["hidden"]},
        f"failure-records{one}": {"component": records.hidden_component.pk, **FAILURES},
        r"assessments/{id}/(withdraw|return)/": {"comment": "Because"},
        r"attachments/": {"assessment": records.draft.pk, "factor": 5, "file": b"new"},
        r"calibration/refit/": {"scheme": records.builtin_scheme.pk},
        r"dependencies/": {"module": module, "role": "host", "component": records.hidden_component.pk},
        r"projects/{id}/components/import/": {"file": COMPONENT_SHEET},
        r"projects/{id}/import/": {"file": ASSESSMENT_SHEET},
        r"projects/{id}/scheme/": {"scheme": records.scheme.pk},
        r"projects/{project_id}/members/": {"username": "admin", "role": "viewer"},
        r"scheme-drafts/": {"based_on": records.scheme.pk},
        r"scheme-drafts/import/": {"file": write_scheme(SMALL).encode()},
        r"scheme-drafts/{id}/": {"name": "new"},
        r"scheme-drafts/{id}/factors/({number}/)?": FACTOR,
        r"scheme-drafts/{id}/factors/{number}/options/": {"label": TEXT, "score": "-1"},
        r"scheme-drafts/{id}/matrices/": {"kind": "add", "row_factor": 1, "column_factor": 3, "reason": TEXT},
        r"scheme-drafts/{id}/matrices/.+": {"reason": TEXT},
        r"score/": {"answers": {"4": 4}},
        r"tokens/": {"name": "New"},
        r"trees/from-scenario/": new | {"steps": [{"kind": "event", "name": "Jam", "probability": 0.1}]},
        r"trees/{id}/insert-task/": {"gate": "top", "task": records.library_task.pk},
        r"trees/{id}/mapping/": {"mapping": {"Jam": {"component": records.hidden_component.pk}}},
        r"users/": {"username": "new"},
        r"users/{id}/": {"full_name": "New"},
    }
