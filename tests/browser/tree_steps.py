"""Steps in the tree editor."""

from playwright.sync_api import expect


def row(page, name):
    return page.locator(f'#outline [data-name="{name}"]')


def select(page, name):
    row(page, name).first.locator(".name").click()


def field(page, key):
    return page.locator(f'#node-form [name="node.{key}"]')


def act(page, action):
    page.locator(f".editor-tools [data-action={action}]").click()


def pick(page, label):
    page.locator("#picker li button").filter(has=page.locator("strong", has_text=label)).first.click()


def add_gate(page, under, name, kind="or"):
    _add(page, "addGate", under, name, kind)


def add_event(page, under, name, kind="fixed", **figures):
    _add(page, "addEvent", under, name, kind)
    for key, text in figures.items():
        field(page, key).fill(text)


def insert_task(page, under, label, name=None):
    """`label` is part of "module / task"."""
    select(page, under)
    act(page, "insertTask")
    pick(page, label)
    if name:
        field(page, "name").fill(name)


def expect_check(page, state):
    """One of sound, hasObstacles, hasErrors, checking and unchecked."""
    expect(page.locator("#check-status")).to_have_attribute("data-state", state)


def save(page, comment=""):
    """Ends on the tree's page."""
    page.locator("#comment").fill(comment)
    page.locator("#save").click()
    page.wait_for_url(lambda url: "/edit/" not in url)


def _add(page, action, under, name, kind):
    select(page, under)
    act(page, action)
    field(page, "name").fill(name)
    field(page, "kind").select_option(kind)
