from assessments.models import Assessment
from tests.importing.conftest import VALVE


def choose(page, content):
    page.get_by_label("File").set_input_files({"name": "tasks.csv", "mimeType": "text/csv", "buffer": content.encode()})
    page.get_by_role("button", name="Show the preview").click()


def test_mend_a_row_confirm_a_change_and_import(open_browser, assessor, project, module):
    sheet = VALVE.replace("f14\n", "f14,supplier\n").replace("5,5\n", "5,5,<b>Acme</b>\n")
    page = open_browser(assessor, f"/projects/{project.pk}/import/")
    choose(page, sheet.replace(",4,", ",-½,"))
    page.get_by_text("Row 2, column C (f4)").wait_for()
    choose(page, sheet)
    page.get_by_text("n = −4⅓, P = 4.6e-5").wait_for()
    page.get_by_text("→ <b>Acme</b>").wait_for()
    assert not Assessment.objects.exists()
    page.get_by_label("Change what is already there").check()
    page.get_by_role("button", name="Import all rows").click()
    page.get_by_text("“tasks.csv” is imported").wait_for()
    assert Assessment.objects.get().task.module.supplier == "<b>Acme</b>"
