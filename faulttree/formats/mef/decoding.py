"""An XML file's bytes as text, in any encoding that Python knows."""

import codecs
import re
from collections.abc import Callable

from faulttree.formats.draft import refusal
from topaas.i18n import gettext as _

# UTF-32 comes first, because its little-endian forms start with those of UTF-16.
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_EVIDENT = [
    *(("\ufeff".encode(encoding), encoding) for encoding in (*_WIDE, "utf-8")),
    *((first.encode(encoding), encoding) for encoding in _WIDE for first in "< \t\r\n"),
]
_EBCDIC = b"\x4c\x6f\xa7\x94\x93"  # <?xml
_DECLARED = re.compile(r"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")
_NOT_CHARACTER_SETS = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"}
_MARKUP = re.compile(r"[\ufeff\s]*<[?!\w]")
_HEAD = 4096


def is_xml(content: bytes) -> bool:
    return bool(_MARKUP.match(_head(content)))


def decode(content: bytes, file: str) -> str:
    encoding = _evident_encoding(content) or _declared_encoding(content, file)
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        message = _(
            "A character here is not valid %(encoding)s. Save the file as UTF-8, "
            "or name its real encoding in the XML declaration on the first line."
        )
        raise refusal("encoding", locator(file)(line), message, encoding=encoding) from None


def locator(file: str) -> Callable[[int], str]:
    """From a line number to its place. The wording is looked up once, since every element needs one."""
    wording = _("%(file)s, line %(line)s")
    return lambda line: wording % {"file": file, "line": line}


def _evident_encoding(content: bytes) -> str | None:
    """This outranks the declaration, which editors leave as it is when they save in another encoding."""
    return next((encoding for start, encoding in _EVIDENT if content.startswith(start)), None)


def _head(content: bytes) -> str:
    encoding = _evident_encoding(content) or ("cp500" if content.startswith(_EBCDIC) else "utf-8")
    return content[:_HEAD].decode(encoding, "replace")


def _declared_encoding(content: bytes, file: str) -> str:
    declared = _DECLARED.match(_head(content))
    if not declared:
        return "utf-8"
    try:
        encoding = codecs.lookup(declared[1]).name
        if encoding in _NOT_CHARACTER_SETS:
            raise LookupError(encoding)
        "<".encode(encoding)  # refuses codecs that are not for text, such as zlib
    except (LookupError, ValueError):
        message = _("The encoding “%(encoding)s” is unknown. Save the file as UTF-8, and declare that.")
        raise refusal("encoding", locator(file)(1), message, encoding=declared[1]) from None
    # The declaration was legible byte by byte, so the file is not in a wide encoding, whatever it says.
    return "utf-8" if encoding.startswith(("utf-16", "utf-32")) else encoding
