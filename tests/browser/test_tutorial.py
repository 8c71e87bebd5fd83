"""Does what docs/tutorial.md says, by the labels and values that it quotes, on a real server with its worker."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.dossier.reading import Pdf
from tests.installed.conftest import Installation

TUTORIAL = (Path(__file__).parents[2] / "docs/tutorial.md").read_text("utf-8")
STEP = re.compile(r"^\d+\. .*(?:\n +\S.*)*", re.MULTILINE)
ACTION = re.compile(
    r"\*\*(?P<click>.+?)\*\*|\*(?P<field>[^*]+)\* `(?P<text>.+?)`|Beside “(?P<group>.+?)”|“(?P<read>.+?)”"
    r"|(?P<window>Open the link that the server printed|Copy the link|In a private window|Return to the first window)"
)


class Reader:
    def __init__(self, chromium, printed):
        self.first, self.private = (chromium.new_context(locale="en").new_page() for _ in range(2))
        self.page = self.scope = self.first
        self.link = re.search(r"http\S+/setup/\S+", printed)[0]

    def follow(self, step):
        print(step)  # shown if it fails
        for action in ACTION.finditer(" ".join(step.split())):
            if action["click"]:
                self.click(action["click"])
            elif action["field"]:
                self.enter(action["field"], action["text"])
            elif action["read"]:
                expect(self.page.locator("main")).to_contain_text(action["read"], timeout=90_000)
            elif action["group"]:
                self.scope = self.page.get_by_role("group", name=action["group"])
            else:
                self.change_window(action["window"])

    def click(self, label):
        links, buttons = (self.scope.get_by_role(role, name=label, exact=True) for role in ("link", "button"))
        links.or_(buttons).or_(self.scope.get_by_role("radio", name=label)).first.click()
        self.page.wait_for_load_state()
        self.scope = self.page

    def enter(self, label, text):
        name = re.compile(rf"^{re.escape(label)}( \(optional\))?$")
        field = self.page.get_by_role("textbox", name=name).or_(self.page.get_by_role("combobox", name=name))
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(label=text)
        else:
            field.fill(text)

    def change_window(self, words):
        if words == "Copy the link":
            self.link = self.page.locator("main code").inner_text()
            return
        self.page = self.scope = self.private if "private" in words else self.first
        if not words.startswith("Return"):
            self.page.goto(self.link)


def test_the_tutorial_leads_to_its_figure_and_dossier(chromium, tmp_path):
    *steps, download = STEP.findall(TUTORIAL)
    with Installation(tmp_path).serving("serve") as printed:
        reader = Reader(chromium, printed)
        for step in steps:
            reader.follow(step)
        with reader.page.expect_download(timeout=90_000) as dossier:
            reader.follow(download)
        text = Pdf(dossier.value.path().read_bytes()).text

    formula, figure = re.search(r"^ +(1 − .+) = (\S+)$", TUTORIAL, re.MULTILINE).groups()
    assert eval(formula.replace("−", "-").replace("·", "*")) == pytest.approx(float(figure), rel=5e-6)
    for expected in (figure, "Meets the target", "Crank jams", "Invented logs", "checker"):
        assert expected in text
