from playwright.sync_api import expect

from faulttree.kinds import all_kinds
from faulttree.services import studies
from tests.maintenance.plants import ship
from tests.maintenance.station import add_station
from tests.trees.building import add_task


def opened(open_browser, user, study):
    page = open_browser(user, f"/models/{study.pk}/edit/")
    page.locator("#check-status[data-state=sound]").wait_for()
    return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def saved(page, study):
    press(page, "Save")
    page.wait_for_url(f"**/models/{study.pk}/")
    study.refresh_from_db()
    return study.content


def test_a_network_is_built_without_a_file(open_browser, assessor, project):
    task = add_task(assessor, project, "PLC", "Start")
    study = add_station(assessor, project, all_kinds()["maintenance"].new_content)
    page = opened(open_browser, assessor, study)
    form, keys = page.locator("#selected"), page.keyboard

    def type_in_turn(*texts):
        for text in texts:
            keys.type(text)
            keys.press("Tab")

    press(page, "Add a component")
    type_in_turn("Pump <b>", "", "", "0,5", "300")
    expect(form.get_by_role("group", name="Strategy 1")).to_contain_text("“MTBF (days)” is needed")
    form.get_by_label("MTBF").focus()
    type_in_turn("400", "0", "0")
    press(page, "Add a strategy")
    type_in_turn("Planned", "0.5", "2", "50")
    planned = form.get_by_role("group", name="Strategy 2")
    expect(planned.locator(".errors")).to_have_text(
        "The MTBF is in days, from 1 to 1e15: 1/MTBF is a probability per day."
    )
    planned.get_by_label("MTBF").fill("800")
    planned.get_by_label("Current").check()
    planned.get_by_label("Name").fill("Service")
    planned.get_by_role("button").click()
    expect(planned).to_contain_text("Choose another one first")
    press(page, "Add what it provides")
    keys.type("Variable 1\n2")
    press(page, "Add a software task")
    keys.type("Start\n4")
    press(page, "Duplicate")
    page.locator('[data-node="Pump <b> 2"]').wait_for()
    page.locator('[data-node="Variable 1"]').click()
    form.get_by_label("Name").fill("Water")
    page.locator("#find-part").fill("component 1")
    keys.press("Enter")
    press(page, "Remove")
    page.locator("#settings summary").click()
    page.get_by_label("KPI that the target judges").select_option("KPI 1")
    expect(page.locator("[name=mission_time], [name=formulas]")).to_have_count(0)
    page.locator('[data-node="KPI 1"]').click()
    form.get_by_label("Name").fill("Drain")
    content = saved(page, study)
    pump, copy = content["components"]
    assert (content["top"], content["kpis"][0]["requires"]) == ("Drain", [{"name": "Water", "amount": 1}])
    assert copy == pump | {"name": "Pump <b> 2"}
    assert pump == {
        "name": "Pump <b>",
        "downtime": 0.5,
        "repair_cost": 300,
        "provides": [{"name": "Water", "amount": 2}],
        "current_strategy": "Service",
        "strategies": [
            {"name": "Run to failure", "mtbf": 400, "tasks_per_year": 0, "cost_per_task": 0},
            {"name": "Service", "mtbf": 800, "tasks_per_year": 2, "cost_per_task": 50},
        ],
        "task": task.pk,
        "demands_per_day": 4,
    }


def test_a_clash_shows_the_strategy_that_differs(open_browser, assessor, project):
    study, theirs = add_station(assessor, project, ship()), ship()
    page = opened(open_browser, assessor, study)
    theirs["components"][5]["strategies"][1]["mtbf"] = 300
    studies.update_study(actor=assessor, study=study, edition=study.edition, content=theirs)
    page.locator("#find-part").fill("fuel pump")
    page.keyboard.press("Enter")
    page.get_by_role("group", name="Strategy 2").get_by_label("MTBF").fill("500")
    press(page, "Save")
    option = page.locator("#conflict label", has_text="Keep theirs")
    expect(option).to_contain_text("Strategy: Service (MTBF (days): 300;")
    option.click()
    press(page, "Merge")
    expect(page.get_by_role("group", name="Strategy 2").get_by_label("MTBF")).to_have_value("300")
