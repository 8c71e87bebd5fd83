"""The manual can be found and followed."""

import re

from tests.manual.pages import PAGES, ROOT, text_of


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_to_a_file_and_heading():
    broken = []
    for page in PAGES.values():
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, file, anchor))
    assert broken == []


def test_the_readme_lists_every_page():
    listed = re.findall(r"\]\(docs/([^)#]+)\)", text_of("README.md").partition("## Manual")[2])
    assert set(listed) == PAGES.keys() - {"README.md"}


def test_every_picture_is_used():
    manual = "".join(map(text_of, PAGES))
    assert [picture.name for picture in (ROOT / "docs").glob("*.png") if picture.name not in manual] == []
