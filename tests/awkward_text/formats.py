"""Each format through a parser of its own: the texts that a reader gets. Markup or a formula among them fails."""

import csv
import html
import io
import json
import re
from email.message import EmailMessage
from urllib.parse import unquote_plus

import lxml.html
import openpyxl
from lxml import etree
from PIL import Image
from python_calamine import CalamineWorkbook

from tests.dossier.reading import Pdf
from topaas.tables.xlsx_writer import XLSX_TYPE

_FORMULA = re.compile(r'[\s"]*[=+@-](?![\d.,e−-]*"?$)')
_GUARD = re.compile(r"(?<=[,;\t\n])'(?=[\s\"]*[=+@-])")


def _original(value):
    """What MEF has no place for is kept as JSON, a text without its quotes."""
    try:
        return json.loads(f'"{value}"')
    except ValueError:
        return json.loads(value)


def _of_elements(root):
    assert not root.xpath("//*[local-name()='x-y']"), "a user's tag became an element"
    for element in root.iter():
        if element.tag is etree.Comment:
            continue
        for name, value in element.items():
            if name == "value" and element.get("name", "").startswith("topaas-"):
                value = _original(value)
            yield from _of_data(value)
        if element.tag == "script":
            yield from _of_data(element.text or "")
        elif element.tag == "svg" or element.tag.endswith("}svg"):
            yield "\n".join(one.text or "" for one in element.iter("{*}text"))
        elif not element.tag.endswith("text"):
            yield element.text or ""
        yield element.tail or ""


def _of_data(value):
    """JSON may hold a piece of a page, and a page may hold JSON."""
    if isinstance(value, dict | list):
        for one in [*value, *value.values()] if isinstance(value, dict) else value:
            yield from _of_data(one)
    elif not isinstance(value, str):
        return
    elif value.lstrip().startswith("<"):
        yield from _html(value.encode())
    elif value.startswith(('{"', '["', "[[", "[{", "{\n")):
        yield from _of_data(json.loads(value))
    else:
        yield unquote_plus(value) if value.startswith(("/", "?", "http")) else value


def _html(content):
    return _of_elements(lxml.html.document_fromstring(content, lxml.html.HTMLParser(encoding="utf-8")))


def _xml(content):
    root = etree.fromstring(content)
    yield from _of_elements(root)
    # matplotlib draws the letters as shapes, and gives each line in a comment.
    yield "\n".join(html.unescape(comment.text) for comment in root.iter(etree.Comment))


def _csv(content):
    text = content.decode("utf-8-sig")
    own = max(",;", key=text.partition("\n")[0].count)
    # A spreadsheet of another region splits on the other separator.
    for separator in ",;\t":
        cells = [cell for row in csv.reader(io.StringIO(text, newline=""), delimiter=separator) for cell in row]
        assert [cell for cell in cells if _FORMULA.match(cell)] == []
        if separator == own:
            yield from (one for cell in cells for one in _of_data(_GUARD.sub("", cell)))


def _xlsx(content):
    for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True):
        assert [cell.value for row in sheet.rows for cell in row if cell.data_type == "f"] == []
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return _of_data([book.sheet_names, *(book.get_sheet_by_name(name).to_python() for name in book.sheet_names)])


def _pdf(content):
    pdf = Pdf(content)
    return [*pdf.raw_pages, *pdf.bookmarks, *pdf.reader.metadata.values()]


def _png(content):
    Image.open(io.BytesIO(content)).verify()
    return []


PARSERS = {
    "text/html": _html,
    "application/json": lambda content: _of_data(json.loads(content)),
    "application/xml": _xml,
    "image/svg+xml": _xml,
    "text/csv": _csv,
    XLSX_TYPE: _xlsx,
    "application/pdf": _pdf,
    "image/png": _png,
    "application/octet-stream": lambda content: [],
}


def saved_as(disposition):
    message = EmailMessage()
    message["Content-Disposition"] = disposition
    assert message.get_content_disposition() == "attachment"
    return message.get_filename()
