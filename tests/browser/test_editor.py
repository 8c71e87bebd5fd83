import re

import pytest
from playwright.sync_api import expect

from faulttree.models import Study
from faulttree.services.studies import update_study
from tests.browser.conftest import sign_in
from tests.browser.tree_steps import (
    act,
    add_event,
    add_gate,
    expect_check,
    field,
    insert_task,
    pick,
    row,
    save,
    select,
)
from tests.trees.building import add_task, add_tree, fixed, gate

PUMPS = [
    gate("top", "or", "pumps", "valve"),
    gate("pumps", "and", "a", "b"),
    *map(fixed, ("a", "b", "valve"), (0.1, 0.2, 0.3)),
]


@pytest.fixture
def edit(open_browser, assessor, project):
    def open_editor(nodes, **content):
        study = add_tree(assessor, project, nodes, **content)
        page = open_browser(assessor, f"/models/{study.pk}/edit/")
        expect(page.locator("#check-status")).to_have_attribute("data-state", re.compile("sound|hasObstacles"))
        return page

    return open_editor


def stored():
    return Study.objects.get().content


def stored_nodes():
    return {node["name"]: node for node in stored()["nodes"]}


def test_a_tree_is_built_from_nothing_with_errors_as_you_go(edit, assessor, project):
    one, other = (add_task(assessor, project, module, "Close") for module in ("ONE", "OTHER"))
    page = edit([{"name": "top", "kind": "undeveloped"}])
    expect(page.locator("[data-severity=obstacles]")).to_contain_text("undeveloped")
    add_gate(page, "top", "both", "and")
    expect(page.locator("[data-severity=errors]")).to_contain_text("“both” has no inputs")
    insert_task(page, "both", "ONE", "A")
    expect(page.locator("#node-form")).to_contain_text("Counts as 1: no approved assessment")
    insert_task(page, "both", "OTHER", "B")
    expect(page.locator("[data-severity=warnings]")).to_contain_text("count as independent")

    add_event(page, "top", "<b>power</b>", probability="2")
    select(page, "top")
    expect(row(page, "<b>power</b>")).to_contain_text("error")
    page.locator("#save").click()
    expect(page.locator("#trouble")).to_contain_text("Nothing was saved")
    page.locator("[data-severity=errors] button").click()
    expect(field(page, "probability")).to_be_focused()
    expect(field(page, "probability")).to_have_attribute("aria-invalid", "true")
    field(page, "probability").fill("0,002")

    page.locator("#settings summary").click()
    page.locator("#add-group").click()
    page.keyboard.type("closers")
    page.get_by_label("ONE / Close").check()
    page.get_by_label("OTHER / Close").check()
    page.get_by_label("Beta factor", exact=True).fill("0,1")
    expect_check(page, "sound")
    save(page, "First go")

    assert stored()["nodes"] == [
        gate("top", "or", "both", "<b>power</b>"),
        gate("both", "and", "A", "B"),
        {"name": "A", "kind": "task", "task": one.pk},
        {"name": "B", "kind": "task", "task": other.pk},
        fixed("<b>power</b>", 0.002),
    ]
    assert stored()["diverse"] == [
        {"name": "closers", "tasks": [one.pk, other.pk], "beta": 0.1, "unexpected_input_beta": 1}
    ]
    assert Study.objects.get().current_version().comment == "First go"


def test_nodes_are_reused_moved_wrapped_and_removed(edit):
    page = edit(PUMPS)
    act(page, "reuse")
    expect(page.locator("#picker li strong")).to_have_text(["a", "b"])
    pick(page, "a")
    expect(row(page, "a").last).to_contain_text("reused")
    page.locator("#outline").press("Alt+ArrowUp")
    select(page, "pumps")
    page.keyboard.press("Delete")
    expect(page.locator("#told")).to_contain_text("Removed from the model: “pumps”, “b”.")
    page.keyboard.press("Control+z")
    expect(row(page, "b")).to_be_visible()
    page.locator("#redo").click()

    select(page, "valve")
    act(page, "wrap")
    page.keyboard.type("valve")
    expect(page.locator("#node-form")).to_contain_text("“valve” is already in use")
    page.keyboard.type("s")
    add_event(page, "top", "c", probability="1e-3")
    act(page, "move")
    pick(page, "valves")
    act(page, "up")
    save(page)

    assert stored()["nodes"] == [
        gate("top", "or", "a", "valves"),
        fixed("a", 0.1),
        fixed("valve", 0.3),
        gate("valves", "or", "c", "valve"),
        fixed("c", 0.001),
    ]


def test_another_kind_keeps_the_figures_that_mean_the_same(edit):
    page = edit(PUMPS)
    select(page, "a")
    field(page, "kind").select_option("house")
    expect(field(page, "probability")).to_have_value("")
    field(page, "probability").select_option("0")
    field(page, "kind").select_option("fixed")
    expect(field(page, "probability")).to_have_value("0.1")
    field(page, "kind").select_option("revealed")
    field(page, "mtbf").fill("5000")
    field(page, "repair_time").fill("8")
    save(page)
    assert stored_nodes()["a"] == {"name": "a", "kind": "revealed", "mtbf": 5000, "repair_time": 8}


