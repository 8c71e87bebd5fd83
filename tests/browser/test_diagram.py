from playwright.sync_api import expect

from benchmarks.diagram import bushy
from tests.trees.building import add_tree, fixed, gate, task_node

NODES = [
    gate("top", "or", "pumps", "power"),
    gate("pumps", "and", "a", "b", "power"),
    gate("power", "and", "grid", "diesel"),
    *(fixed(name, 0.1) for name in ("a", "b", "grid")),
    {**fixed("diesel", 0.1), "description": "Emergency génerator"},
]


def node(page, name):
    return page.locator(f'[data-node="{name}"]')


def test_collapse_follow_go_back_and_search(open_browser, assessor, project):
    page = open_browser(assessor, f"/models/{add_tree(assessor, project, NODES).pk}/diagram/")
    page.get_by_role("button", name="Collapse pumps").press("Enter")
    expect(node(page, "a")).to_have_count(0)
    expect(page.get_by_role("button", name="Expand pumps")).to_be_focused()
    page.get_by_role("link", name="Continued on sheet 2").click()
    expect(node(page, "grid")).to_be_visible()
    page.keyboard.press("Backspace")
    expect(page.get_by_role("button", name="Expand pumps")).to_be_visible()
    page.get_by_role("button", name="Expand all").click()
    expect(node(page, "a")).to_be_visible()
    page.get_by_label("Search the diagram").fill("generator")
    page.keyboard.press("Enter")
    expect(node(page, "diesel")).to_have_class("marked")


def test_pan_and_zoom(open_browser, assessor, project):
    page = open_browser(assessor, f"/models/{add_tree(assessor, project, bushy(40)).pk}/diagram/")
    canvas = page.locator(".diagram.live .diagram-canvas")
    canvas.press("0")
    fitted = node(page, "g0").bounding_box()
    assert canvas.locator("svg").bounding_box()["width"] <= canvas.bounding_box()["width"]
    for _step in range(4):
        canvas.press("+")
    before, frame = node(page, "g0").bounding_box(), canvas.bounding_box()
    assert 2.3 < before["width"] / fitted["width"] < 2.6
    page.mouse.move(frame["x"] + 300, frame["y"] + 200)
    page.mouse.down()
    page.mouse.move(frame["x"] + 200, frame["y"] + 200, steps=4)
    page.mouse.up()
    assert round(before["x"] - node(page, "g0").bounding_box()["x"]) == 100
    expect(page.locator(".marked")).to_have_count(0)


def test_without_javascript_a_transfer_is_a_link(open_browser, assessor, project):
    page = open_browser(assessor, f"/models/{add_tree(assessor, project, NODES).pk}/", java_script_enabled=False)
    page.get_by_role("link", name="Continued on sheet 2").first.click()
    expect(node(page, "diesel")).to_be_visible()


def test_the_editor_can_show_select_and_hear_what_is_picked(open_browser, assessor, project, task):
    tree = add_tree(assessor, project, [gate("top", "or", "PROCESS"), task_node("PROCESS", task)])
    page = open_browser(assessor, f"/models/{tree.pk}/edit/")
    page.wait_for_load_state("networkidle")
    page.evaluate("document.addEventListener('diagram:picked', event => window.picked = event.detail.name)")
    page.locator('[data-node$="decision-logic"]').click()
    assert page.evaluate("window.picked") == "PROCESS"
    page.locator("[data-diagram]").evaluate(
        """(element, nodes) => {
          element.dispatchEvent(new CustomEvent("diagram:show", { detail: { content: { nodes } } }));
          element.dispatchEvent(new CustomEvent("diagram:select", { detail: { name: "diesel" } }));
        }""",
        NODES,
    )
    expect(node(page, "diesel")).to_have_class("marked")
