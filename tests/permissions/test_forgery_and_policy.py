"""What keeps other sites and injected markup out, on every route."""

import re
from pathlib import Path

import pytest
from django.test import Client
from lxml import html

from tests.conftest import Api
from tests.permissions.table import OWNER
from tests.permissions.test_routes import CASES, attempt, world  # noqa: F401

ROOT = Path(__file__).parents[2]
TOKEN = "t" * 32
GENUINE = {"HTTP_X_CSRFTOKEN": TOKEN, "HTTP_ORIGIN": "http://testserver"}
FORGED = {
    "no token": {},
    "another site": GENUINE | {"HTTP_ORIGIN": "http://other.example"},
}
# A page's view may take a POST even if the table only opens it.
CHANGES = [
    case._replace(method="POST") if case.method == "GET" else case
    for case in CASES
    if case.method != "GET" or not case.path.startswith("/api/")
]


@pytest.fixture
def in_browser(world):  # noqa: F811
    """Try a case as somebody who is allowed, with a sign-in rather than a token."""
    people, ids = world

    def send(case, **headers):
        user = people["owner" if case.needs == OWNER else "admin"]
        client = Api() if case.path.startswith("/api/") else Client()
        client.handler.enforce_csrf_checks = True
        client.defaults |= headers
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
        client.cookies["csrftoken"] = TOKEN
        return attempt(case, user, ids, client)

    return send


def directives(response):
    return {name: sources for name, *sources in map(str.split, response["Content-Security-Policy"].split(";"))}


def assert_strict(response):
    policy = directives(response)
    assert (policy["default-src"], response["X-Content-Type-Options"]) == (["'none'"], "nosniff")
    if "sandbox" in policy:
        assert response["Content-Disposition"].startswith("attachment")
        assert (policy["sandbox"], policy.keys() - {"style-src"}) == ([], {"default-src", "sandbox"})
        return
    assert policy.pop("img-src") == ["'self'", "data:"]
    assert {source for sources in policy.values() for source in sources} == {"'self'", "'none'"}
    assert {"form-action", "base-uri", "frame-ancestors"} <= policy.keys()


def blocked_parts(page):
    """What the policy would refuse to run or load."""
    return html.fromstring(page).xpath(
        "//style | //@style | //script[not(@src)][not(@type='application/json')] | //@*[starts-with(name(), 'on')]"
        " | //@href[starts-with(., 'javascript:')] | (//@src | //link/@href | //@action)[contains(., '//')]"
    )


@pytest.mark.parametrize("forgery", FORGED)
def test_a_forged_request_changes_nothing(in_browser, forgery):
    for case in CHANGES:
        response, text, entries = in_browser(case, **FORGED[forgery])
        assert (response.status_code, entries, "CSRF" in text or "out of date" in text) == (403, 0, True), case
        assert_strict(response)


def test_a_link_to_a_form_changes_nothing(in_browser):
    for case in CASES:
        if case.method != "GET":
            assert in_browser(case._replace(method="GET"))[2] == 0, case


def test_a_genuine_request_passes_and_every_answer_keeps_to_the_policy(in_browser):
    for case in CASES:
        response, text, _entries = in_browser(case, **GENUINE)
        assert response.status_code < 400 or response.status_code == case.allowed_status, case
        assert_strict(response)
        if text and response["Content-Type"].startswith("text/html"):
            assert blocked_parts(text) == [], case


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        ("/static/topaas/icon.svg", {}, 200),
        ("/sign-in", {}, 308),
        ("/sign-in/", {"Host": "other.example"}, 400),
        ("/sign-in/?q=%00", {}, 400),
        ("/api/v1/projects/", {}, 401),
        ("/nowhere/", {}, 404),
    ],
)
def test_so_does_an_answer_that_no_view_gives(db, client, path, headers, status):
    response = client.get(path, headers=headers)
    assert response.status_code == status
    assert_strict(response)


def test_no_template_has_inline_script_or_style_in_any_branch():
    templates = [file for app in ("topaas", "assessments", "faulttree") for file in (ROOT / app).rglob("*.html")]
    inline = re.compile(r"<style|<script(?![^>]* src=)|\s(style|on[a-z]+)=[\"']|javascript:")
    assert templates
    assert [file.name for file in templates if inline.search(file.read_text("utf-8"))] == []
