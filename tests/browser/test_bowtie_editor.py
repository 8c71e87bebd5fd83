from faulttree.kinds import all_kinds
from faulttree.services import studies
from tests.bowties.building import results


def test_a_bowtie_is_built_without_a_file(open_browser, assessor, project):
    content = all_kinds()["bowtie"].new_content
    study = studies.create_study(actor=assessor, project=project, kind="bowtie", name="Station", content=content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    form, outline = page.locator("#selected"), page.locator("#bowtie-outline")

    def add(what, name, label, figure):
        page.get_by_role("button", name=what).click()
        page.keyboard.type(name)
        form.get_by_role("textbox", name=label).fill(figure)

    outline.get_by_role("button", name="Cause 1").click()
    form.get_by_role("textbox", name="Probability").fill("0,2")
    add("Add a barrier", "Screen", "Probability", "0.1")
    add("Add an escalation factor", "Storm", "Factor", "0.5")
    form.get_by_text("cannot make a barrier better").wait_for()
    form.get_by_role("textbox", name="Factor").fill("3")
    add("Add a barrier", "Forecast", "Probability", "0.5")
    add("Add a consequence", "Overflow", "Damage", "1000")
    page.get_by_role("button", name="Use an existing barrier").click()
    page.locator("#picker").get_by_role("button", name="Screen").click()
    page.locator("#findings").get_by_text("mitigates nothing").wait_for()
    page.locator('[data-node="Screen"]').first.click()
    form.get_by_label("Name").fill("Grating")
    outline.get_by_role("button", name="Storm").click()
    page.get_by_role("button", name="Remove", exact=True).click()
    assert outline.get_by_text("Forecast").count() == 0
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("button", name="Save", exact=True).click()
    page.wait_for_url(f"**/models/{study.pk}/")
    study.refresh_from_db()
    assert study.content["escalations"] == [
        {"name": "Storm", "barrier": "Grating", "factor": 3, "barriers": ["Forecast"]}
    ]
    assert round(results(study.content)["bowtie"]["risk"], 9) == 40
