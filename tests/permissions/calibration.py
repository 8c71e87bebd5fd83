"""The routes of the calibration pages."""

from assessments.services import schemes
from tests.permissions.table import ADMIN, SIGNED_IN, VIEWER, Case, page


def records(people, known, secret):
    return {"calibrated_scheme": schemes.published_schemes().first()}


PATHS = ["?", "factors/?", "plots/spread.svg?factor=4&"]
REFIT = {"scheme": "{calibrated_scheme}"}

CASES = [
    *(
        Case("GET", f"{prefix}/calibration/{path}{query}", needs)
        for prefix in ("", "/api/v1")
        for path in PATHS
        for query, needs in (("", SIGNED_IN), ("project={project}", VIEWER))
    ),
    *page("/calibration/refit/", ADMIN, REFIT),
    Case("POST", "/api/v1/calibration/refit/", ADMIN, REFIT),
]

MIXED_CASES = []
