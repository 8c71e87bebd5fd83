"""From sign-in to result."""

from playwright.sync_api import expect

from tests.browser.steps import choose, expect_figures, expect_status, press, radio
from tests.examples import SIL4, VALVE


def open_questionnaire(page):
    press(page, "Barrier")
    press(page, "Add module")
    page.get_by_label("Name").fill("Valve controller")
    page.get_by_label("Off-the-shelf").check()
    page.get_by_label("No: all its input").check()
    press(page, "Add module")
    press(page, "Add task")
    page.get_by_label("Name").fill("Close valve")
    press(page, "Add task")
    press(page, "Start a new assessment")
    expect_figures(page, exponent="0", probability="1")


def test_the_valve_controller_without_javascript(open_browser, assessor):
    page = open_browser(assessor, java_script_enabled=False)
    open_questionnaire(page)
    choose(page, VALVE)
    press(page, "Save and recalculate")
    expect_figures(page, exponent="−4⅓", probability="4.6e-5")
    page.get_by_label("Evidence for factor 14").fill("Logs of 300 units")
    expect(page.locator(".waterfall")).to_be_in_viewport()
    press(page, "See the result")
    expect_figures(page, order="10−4", claimed="4.6e-5", exponent="−4⅓", probability="4.6e-5")

    tomorrow = open_browser(assessor, locale="nl")
    press(tomorrow, "Close valve")
    expect_figures(tomorrow, probability="4,6e-5")
    expect(tomorrow.locator("#factor-14")).to_contain_text("Logs of 300 units")


def test_a_sil_4_case(open_browser, assessor):
    page = open_browser(assessor)
    open_questionnaire(page)
    scores = page.locator("#factor-12 .score")
    expect(scores).to_have_text(["0", "0", "−⅓", "−½", "−⅔", "−1", "−1⅓"])
    choose(page, {12: 3, 1: 6})
    expect(scores).to_have_text(["NVT", "NVT", "NVT", "+⅔", "+½", "0", "−⅓"])
    expect(radio(page, 12, 2)).to_be_disabled()
    expect(radio(page, 12, 3)).to_be_checked()
    expect(page.locator("#notices-12")).to_contain_text("That level requires formal test techniques")
    expect(page.locator("[data-figure]")).to_have_count(0)
    expect_status(page, "Not saved")

    choose(page, {12: 7})
    expect(page.locator("#running-sum")).to_contain_text("cannot be skipped: 2, 10, 11, 14")
    expect(radio(page, 12, 3)).to_be_disabled()
    choose(page, SIL4)
    press(page, "See the result")
    expect_figures(page, claimed="1.0e-5", exponent="−5⅔", probability="2.2e-6")


def test_starting_from_a_sibling(open_browser, assessor, assessment):
    page = open_browser(assessor, f"/modules/{assessment.task.module_id}/tasks/new/")
    page.get_by_label("Name").fill("Open valve")
    press(page, "Add task")
    page.get_by_label("Start from").select_option(label="The answers of “Close valve”")
    press(page, "Start a new assessment")
    expect_figures(page, exponent="−4⅓")


def test_the_api_browser_lists_the_routes(open_browser, assessor):
    page = open_browser(assessor)
    press(page, "API")
    page.get_by_placeholder("Filter by tag").fill("score")
    expect(page.locator("[data-path='/api/v1/score/']")).to_be_visible()
