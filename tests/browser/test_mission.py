"""From an empty tree to a mission's figure, and on to a new approval."""

from playwright.sync_api import expect

from tests.browser import tree_steps
from tests.browser.steps import expect_figures, press
from tests.trees.building import add_task, approve, submit
from tests.trees.worker.inline import do_waiting_runs


def run(page, button):
    press(page, button)
    expect(page.locator("[data-progress]")).to_contain_text("Queued")
    do_waiting_runs()
    expect(page.locator("[data-progress]")).to_have_count(0)


def test_a_new_approval_reaches_the_mission(open_browser, assessor, reviewer, project):
    task = add_task(assessor, project, "INWIN", "Send close")
    approve(assessor, reviewer, task, {14: 5})
    page = open_browser(assessor, project.get_absolute_url())
    press(page, "New model")
    page.get_by_label("Name").fill("Close the barrier")
    page.get_by_label("Target").fill("0,005")
    press(page, "Go to the editor")
    tree_steps.insert_task(page, "top", "Send close")
    tree_steps.add_gate(page, "top", "no-power", "and")
    tree_steps.add_event(page, "no-power", "grid", probability="0,02")
    tree_steps.add_event(page, "no-power", "generator", probability="0.1")
    tree_steps.expect_check(page, "sound")
    tree_steps.save(page)
    run(page, "Start the run")
    expect_figures(page, mission="1.2e-2")
    expect(page.locator(".headline")).to_contain_text("Over the target")

    revision = submit(assessor, task, {14: 5, 12: 6})
    review = open_browser(reviewer, f"{revision.get_absolute_url()}review/")
    expect(review.locator("#impact tbody td")).to_contain_text(["Close the barrier", "1.2e-2", "3.0e-3 Meets"])
    review.locator("[name=independent][value=True]").check()
    review.get_by_role("button", name="Approve").click()
    expect(review.get_by_role("status")).to_contain_text("Approved")

    page.reload()
    expect(page.locator("#stale")).to_contain_text("was 1.0e-2 (revision 1), and is 1.0e-3 (revision 2)")
    run(page, "Run again")
    expect_figures(page, mission="3.0e-3")
    expect(page.locator("#stale")).to_have_count(0)
    expect(page.locator(".headline")).to_contain_text("Meets the target")
