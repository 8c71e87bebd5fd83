"""Bytes to text, in the encodings that Excel and Windows write."""

import codecs
import re

from topaas.i18n import gettext as _
from topaas.tables.problems import Place, Problem, refusal

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
# A Western letter or a dash in UTF-8. In Windows-1252 these bytes spell nothing that anyone writes.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x88][\x80-\xbf]")
_DOS_END_OF_FILE = "\x1a"


def decode(content: bytes, place: Place) -> tuple[str, list[Problem]]:
    """The text, and a note if its encoding had to be assumed."""
    encoding = _evident_encoding(content)
    notes = []
    if encoding is None:
        encoding = "cp1252"
        message = _(
            "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as CSV UTF-8."
        )
        notes.append(Problem(place, message))
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding == "cp1252" or (encoding == "utf-8" and b"\0" in content):
            raise refusal(place, not_a_table_message()) from None
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        message = _(
            "A character here is damaged, or is not in the encoding of the rest of the file. "
            "Type it again, and save the table as CSV UTF-8 or XLSX."
        )
        raise refusal(Place(place.file, line=line), message) from None
    return text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE), notes


def not_a_table_message() -> str:
    return _("This is not a workbook, nor text in a known encoding. Save the table as CSV UTF-8 or XLSX.")


def _evident_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    start = content[:200]
    for high_bytes, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if high_bytes.count(0) > len(high_bytes) * 0.75:
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _UTF8_LETTER.search(content) else None
    return "utf-8"
