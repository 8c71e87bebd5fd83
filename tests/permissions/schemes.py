"""The routes of published and draft schemes."""

from assessments.method.scheme_writing import write_scheme
from assessments.services import scheme_drafts
from tests.permissions.table import ADMIN, SIGNED_IN, Case, page
from tests.schemes.building import SMALL, small_draft

TEXT = {"en": "New"}
OPTIONS = [{"label": {"en": f"Label {score}"}, "score": score} for score in ("0", "-1", "-2")]
FACTOR = {"title": TEXT, "dimension": TEXT, "guidance": TEXT, "options": OPTIONS}
FACTOR_FORM = {"edition": 1, "title.en": "New", "dimension.en": "New", "guidance.en": "New"} | {
    f"options.{number}.{name}": text
    for number, option in enumerate(OPTIONS, 1)
    for name, text in (("label.en", option["label"]["en"]), ("score", option["score"]))
}
GRID = {"edition": 1, "reason.en": "New"} | {f"cells.{row}.{column}": "0" for row in "123" for column in "123"}
FILE = {"file": write_scheme(SMALL).encode()}
PAGE, API = "/scheme-drafts/{scheme_draft}/", "/api/v1/scheme-drafts/{scheme_draft}/"


def records(people, known, secret):
    admin = people["admin"]
    published = scheme_drafts.publish(actor=admin, draft=small_draft(admin, name="published"), edition=1)
    return {"small_scheme": published, "scheme_draft": small_draft(admin, notes=secret)}


MIXED_CASES = []
CASES = [
    *(
        Case("GET", prefix + path, SIGNED_IN)
        for prefix in ("/schemes/", "/api/v1/schemes/")
        for path in ("", "{small_scheme}/")
    ),
    *page("/schemes/import/", ADMIN, FILE),
    *page("/schemes/{small_scheme}/copy/", ADMIN, {"name": "new"}),
    Case("GET", PAGE, ADMIN),
    *page(PAGE + "edit/", ADMIN, {"edition": 1, "name": "new", "title.en": "New"}),
    *(
        case
        for path in ("discard/", "publish/", "factors/3/retire/", "factors/3/options/3/retire/", "matrices/1-2/remove/")
        for case in page(PAGE + path, ADMIN, {"edition": 1})
    ),
    *page(PAGE + "factors/new/", ADMIN, FACTOR_FORM),
    *page(PAGE + "factors/3/", ADMIN, FACTOR_FORM),
    *page(PAGE + "factors/3/options/new/", ADMIN, {"edition": 1, "label.en": "New", "score": "-1"}),
    *page(PAGE + "matrices/new/?kind=add&row_factor=1&column_factor=3", ADMIN, GRID),
    *page(PAGE + "matrices/1-2/", ADMIN, GRID),
    Case("GET", "/api/v1/scheme-drafts/", ADMIN),
    Case("POST", "/api/v1/scheme-drafts/", ADMIN, {"based_on": "{small_scheme}"}),
    Case("POST", "/api/v1/scheme-drafts/import/", ADMIN, FILE),
    Case("GET", API, ADMIN),
    Case("PATCH", API, ADMIN, {"name": "new"}),
    Case("DELETE", API, ADMIN),
    Case("GET", API + "preview/", ADMIN),
    # "If-Match: *" names no edition that was previewed.
    Case("POST", API + "publish/", ADMIN, allowed_status=428),
    Case("POST", API + "factors/", ADMIN, FACTOR),
    Case("PUT", API + "factors/3/", ADMIN, FACTOR),
    Case("POST", API + "factors/3/options/", ADMIN, {"label": TEXT, "score": "-1"}),
    Case("POST", API + "matrices/", ADMIN, {"kind": "add", "row_factor": 1, "column_factor": 3, "reason": TEXT}),
    Case("PUT", API + "matrices/1-2/", ADMIN, {"reason": TEXT}),
    *(Case("DELETE", API + path, ADMIN) for path in ("factors/3/", "factors/3/options/3/", "matrices/1-2/")),
    Case("GET", "/schemes/{small_scheme}/scheme.json", SIGNED_IN),
    Case("GET", "/api/v1/schemes/{small_scheme}/file/", SIGNED_IN),
    Case("GET", PAGE + "scheme.json", ADMIN),
    Case("GET", API + "file/", ADMIN),
]
