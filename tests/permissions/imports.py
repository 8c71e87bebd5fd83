"""The routes of the import from a spreadsheet."""

from tests.permissions.table import ASSESSOR, VIEWER, Case

SHEET = b"module,task,f4\nImported,Close,4\n"

CASES = [
    Case("GET", "/projects/{project}/import/", ASSESSOR),
    Case("POST", "/projects/{project}/import/", ASSESSOR, {"file": SHEET}, stores_nothing=True),
    Case("POST", "/api/v1/projects/{project}/import/", ASSESSOR, {"file": SHEET}),
    *(
        Case("GET", f"{prefix}/projects/{{project}}/import/{file}", VIEWER)
        for prefix in ("", "/api/v1")
        for file in ("template.xlsx", "assessments.csv", "observations.csv")
    ),
]

MIXED_CASES = []
