from playwright.sync_api import expect

from tests.browser.steps import choose, expect_figures, press
from topaas.accounts.services import projects


def test_from_draft_to_approval_and_on_to_a_revision(open_browser, assessor, reviewer, assessment, tmp_path):
    (tmp_path / "logs.txt").write_text("300 units")
    author = open_browser(assessor, f"/assessments/{assessment.pk}/questionnaire/")
    choose(author, {15: 3})
    press(author, "See the result")
    press(author, "Submit for review")
    press(author, "Factor 15 needs evidence")
    press(author, "Files for factor 15")
    author.get_by_label("File", exact=True).set_input_files(tmp_path / "logs.txt")
    press(author, "Attach")
    expect(author.locator("#factor-15")).to_contain_text("logs.txt")
    press(author, "See the result")
    press(author, "Submit for review")
    press(author, "Submit for review")
    expect(author.locator("main")).to_contain_text("Awaits: manager, reviewer")

    checker = open_browser(reviewer, "/work/")
    press(checker, "Close valve")
    press(checker, "Review it")
    with checker.expect_download() as download:
        press(checker, "logs.txt")
    assert download.value.path().read_text() == "300 units"
    checker.get_by_label("Comment on factor 14").fill("Too few demands for option 5")
    press(checker, "Return with comments")

    press(author, "Work list")
    press(author, "Close valve")
    press(author, "Edit answers")
    expect(author.locator("#factor-14")).to_contain_text("Too few demands for option 5")
    choose(author, {14: 4})
    press(author, "See the result")
    press(author, "Submit for review")
    press(author, "Submit for review")
    expect(author.locator("h1")).to_contain_text("Submitted")

    checker.reload()
    press(checker, "Review it")
    checker.get_by_role("button", name="Approve").click()
    expect(checker.get_by_role("alert")).to_contain_text("Declaration of independence")
    checker.get_by_label("I am independent").check()
    checker.get_by_role("button", name="Approve").click()
    expect(checker.locator("h1")).to_contain_text("Approved")
    expect_figures(checker, claimed="4.6e-4")
    with checker.expect_download() as download:
        checker.locator("main").get_by_role("link", name="Nederlands").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    author.reload()
    press(author, "Start a revision")
    press(author, "Start a revision")
    choose(author, {14: 5})
    press(author, "See the result")
    press(author, "Compare")
    expect(author.locator("#effect")).to_have_text("−1")


def test_no_list_shows_an_approved_figure_without_the_floor_that_raises_it(open_browser, manager, approved):
    projects.update_project(actor=manager, project=approved.project, floor=1e-3, floor_reason="Contract")
    page = open_browser(manager)
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 800})
        for path in (f"/projects/{approved.project_id}/", f"/tasks/{approved.task_id}/", "/assessments/"):
            page.goto(path)
            assert page.locator("tr", has_text="4.6e-5").inner_text().count("1.0e-3") == 1, (width, path)
