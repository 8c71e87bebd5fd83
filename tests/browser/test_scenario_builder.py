import pytest
from playwright.sync_api import expect

from faulttree.models import Study
from tests.trees.building import AT_FLOOR, add_task, approve, run_now


def test_a_component_a_host_and_a_scenario_without_javascript(open_browser, assessor, reviewer, project):
    task = add_task(assessor, project, "INWIN", "Send close")
    approve(assessor, reviewer, task, AT_FLOOR)
    page = open_browser(assessor, f"/projects/{project.pk}/components/", java_script_enabled=False)
    for name in ("PLC north", "PLC south"):
        page.goto(f"/projects/{project.pk}/components/new/")
        page.get_by_label("Name").fill(name)
        page.get_by_label("Hidden failure").check()
        page.get_by_label("Test interval", exact=True).fill("left behind")
        expect(page.locator("[name=probability]")).to_be_hidden()
        page.get_by_label("Fixed probability").check()
        expect(page.get_by_label("Test interval", exact=True)).to_be_hidden()
        page.locator("[name=probability]").fill("0,01")
        page.get_by_role("button", name="Add component").click()
        expect(page.locator("h1")).to_contain_text(name)
    page.goto(task.module.get_absolute_url())
    page.get_by_label("Host hardware").select_option(label="PLC north")
    page.get_by_role("button", name="Add host").click()
    expect(page.get_by_role("button", name="Remove PLC north")).to_be_visible()

    page.goto(f"/projects/{project.pk}/trees/scenario/")
    page.get_by_label("Name").fill("Close the barrier")
    page.get_by_role("button", name="Task", exact=True).click()
    expect(page.get_by_label("Task", exact=True)).to_be_focused()
    page.get_by_label("Task", exact=True).select_option(label="INWIN / Send close")
    page.get_by_role("button", name="Add an alternative path").click()
    page.get_by_role("group", name="Add to path 1b").get_by_role("button", name="Task").click()
    copy = page.get_by_role("group", name="Step 1b.1")
    copy.get_by_label("Task", exact=True).select_option(label="INWIN / Send close")
    copy.get_by_label("Runs on").select_option(label="PLC south")
    page.get_by_role("group", name="Add a step").get_by_role("button", name="Event").click()
    page.get_by_label("What goes wrong").fill("Gate jams")
    page.get_by_label("What goes wrong").press("Enter")
    page.get_by_role("button", name="Move up").click()
    page.get_by_role("button", name="Write the tree").click()
    first = page.get_by_role("group", name="Step 1", exact=True)
    expect(first).to_contain_text("Give a probability")
    expect(first.get_by_label("What goes wrong")).to_have_value("Gate jams")
    first.get_by_label("Probability").fill("1e-3")
    page.get_by_role("button", name="Write the tree").click()
    expect(page.locator("h1")).to_contain_text("Close the barrier")
    expected = 1 - (1 - 1e-3) * (1 - 1e-5) * (1 - 0.01**2)
    assert run_now(assessor, Study.objects.get()).probability == pytest.approx(expected, rel=1e-9)
