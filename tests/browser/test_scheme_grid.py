from playwright.sync_api import expect

from tests.schemes.building import small_draft


def paste(page, cell, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.locator(f"[name='cells.{cell}']").focus()
    page.keyboard.press("ControlOrMeta+V")


def test_a_block_from_excel_fills_the_grid_from_the_focused_cell(open_browser, admin):
    draft = small_draft(admin)
    page = open_browser(admin, draft.get_absolute_url() + "matrices/1-2/", permissions=["clipboard-write"])
    block = "0,5\t−⅓\r\nn.v.t.\t-1 1/3\r\n"
    paste(page, "3.2", block)
    expect(page.locator("[data-grid-status]")).to_contain_text("does not fit")
    expect(page.locator("[name='cells.3.2']")).to_have_value("⅓")
    paste(page, "2.2", block)
    page.keyboard.press("Enter")
    expect(page.locator("[name='cells.3.2']")).to_be_focused()
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".notice.success")).to_be_visible()
    draft.refresh_from_db()
    assert draft.content["matrices"][0]["cells"] == [["0", "1/3", "-1/2"], ["0", "1/2", "-1/3"], ["NVT", "NVT", "-4/3"]]
