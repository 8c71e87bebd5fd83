from playwright.sync_api import expect

expect.set_options(timeout=15_000)


def choose(page, answers):
    for factor, option in answers.items():
        radio(page, factor, option).check()


def radio(page, factor, option):
    return page.locator(f"[name=option_{factor}][value='{option}']")


def expect_figures(page, **figures):
    for name, text in figures.items():
        expect(page.locator(f"[data-figure={name}]")).to_have_text(text)


def expect_status(page, text="All answers are saved."):
    expect(page.locator("#save-status")).to_contain_text(text)


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()
