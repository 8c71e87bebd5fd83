"""Every route, with the least that it takes. Names in braces are ids of records in the test project."""

from typing import NamedTuple

ANYBODY, SIGNED_IN, OWNER, ADMIN = "anybody", "signed in", "owner", "admin"
VIEWER, ASSESSOR, REVIEWER, MANAGER = "viewer", "assessor", "reviewer", "manager"


class Case(NamedTuple):
    method: str
    path: str
    needs: str
    body: dict | None = None
    allowed_status: int | None = None
    """What somebody who is allowed gets, where that is not success."""
    stores_nothing: bool = False
    as_json: bool = False
    """For a page's script."""


def page(path, needs, body):
    """A form: opening it takes as much as sending it."""
    return [Case("GET", path, needs), Case("POST", path, needs, body)]


def record(kind, live, archived, role, body, pages=None):
    pages = pages or kind
    path = f"/api/v1/{kind}/{{{live}}}/"
    return [
        Case("GET", f"/api/v1/{kind}/", SIGNED_IN),
        Case("POST", f"/api/v1/{kind}/", SIGNED_IN if kind == "projects" else role, body),
        Case("GET", path, VIEWER),
        Case("PUT", path, role, body),
        Case("PATCH", path, role, body),
        Case("DELETE", path, role),
        Case("POST", f"/api/v1/{kind}/{{{archived}}}/restore/", role),
        Case("GET", f"/{pages}/{{{live}}}/", VIEWER),
        Case("POST", f"/{pages}/{{{live}}}/archive/", role),
        Case("POST", f"/{pages}/{{{archived}}}/restore/", role),
    ]


NEW_MEMBER = {"username": "newcomer", "role": "viewer"}
MODULE = {"name": "New", "origin": "custom", "external_interface": "True"}
PASSWORDS = {
    "current_password": "a long enough phrase",
    "password": "one more phrase",
    "password_again": "one more phrase",
}
REASON = {"comment": "Because"}