def test_imported_content_survives_and_follows_a_rename(edit):
    formula = {"operator": "mul", "arguments": [{"parameter": "q"}, 2.0]}
    worn = {"name": "worn", "kind": "expression", "expression": formula, "attributes": [{"name": "zone", "value": "3"}]}
    members = [{"name": name, "kind": "member"} for name in ("m1", "m2")]
    group = {"name": "g", "model": "beta-factor", "members": ["m1", "m2"], "probability": 0.01, "factors": [0.1]}
    nodes = [gate("top", "or", "worn", "m1", "m2"), worn, *members]
    page = edit(nodes, top="top", parameters=[{"name": "q", "expression": 0.001}], ccf_groups=[group])
    field(page, "name").fill("flood")
    select(page, "m1")
    field(page, "name").fill("left")
    select(page, "worn")
    expect(field(page, "expression")).to_have_text("mul(q, 2.0)")
    page.locator("#settings summary").click()
    page.get_by_label("q", exact=True).fill("0,004")
    page.get_by_label("Factor 1").fill("0.2")
    save(page)

    content = stored()
    assert content["top"] == "flood"
    assert content["nodes"][:2] == [gate("flood", "or", "worn", "left", "m2"), worn]
    assert content["parameters"] == [{"name": "q", "expression": 0.004}]
    assert content["ccf_groups"] == [{**group, "members": ["left", "m2"], "factors": [0.2]}]


def test_a_simultaneous_edit_is_merged_in_view(edit, manager):
    page = edit(PUMPS)
    theirs = [
        gate("top", "or", "pumps", "valve", "c"),
        PUMPS[1],
        *map(fixed, ("a", "b", "valve", "c"), (0.5, 0.6, 0.3, 0.4)),
    ]
    update_study(actor=manager, study=Study.objects.get(), content={"nodes": theirs}, comment="Field data")
    for name in ("a", "b"):
        select(page, name)
        field(page, "probability").fill("0.9")
    add_event(page, "top", "d", probability="0.05")
    page.locator("#save").click()

    dialog = page.locator("#conflict")
    expect(dialog).to_contain_text(f"{manager.username} saved version 2. “Field data”")
    assert dialog.get_by_role("link").get_attribute("href").endswith("/compare/?from=1&to=2")
    dialog.get_by_role("group", name="a", exact=True).get_by_label("Keep mine").check()
    dialog.get_by_role("group", name="b", exact=True).get_by_label("Keep theirs").check()
    dialog.get_by_role("button", name="Merge").click()
    expect(row(page, "c")).to_be_visible()
    assert Study.objects.get().version_number == 2
    save(page)

    nodes = stored_nodes()
    assert nodes["top"]["inputs"] == ["pumps", "valve", "d", "c"]
    assert [nodes[name]["probability"] for name in "abcd"] == [0.9, 0.6, 0.4, 0.05]


def test_a_dead_server_a_reload_and_an_expired_sign_in_lose_nothing(edit, assessor):
    page = edit(PUMPS)
    page.route("**/edit/*/", lambda route: route.abort())
    add_event(page, "top", "late", probability="0.5")
    expect_check(page, "unchecked")
    expect(page.locator("#trouble")).to_contain_text("does not answer")
    page.unroute("**/edit/*/")

    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.accept()))
    page.reload()
    page.locator("#restore-backup").click()
    assert asked == ["beforeunload"]

    page.context.clear_cookies(name="sessionid")
    page.locator("#save").click()
    with page.context.expect_page() as opened:
        page.locator("#trouble a").click()
    sign_in(opened.value, assessor.username)
    save(page)
    assert stored_nodes()["late"] == fixed("late", 0.5)
    assert page.evaluate("Object.keys(localStorage).filter((key) => key.startsWith('tree-editor'))") == []


def test_a_late_answer_about_older_content_is_not_shown(edit):
    page = edit(PUMPS)
    held = []
    page.route("**/edit/check/", lambda route: held.append(route))
    select(page, "a")
    with page.expect_request("**/edit/check/"):
        field(page, "probability").fill("0.5")
    field(page, "probability").fill("5")
    with page.expect_request("**/edit/check/"):
        held[0].continue_()
    expect_check(page, "checking")
    held[1].continue_()
    expect_check(page, "hasErrors")


def test_a_deep_chain_of_reused_gates_stays_a_short_page(edit):
    depth = 2000
    chain = [gate(f"g{i}", "or", f"g{i + 1}", f"g{i + 2}") for i in range(depth)]
    page = edit([*chain, fixed(f"g{depth}", 0.1), fixed(f"g{depth + 1}", 0.1)])
    page.locator("#outline-search").fill("g1999")
    page.keyboard.press("Enter")
    page.locator("#outline-search").fill("")
    selected = page.locator("#outline [aria-selected=true]")
    expect(selected).to_have_attribute("aria-level", "2000")
    expect(selected).to_be_in_viewport()
    assert page.locator("#outline [role=treeitem]").count() < 40
    for key in ("ArrowRight", "ArrowDown"):
        page.locator("#outline").press(key)
    expect(field(page, "name")).to_have_value("g2000")
