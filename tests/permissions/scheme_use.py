"""The routes of a project's scheme."""

from assessments.services.schemes import published_schemes
from tests.permissions.table import MANAGER, VIEWER, Case


def records(people, known, secret):
    return {"other_scheme": published_schemes().get(name="illustration-appendix-b")}


CHOICE = {"scheme": "{other_scheme}"}

CASES = [
    Case("GET", "/projects/{project}/scheme/", VIEWER),
    Case("POST", "/projects/{project}/scheme/", MANAGER, CHOICE),
    Case("GET", "/api/v1/projects/{project}/scheme/", VIEWER),
    Case("PUT", "/api/v1/projects/{project}/scheme/", MANAGER, CHOICE),
    Case("GET", "/api/v1/projects/{project}/scheme/preview/", VIEWER),
]
MIXED_CASES = []