CASES = [
    *record("projects", "project", "archived_project", MANAGER, {"name": "New"}),
    *record("modules", "module", "archived_module", ASSESSOR, {"project": "{project}", "name": "New"}),
    *record("tasks", "task", "archived_task", ASSESSOR, {"module": "{module}", "name": "New"}),
    *record("assessments", "draft", "archived_draft", ASSESSOR, {"task": "{task}", "answers": {"4": 2}}),
    # Before signing in
    Case("GET", "/health/", ANYBODY),
    Case("POST", "/language/", ANYBODY, {"language": "en"}),
    Case("GET", "/sign-in/", ANYBODY),
    Case("POST", "/sign-out/", ANYBODY),
    Case("POST", "/oidc/start/", ANYBODY, allowed_status=404),
    Case("GET", "/oidc/callback/", ANYBODY, allowed_status=404),
    Case("GET", "/password/forgotten/", ANYBODY),
    Case("POST", "/setup/guess/", ANYBODY, {"username": "new", **PASSWORDS}, allowed_status=404),
    Case("POST", "/password/{owner}/guess/", ANYBODY, PASSWORDS, allowed_status=404),
    Case("GET", "/api/v1/schema/", ANYBODY),
    Case("GET", "/api/v1/docs/", ANYBODY),
    # One's own things, and lists that hold only one's own projects
    *(
        Case("GET", path, SIGNED_IN)
        for path in ("/", "/assessments/", "/work/", "/history/", "/search/?q=e", "/resume/", "/attention/review/")
    ),
    *(
        Case("GET", f"/api/v1/{path}", SIGNED_IN)
        for path in ("work/", "attention/", "history/", "attachments/", "tokens/", "users/", "calibration/export.csv")
    ),
    *page("/projects/new/", SIGNED_IN, {"name": "New"}),
    *page("/profile/", SIGNED_IN, {"full_name": "New"}),
    *page("/profile/password/", SIGNED_IN, PASSWORDS),
    *page("/profile/tokens/new/", SIGNED_IN, {"name": "New", "days": "1"}),
    Case("POST", "/api/v1/score/", SIGNED_IN, {"answers": {}}, stores_nothing=True),
    Case("POST", "/api/v1/tokens/", SIGNED_IN, {"name": "New"}),
    Case("POST", "/profile/tokens/{token}/revoke/", OWNER),
    Case("GET", "/api/v1/tokens/{token}/", OWNER),
    Case("DELETE", "/api/v1/tokens/{token}/", OWNER),
    # Accounts
    Case("GET", "/users/", ADMIN),
    *page("/users/new/", ADMIN, {"username": "new"}),
    *page("/users/{newcomer}/", ADMIN, {"is_admin": "on"}),
    *page("/history/verify/", ADMIN, {}),
    Case("POST", "/users/{newcomer}/link/", ADMIN),
    Case("POST", "/users/{newcomer}/unlock/", ADMIN, allowed_status=409),
    Case("POST", "/users/{newcomer}/disconnect/", ADMIN, allowed_status=409),
    Case("POST", "/api/v1/users/", ADMIN, {"username": "new"}),
    Case("GET", "/api/v1/users/{newcomer}/", ADMIN),
    Case("PATCH", "/api/v1/users/{newcomer}/", ADMIN, {"is_admin": True}),
    Case("POST", "/api/v1/users/{newcomer}/password-link/", ADMIN),
    Case("POST", "/api/v1/users/{newcomer}/unlock/", ADMIN, allowed_status=409),
    Case("POST", "/api/v1/users/{newcomer}/disconnect/", ADMIN, allowed_status=409),
    Case("POST", "/api/v1/audit/verify/", ADMIN),
    # A project, in pages and API alike
    *(
        Case("GET", prefix + path, VIEWER)
        for prefix in ("", "/api/v1")
        for path in (
            "/projects/{project}/members/",
            "/projects/{project}/history/",
            "/projects/{project}/as-of/?date=2999-01-01",
            "/projects/{project}/dossier.pdf",
            "/assessments/{approved}/dossier.pdf",
            "/assessments/{draft}/compare/?against={approved}",
        )
    ),
    *(Case("POST", f"{prefix}/projects/{{project}}/members/", MANAGER, NEW_MEMBER) for prefix in ("", "/api/v1")),
    Case("POST", "/projects/{project}/members/{member}/remove/", MANAGER),
    Case("GET", "/api/v1/projects/{project}/members/{member}/", VIEWER),
    Case("DELETE", "/api/v1/projects/{project}/members/{member}/", MANAGER),
    *page("/projects/{project}/edit/", MANAGER, {"name": "New", "floor": "1e-5"}),
    *page("/projects/{project}/modules/new/", ASSESSOR, MODULE),
    *page("/modules/{module}/edit/", ASSESSOR, MODULE),
    *page("/modules/{module}/tasks/new/", ASSESSOR, {"name": "New"}),
    *page("/tasks/{task}/edit/", ASSESSOR, {"name": "New"}),
    # Assessing and reviewing
    Case("POST", "/tasks/{task}/assess/", ASSESSOR),
    *page("/assessments/{draft}/questionnaire/", ASSESSOR, {"option_3": "2"}),
    Case("GET", "/assessments/{draft}/history/", VIEWER),
    Case("GET", "/api/v1/assessments/{draft}/advice/", VIEWER),
    Case("GET", "/api/v1/assessments/{draft}/review/", VIEWER),
    *(
        case
        for path, role in [
            ("/assessments/{draft}/submit/", ASSESSOR),
            ("/assessments/{submitted}/recall/", ASSESSOR),
            ("/assessments/{approved}/revise/", ASSESSOR),
            ("/assessments/{approved}/withdraw/", REVIEWER),
        ]
        for case in (*page(path, role, REASON), Case("POST", f"/api/v1{path}", role, REASON))
    ),
    *page(
        "/assessments/{submitted}/review/",
        REVIEWER,
        {"_decision": "approve", "organisation": "O", "independent": "True"},
    ),
    Case("POST", "/api/v1/assessments/{submitted}/approve/", REVIEWER),
    Case("POST", "/api/v1/assessments/{submitted}/return/", REVIEWER),
    # Evidence files
    *page("/assessments/{draft}/files/5/", ASSESSOR, {"file": b"new"}),
    Case("GET", "/files/{file}/", VIEWER),
    Case("POST", "/files/{file}/remove/", ASSESSOR),
    Case("POST", "/api/v1/attachments/", ASSESSOR, {"assessment": "{draft}", "factor": 5, "file": b"new"}),
    Case("GET", "/api/v1/attachments/{file}/", VIEWER),
    Case("GET", "/api/v1/attachments/{file}/content/", VIEWER),
    Case("DELETE", "/api/v1/attachments/{file}/", ASSESSOR),
]

# The outsider's own records, with an id of the test project slipped into the request.
MIXED_CASES = [
    Case("POST", "/api/v1/assessments/", MANAGER, {"task": "{own_task}", "copy_from": "{approved}"}),
    Case("POST", "/tasks/{own_task}/assess/", MANAGER, {"copy_from": "{approved}"}),
    Case("PATCH", "/api/v1/modules/{own_module}/", MANAGER, {"project": "{project}"}),
    Case("PATCH", "/api/v1/tasks/{own_task}/", MANAGER, {"module": "{module}"}),
    Case("PATCH", "/api/v1/tasks/{own_task}/", MANAGER, {"project": "{project}"}),
    Case("PATCH", "/api/v1/assessments/{own_draft}/", MANAGER, {"task": "{task}"}),
    Case("PATCH", "/api/v1/assessments/{own_draft}/", MANAGER, {"copy_from": "{approved}"}),
    Case("GET", "/api/v1/assessments/{own_draft}/compare/?against={approved}", MANAGER),
    Case("GET", "/assessments/{own_draft}/compare/?against={approved}", MANAGER),
    Case("GET", "/api/v1/projects/{own_project}/members/{member}/", MANAGER),
    Case("DELETE", "/api/v1/projects/{own_project}/members/{member}/", MANAGER),
    Case("POST", "/projects/{own_project}/members/{member}/remove/", MANAGER),
]
