"""axe-core on every kind of page, with the demo's examples as content."""

from pathlib import Path

import pytest
from django.db import connection
from django.test.signals import template_rendered
from django.urls import get_resolver

from tests.browser import tours
from tests.browser.axe import AXE, Visitor
from tests.permissions.test_routes import routes
from tests.programs import not_installed
from tests.test_translations import TEMPLATES

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="the pages are the same on every database")

ARCHIVED = ("project", "module", "task", "assessment", "observation", "study", "librarycomponent", "failurerecord")
REDIRECTS = {
    *(f"{record}-{action}" for record in ARCHIVED for action in ("archive", "restore")),
    *("set_language", "sign-out", "oidc-callback", "token-revoke", "user-unlock", "user-disconnect", "member-remove"),
    *("assessment-new", "file-remove", "dependency-remove", "component-adopt", "run-cancel"),
}
FILES_AND_DATA = {
    *("health", "file", "project-dossier", "assessment-dossier", "calibration-plot", "scheme-file", "schemedraft-file"),
    *("import-template", "import-assessments", "import-observations", "component-sheet", "component-plot"),
    *("study-edit-check", "study-edit-save", "study-edit-merge", "study-diagram-preview", "study-diagram-svg"),
    *("run-plans-file", "redundancy-file"),
}


def page_routes():
    """A new route counts as a page until it is listed above."""
    names = {name for name, _method in routes(get_resolver().url_patterns)}
    return {name for name in names if name == "api:docs" or not name.startswith("api:")} - REDIRECTS - FILES_AND_DATA


def page_templates():
    return {path for path in TEMPLATES if "{% extends" in path.read_text(encoding="utf-8")}


@pytest.fixture
def rendered():
    """One route can answer with several pages."""
    paths = set()

    def note(template, **_):
        paths.add(Path(template.origin.name))

    template_rendered.connect(note)
    yield paths
    template_rendered.disconnect(note)


@pytest.fixture
def visitor_with(open_page):
    if not AXE.exists():
        not_installed("axe-core, which `make test` takes from npm,")
    return lambda **options: Visitor(open_page(**options))


@pytest.mark.parametrize(("language", "width"), [("en", 1280), ("nl", 390)])
def test_every_page(visitor_with, rendered, settings, language, width):
    visitor = visitor_with(locale=language, viewport={"width": width, "height": 800})
    visitor.page.set_default_timeout(60_000)
    tours.before_signing_in(visitor, settings)
    tours.load_examples()
    for tour in tours.SIGNED_IN:
        tour(visitor)
    assert not visitor.faults, "\n\n".join(visitor.faults)
    assert page_routes() - visitor.routes == set()
    assert page_templates() - rendered == set()


def test_a_faulty_page_is_found_out(visitor_with):
    visitor = visitor_with(viewport={"width": 390, "height": 800})
    visitor.go("sign-in")
    visitor.page.locator("label[for=id_username]").evaluate("label => label.remove()")
    visitor.page.locator("h1").evaluate("heading => Object.assign(heading.style, {color: '#ccc', width: '500px'})")
    visitor.check()
    assert [fault.split()[2] for fault in visitor.faults] == ["color-contrast", "label", "scrolls"]
