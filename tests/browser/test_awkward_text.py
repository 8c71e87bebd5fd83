"""Awkward text stays text in all that the pages' scripts draw."""

from playwright.sync_api import expect

from tests.awkward_text.formats import PARSERS
from tests.awkward_text.world import World
from tests.browser.steps import radio
from tests.browser.tree_steps import expect_check, save
from tests.event_trees.building import event_tree
from tests.event_trees.test_pages import add_event_tree
from tests.trees.building import fixed

# Picks each part in turn, and gives the page as it then stands.
EACH_PART = """(selector) => [...document.querySelectorAll(selector).keys()].map((index) => {
  document.querySelectorAll(selector)[index]?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  const typed = [...document.querySelectorAll("input, textarea")].map((control) => control.value);
  return [document.querySelector("main").outerHTML, typed];
})"""
PARTS = "#outline .name, #bowtie-outline button, #parts [role=option], #parts button, [data-pick]"


def test_the_editors_the_viewer_and_the_questionnaire(open_browser, make_user):
    world = World(make_user)
    page = open_browser(world.admin)

    def labels_in(markup, typed=()):
        texts = {*PARSERS["text/html"](markup.encode()), *typed}
        found = [one for text in texts for one in world.marks.found_in(text)]
        assert [one for one in found if one[1] == "mangled"] == []
        return {label for label, _fate, _text in found}

    for kind, study in world.studies.items():
        page.goto(f"/models/{study.pk}/edit/")
        expect_check(page, "sound")
        page.locator("[data-part=canvas] [data-node]").first.wait_for(state="attached")
        states = {(markup, tuple(typed)) for markup, typed in page.evaluate(EACH_PART, PARTS)}
        assert len(states) > 2, kind
        assert all(labels_in(*state) for state in states)

        page.goto(f"/models/{study.pk}/diagram/?run={world.runs[kind].pk}")
        page.locator("[data-part=search]").fill("<x-y")
        expect(page.locator("[data-part=hits]")).to_contain_text("<x-y")
        assert labels_in(page.locator("main").inner_html())
        page.locator("[data-part=hits] :is(a, button)").first.click()

    page.goto(f"/assessments/{world.records['draft'].pk}/questionnaire/")
    with page.expect_response(lambda response: response.request.method == "POST"):
        radio(page, 1, 3).check()
    expect(page.locator("#save-status")).to_contain_text("All answers are saved.")
    assert "scheme.matrices.0.reason" in labels_in(page.locator("main").inner_html())


def test_a_question_may_have_the_name_of_what_every_object_inherits(open_browser, assessor, project):
    case = {"when": {"__proto__": "failure"}, "kind": "fixed", "probability": 0.5}
    questions = [fixed("__proto__", 0.1), fixed("constructor", 0.1), fixed("Pump", 0.1) | {"cases": [case]}]
    questions.insert(2, fixed("Valve", 0.1))
    pump = ("Valve", "fine", ("Pump", "fine", "loss"))
    study = add_event_tree(
        assessor, project, event_tree(questions, ("__proto__", "fine", ("constructor", "fine", pump)))
    )
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    page.locator("#paths").select_option("/1/1")
    page.locator("button[name=keepOnly]").click()
    save(page)
    study.refresh_from_db()
    assert [question["name"] for question in study.content["questions"]] == ["__proto__", "Valve", "Pump"]
    assert study.content["questions"][-1]["cases"] == [case]
