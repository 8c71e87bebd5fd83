"""No typing is lost."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.conftest import sign_in
from tests.browser.steps import choose, expect_figures, expect_status, press, radio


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
    expect_figures(page, exponent="−2")
    assert evidence(assessment, 4) == "Typed offline"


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
