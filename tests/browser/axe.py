"""A browser tab that has axe-core check every page and state that it is led to."""

from pathlib import Path
from urllib.parse import urlsplit

from django.urls import resolve, reverse

AXE = Path(__file__).parents[2] / ".venv/node_modules/axe-core/axe.min.js"
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
FIND_FAULTS = """async (tags) => {
  // Where there are many, as in the history, they are alike.
  for (const fold of [...document.querySelectorAll("details")].slice(0, 8)) fold.open = true;
  // Two frames, so that the page's scripts have seen the new layout.
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const { violations } = await axe.run({ runOnly: tags, resultTypes: ["violations"] });
  const faults = violations.map(({ id, nodes }) =>
    `${id} (${nodes.length}×) ${nodes[0].html} ${nodes[0].failureSummary}`);
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth ? [...faults, `scrolls sideways by ${scrollWidth - clientWidth} px`] : faults;
}"""


class Visitor:
    def __init__(self, page):
        self.page, self.faults, self.routes = page, [], set()
        page.add_init_script(path=AXE)

    def check(self, state=""):
        path = urlsplit(self.page.url).path
        self.faults += [f"{path} {state}: {fault}" for fault in self.page.evaluate(FIND_FAULTS, TAGS)]

    def go(self, route, *args, query=""):
        """A record stands for its id."""
        return self.page.goto(reverse(route, args=[getattr(arg, "pk", arg) for arg in args]) + query)

    def visit(self, route, *args, query="", status=200, ready=None):
        self._arrive(self.go(route, *args, query=query), status, ready, query)

    def send(self, button="main button.primary", *, shows, status=200, **fields):
        """`shows` selects what marks the state that the answer must be in."""
        for name, text in fields.items():
            self.page.locator(f"main [name='{name}']").fill(text)
        with self.page.expect_navigation() as navigation:
            self.page.locator(button).first.click()
        self._arrive(navigation.value, status, shows, shows)

    def click(self, selector, *, shows):
        """For what a script changes within the page."""
        self.page.locator(selector).first.click()
        self.page.locator(shows).first.wait_for()
        self.check(shows)

    def upload(self, text, name="sheet.csv"):
        file = {"name": name, "mimeType": "text/plain", "buffer": text.encode()}
        self.page.locator("input[type=file]").set_input_files(file)

    def _arrive(self, response, status, ready, state):
        assert response.status == status, response.url
        if ready:
            self.page.locator(ready).first.wait_for()
        self.check(state)
        if status == 200:
            self.routes.add(resolve(urlsplit(response.url).path).view_name)
