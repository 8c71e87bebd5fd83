"""Read the manual."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def text_of(name):
    return PAGES[name].read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text_of(name), re.MULTILINE | re.DOTALL)


def tables(name):
    """Each is a list of rows, the header first. Of a link, a cell keeps the text."""
    plain = re.sub(r"\[([^]]+)\]\([^)]+\)", r"\1", text_of(name))
    for table in re.findall(r"(?:^\|.*\n)+", plain, re.MULTILINE):
        header, _rule, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines())
        yield [header, *rows]
