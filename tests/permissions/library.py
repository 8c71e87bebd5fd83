"""The routes of the component library, beyond a component's own."""

from faulttree.services import components, failure_records
from tests.permissions.table import ASSESSOR, SIGNED_IN, VIEWER, Case, page
from topaas.accounts.services import archiving

HIDDEN = {"kind": "hidden", "mtbf": 1e5, "repair_time": 1, "test_interval": 100, "test_duration": 1}
RECORD = {"source": "New", "units": 1, "period": 1060, "failures": 1, "repair_time": 10, "test_interval": 100}
SHEET = b"name,kind,probability\nImported,fixed,0.1\n"
ONE = "/api/v1/failure-records/{failure_record}/"


def records(people, known, secret):
    owner = people["owner"]
    tested = components.create_component(actor=owner, project=known["project"], name=f"{secret} tested", **HIDDEN)
    kept, gone = (
        failure_records.add_record(actor=owner, component=tested, **RECORD | {"source": secret}) for _ in range(2)
    )
    return {
        "tested": tested,
        "failure_record": kept,
        "archived_failure_record": archiving.archive(actor=owner, record=gone),
    }


CASES = [
    *(
        case
        for prefix in ("", "/api/v1")
        for case in (
            Case("GET", prefix + "/projects/{project}/components/export.csv", VIEWER),
            Case("GET", prefix + "/components/{tested}/lifetime/", VIEWER),
            Case("GET", prefix + "/components/{tested}/test-interval/", VIEWER),
            Case("GET", prefix + "/components/{tested}/plots/hazard.svg", VIEWER),
            Case("POST", prefix + "/components/{tested}/adopt/", ASSESSOR, {"confidence": "0.9", "expected": "1000"}),
            Case("POST", prefix + "/failure-records/{archived_failure_record}/restore/", ASSESSOR),
        )
    ),
    Case("GET", "/projects/{project}/components/import/", ASSESSOR),
    Case("POST", "/projects/{project}/components/import/", ASSESSOR, {"file": SHEET}, stores_nothing=True),
    Case("POST", "/api/v1/projects/{project}/components/import/", ASSESSOR, {"file": SHEET}),
    Case("GET", "/components/{tested}/records/", VIEWER),
    *page("/components/{tested}/records/new/", ASSESSOR, RECORD),
    *page("/failure-records/{failure_record}/edit/", ASSESSOR, RECORD),
    Case("POST", "/failure-records/{failure_record}/archive/", ASSESSOR),
    Case("GET", "/api/v1/components/{tested}/estimate/", VIEWER),
    Case("GET", "/api/v1/failure-records/", SIGNED_IN),
    Case("POST", "/api/v1/failure-records/", ASSESSOR, {"component": "{tested}", **RECORD}),
    Case("GET", ONE, VIEWER),
    *(Case(method, ONE, ASSESSOR, {"component": "{tested}", **RECORD}) for method in ("PUT", "PATCH")),
    Case("DELETE", ONE, ASSESSOR),
]

MIXED_CASES = []
