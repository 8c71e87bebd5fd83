import pytest
from playwright.sync_api import expect

from faulttree.kinds import all_kinds
from faulttree.models import Study
from faulttree.studies.event_tree.mef import read_mef
from tests.browser.tree_steps import expect_check, save
from tests.event_trees.building import by_name, event_tree, states
from tests.event_trees.test_mef import BAD, EITHER, GOOD, file, fork, formula
from tests.event_trees.test_pages import add_event_tree
from tests.trees.building import add_tree, fixed, run_now


def field(page, path):
    return page.locator(f'[name="{path}"]')


def press(page, words):
    page.get_by_role("button", name=words, exact=True).click()


def choose(page, branch):
    page.locator("#paths").select_option(branch)


def test_an_event_tree_is_built_from_nothing(open_browser, assessor, project):
    guard = add_tree(assessor, project, [fixed("asleep", 0.5)], "Guard")
    study = add_event_tree(assessor, project, all_kinds()["event_tree"].new_content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    field(page, "initiator").fill("Burglary")
    field(page, "probability").fill("0,05")
    press(page, "Split on a new question")
    page.keyboard.type("Alarm")
    field(page, "questions.0.probability").fill("2")
    expect(field(page, "questions.0.probability")).to_have_attribute("aria-invalid", "true")
    field(page, "questions.0.probability").fill("0.2")
    press(page, "Split on a new question")
    page.keyboard.type("Guard")
    field(page, "questions.1.kind").select_option("model")
    field(page, "questions.1.model").select_option(str(guard.pk))
    press(page, "End in a new outcome")
    page.keyboard.type("Theft")
    field(page, "outcomes.0.damage").fill("50000")
    page.locator('[data-pick="/1/0"]').click()
    press(page, "End in a new outcome")
    page.keyboard.type("Caught")
    expect_check(page, "hasObstacles")
    choose(page, "/0")
    field(page, "sequences.0.outcome").select_option("Caught")
    expect_check(page, "sound")
    expect(page.locator('[data-node="S1"]')).to_contain_text("4.00e-2")
    save(page)
    result = run_now(assessor, Study.objects.get(pk=study.pk)).result_data
    assert by_name(result, "outcomes") == pytest.approx({"Caught": 0.045, "Theft": 0.005})
    assert result["event_tree"]["risk"] == pytest.approx(250)


def test_states_exceptions_and_questions_in_the_middle(open_browser, assessor, project):
    pump = ("Pump", "fine", "loss")
    content = event_tree([states("Level", low=0.9, high=0.1), fixed("Pump", 0.1)], ("Level", "fine", pump))
    study = add_event_tree(assessor, project, content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    choose(page, "/1/1")
    press(page, "Use another figure on this path")
    field(page, "questions.1.cases.0.probability").fill("0.5")
    choose(page, "/1")
    field(page, "questions.0.states.1.name").fill("low")
    expect(page.locator("#selected")).to_contain_text("already in use")
    field(page, "questions.0.states.1.name").fill("storm")
    press(page, "Add a state")
    field(page, "questions.0.states.2.probability").fill("0.2")
    expect(page.locator("#selected")).to_contain_text("must sum to 1, not 1.2")
    field(page, "questions.0.states.0.probability").fill("0.7")
    choose(page, "/2")
    press(page, "Split on an existing question")
    page.locator("#picker li button").click()
    field(page, "sequences.4.outcome").select_option("loss")
    choose(page, "/2/0")
    field(page, "sequences.3.outcome").select_option("fine")
    choose(page, "/1")
    press(page, "Insert a new question")
    field(page, "questions.1.probability").fill("0.25")
    expect_check(page, "sound")
    expect(page.locator("#paths option", has_text="→")).to_have_count(7)
    press(page, "Skip the question and keep this branch")
    save(page)
    result = run_now(assessor, Study.objects.get(pk=study.pk)).result_data
    assert list(by_name(result).values()) == pytest.approx([0.7, 0.05, 0.05, 0.18, 0.02])


def test_an_imported_tree_can_be_finished(open_browser, assessor, project):
    paths = fork(formula(f"<not>{EITHER}</not>") + GOOD, formula(EITHER) + BAD)
    study = add_event_tree(assessor, project, read_mef([(file(paths), "tree.xml")]).content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    expect_check(page, "hasObstacles")
    field(page, "outcomes.1.unwanted").select_option("true")
    page.locator("#own-nodes summary").click()
    field(page, "shown").select_option(label="x")
    page.locator("#node-form").get_by_label("Probability", exact=True).fill("0.5")
    choose(page, "/1")
    expect(field(page, "questions.0.node")).to_have_value("formula-1")
    save(page)
    assert run_now(assessor, Study.objects.get(pk=study.pk)).probability == pytest.approx(0.6)


def test_skipping_a_question_keeps_the_exception_that_held(open_browser, assessor, project):
    cases = [
        {"when": {"A": "failure"}, "kind": "fixed", "probability": 0.02},
        {"when": {"A": "failure", "B": "failure"}, "kind": "fixed", "probability": 0.9},
    ]
    last = ("C", "fine", "loss")
    questions = [fixed("A", 0.1), fixed("B", 0.01), fixed("C", 0.01) | {"cases": cases}]
    content = event_tree(questions, ("A", "fine", ("B", last, last))) | {"probability": 1}
    study = add_event_tree(assessor, project, content)
    page = open_browser(assessor, f"/models/{study.pk}/edit/")
    choose(page, "/1/1")
    page.get_by_role("button", name="Skip the question").click()
    expect_check(page, "sound")
    save(page)
    assert run_now(assessor, Study.objects.get()).probability == pytest.approx(0.1 * 0.9)
