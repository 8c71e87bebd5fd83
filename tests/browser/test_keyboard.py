"""From an empty project to a mission's figure without a mouse."""

import pytest
from playwright.sync_api import expect

from assessments.models import Assessment
from faulttree.models import Run
from tests.browser.steps import expect_figures, expect_status
from tests.browser.tree_steps import expect_check
from tests.trees.building import finish

MOST_STOPS = 120
# What has the focus, if that is unmarked or wholly covered (WCAG 2.4.7 and 2.4.11).
UNSEEN_FOCUS = """() => {
  const focused = document.activeElement;
  const box = focused.getClientRects()[0];
  const isOnTop = (y) => focused.contains(document.elementFromPoint(box.left + Math.min(box.width / 2, 10), y));
  const onTop = [box.top + 2, box.top + box.height / 2, box.bottom - 2, innerHeight / 2].some(isOnTop);
  const seen = focused === document.body || (onTop && getComputedStyle(focused).outlineStyle !== "none");
  return seen ? null : focused.outerHTML;
}"""


def tab_to(page, locator):
    page.wait_for_load_state()
    target = locator.first.element_handle()
    for _ in range(MOST_STOPS):
        if page.evaluate("target => target === document.activeElement", target):
            return
        page.keyboard.press("Tab")
        assert page.evaluate(UNSEEN_FOCUS) is None
    pytest.fail(f"Tab does not reach {locator}")


def activate(page, name):
    tab_to(page, page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)))
    page.keyboard.press("Enter")


def follow(page, *names):
    for name in names:
        with page.expect_navigation():
            activate(page, name)


def enter(page, label, text):
    tab_to(page, page.get_by_label(label))
    page.keyboard.type(text)


def choose(page, label):
    """Tab stops at one option of a group, and the arrows go on from there."""
    option = page.get_by_label(label).first
    group = page.locator(f"[name='{option.get_attribute('name')}']")
    chosen = group.and_(page.locator(":checked"))
    tab_to(page, chosen if chosen.count() else group)
    page.keyboard.press("Space")
    for _ in range(group.count()):
        if not option.is_checked():
            page.keyboard.press("ArrowDown")
    expect(option).to_be_checked()


@pytest.mark.parametrize("width", [1280, 390])
def test_assess_review_model_and_run(open_browser, assessor, reviewer, project, width):
    size = {"viewport": {"width": width, "height": 700}}
    page = open_browser(assessor, project.get_absolute_url(), **size)
    follow(page, "Add module")
    enter(page, "Name", "Controller")
    choose(page, "No: all its input")
    follow(page, "Add module", "Add task")
    enter(page, "Name", "Close")
    follow(page, "Add task", "Start a new assessment")
    choose(page, "Plenty of representative data")
    enter(page, "Evidence for factor 14", "Invented logs")
    expect_status(page)
    follow(page, "See the result", "Submit for review", "Submit for review")

    other = open_browser(reviewer, Assessment.objects.get().get_absolute_url(), **size)
    follow(other, "Review it")
    choose(other, "I am independent")
    follow(other, "Approve")

    follow(page, "Barrier", "New model")
    enter(page, "Name", "Close the gate")
    follow(page, "Go to the editor")
    expect(page.get_by_role("treeitem").first).to_be_visible()
    activate(page, "Insert task")
    page.keyboard.type("Close\n")
    expect_check(page, "sound")
    follow(page, "Save", "Start the run")
    finish(Run.objects.get())
    expect_figures(page, mission="1.0e-2")


def test_a_new_token_is_copied(open_browser, assessor):
    page = open_browser(assessor, "/profile/tokens/new/", permissions=["clipboard-read", "clipboard-write"])
    enter(page, "What is the token for?", "Script")
    follow(page, "Create token")
    activate(page, "Copy")
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == page.locator(".secret").text_content()
