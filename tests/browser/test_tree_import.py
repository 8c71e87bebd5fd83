from faulttree.models import Study
from tests.trees.building import add_task
from tests.trees.exchanging import SHEET


def test_import_map_save_and_export(open_browser, assessor, project):
    inwin = add_task(assessor, project, "INWIN", "Send close")
    process = add_task(assessor, project, "PROCESS", "Close gates")
    page = open_browser(assessor, f"/projects/{project.pk}/trees/import/")
    page.get_by_label("Files").set_input_files(
        {"name": "closure.csv", "mimeType": "text/csv", "buffer": SHEET.encode()}
    )
    page.get_by_role("button", name="Read the files").click()
    page.get_by_role("button", name="Accept", exact=True).first.click()
    page.get_by_role("button", name="Accept all suggestions (2)").wait_for()
    page.get_by_label("order", exact=True).fill("PROCESS / Close gates")
    page.get_by_role("button", name="Check and save").click()
    page.get_by_role("button", name="Save", exact=True).wait_for()
    assert not Study.objects.exists()
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_text("The tree is saved").wait_for()
    study = Study.objects.get()
    tasks = {node["name"]: node["task"] for node in study.content["nodes"] if "task" in node}
    assert tasks == {"INWIN-A": inwin.pk, "order": process.pk}

    page.goto(f"/models/{study.pk}/export/")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == "closure-v1.xlsx"
