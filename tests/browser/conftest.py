import os
import shutil
from unittest import mock

import pytest
from playwright.sync_api import sync_playwright

from tests.conftest import PASSWORD
from tests.programs import not_installed

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def chromium():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        not_installed("Chromium")
    # Playwright runs an event loop on this thread, which Django takes for asynchronous code.
    with mock.patch.dict(os.environ, DJANGO_ALLOW_ASYNC_UNSAFE="1"), sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


def sign_in(page, username):
    page.locator("[name=username]").fill(username)
    page.locator("[name=password]").fill(PASSWORD)
    page.locator("main button.primary").click()
    page.locator(".masthead nav").wait_for()


@pytest.fixture
def open_page(chromium, live_server, transactional_db):
    """Opens a browser. A script error in any of them fails the test."""
    contexts, errors = [], []

    def open_one(**options):
        contexts.append(chromium.new_context(base_url=live_server.url, **{"locale": "en", **options}))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and errors.append(line.text))
        return page

    yield open_one
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def open_browser(open_page):
    def open_as(user, path="/", **options):
        page = open_page(**options)
        page.goto(path)
        sign_in(page, user.username)
        return page

    return open_as
