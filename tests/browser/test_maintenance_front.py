import pytest
from playwright.sync_api import expect

from tests.browser.steps import press
from tests.maintenance.station import FRONT, TODAY, add_station
from tests.trees.building import run_now


@pytest.mark.parametrize("script", [True, False], ids=["with JavaScript", "without"])
def test_a_click_on_the_front_gives_that_plan(open_browser, assessor, project, script):
    run = run_now(assessor, add_station(assessor, project))
    page = open_browser(assessor, run.study.get_absolute_url(), java_script_enabled=script)
    page.locator(f".front a[href$='kpi=Drain&plan={len(FRONT)}']").click()
    expect(page.locator("#plan")).to_have_text(f"Plan {len(FRONT)} of {len(FRONT)}")
    changed = [name for name in TODAY if FRONT[-1][name] != TODAY[name]]
    expect(page.locator("[aria-labelledby=differences] tbody th")).to_have_text(changed)

    press(page, "Cheaper plan")
    expect(page.locator("#plan")).to_contain_text(f"Plan {len(FRONT) - 1} of")
    page.get_by_label("Another budget").fill("12,5")
    page.keyboard.press("Enter")
    expect(page.locator("#plan")).to_contain_text("Out of reach")
