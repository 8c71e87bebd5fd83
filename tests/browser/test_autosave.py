"""No typing is lost."""

import errno
from unittest import mock

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.browser.steps import choose, expect_figures, expect_status, press, radio
from topaas.audit import chain


@pytest.fixture
def page(open_browser, assessor, assessment):
    return open_browser(assessor, f"/assessments/{assessment.pk}/questionnaire/")


def evidence(assessment, factor):
    assessment.refresh_from_db()
    return assessment.answers[str(factor)]["evidence"]


def test_by_keyboard_alone(page, assessment):
    radio(page, 4, 4).focus()
    page.keyboard.press("ArrowUp")
    expect_figures(page, exponent="−3⅚")
    expect(radio(page, 4, 3)).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.press("End")
    page.keyboard.type(" and more ")
    expect_status(page)
    page.keyboard.type("words")
    expect_status(page)
    assert evidence(assessment, 4) == "Report 4 and more words"


def test_a_click_that_comes_before_the_script(page):
    held = []
    page.route("**/questionnaire.js", lambda route: held.append(route))
    page.reload(wait_until="commit")
    choose(page, {14: 4})
    held[0].continue_()
    expect_figures(page, exponent="−3⅓")


def test_an_expired_sign_in(page, assessment):
    Session.objects.all().delete()
    page.locator("#evidence-4").fill("Typed while signed out")
    expect_status(page, "your sign-in has expired")
    with page.context.expect_page() as opened:
        press(page, "Sign in again")
    sign_in(opened.value, "assessor")
    expect_status(page)
    assert evidence(assessment, 4) == "Typed while signed out"


def test_a_lost_connection_and_a_closed_tab(page, assessment):
    context, address = page.context, page.url
    context.set_offline(True)
    page.locator("#evidence-4").fill("Typed offline")
    choose(page, {14: 2})
    expect_status(page, "cannot be reached")
    expect(page.locator("[data-figure=probability]")).to_be_hidden()
    page.close()
    context.set_offline(False)
    page = context.new_page()
    page.goto(address)
    expect(page.locator("#backup")).to_contain_text("to factor 4, 14.")
    assert evidence(assessment, 4) == "Report 4"
    press(page, "Restore them")
    expect_figures(page, exponent="−2")
    assert evidence(assessment, 4) == "Typed offline"


def test_abandoned_edits_can_be_discarded(page):
    page.route("**/questionnaire/", lambda route: route.abort() if route.request.method == "POST" else route.fallback())
    choose(page, {14: 2})
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    press(page, "Discard them")
    page.reload()
    expect_figures(page, exponent="−4⅓")
    expect(page.locator("#backup")).to_be_hidden()


def test_undoing_a_click_whose_reply_was_lost(page, assessment):
    page.route("**/questionnaire/", lambda route: (route.fetch(), route.abort()), times=1)
    choose(page, {14: 4})
    expect_status(page, "cannot be reached")
    choose(page, {14: 5})
    expect_status(page)
    assessment.refresh_from_db()
    assert assessment.options[14] == 5


def test_back_shows_the_current_figure(page):
    press(page, "See the result")
    press(page, "Edit answers")
    choose(page, {5: 2})
    expect_figures(page, exponent="−2⅚")
    page.go_back()
    expect_figures(page, claimed="1.5e-3")


def test_a_colleague_editing_at_the_same_time(page, open_browser, manager, assessment):
    colleague = open_browser(manager, page.url)
    colleague.locator("#evidence-4").fill("Theirs")
    choose(colleague, {14: 4})
    expect_status(colleague)
    page.locator("#evidence-4").fill("Mine")
    expect(page.locator("#notices-4 blockquote")).to_have_text("Theirs")
    expect(radio(page, 14, 4)).to_be_checked()
    expect(page.locator("#evidence-4")).to_have_value("Mine")
    assert evidence(assessment, 4) == "Theirs"
    press(page, "Keep mine")
    expect_status(page)
    assert (evidence(assessment, 4), assessment.options[14]) == ("Mine", 4)
    colleague.evaluate("window.dispatchEvent(new Event('focus'))")
    expect(colleague.locator("#evidence-4")).to_have_value("Mine")


def test_a_full_disk_is_told_and_waited_out(page, assessment, monkeypatch):
    with monkeypatch.context() as full:
        full.setattr(chain, "append", mock.Mock(side_effect=OSError(errno.ENOSPC, "No space left on device")))
        page.locator("#evidence-4").fill("Typed meanwhile")
        expect_status(page, "Not saved")
        expect_status(page, "disk is full")
        assert evidence(assessment, 4) == "Report 4"
    expect(page.locator("#save-status")).to_contain_text("All answers are saved.", timeout=60_000)
    assert evidence(assessment, 4) == "Typed meanwhile"
