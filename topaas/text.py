"""The one check that all stored text passes."""

import re
import unicodedata

from topaas.i18n import gettext as _

# Control characters other than tab and newline, lone surrogates and non-characters: databases, XML or PDF refuse them.
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
# Spaces, and characters that show as nothing.
_BLANK = " \t\n\x85\xa0\xad\u034f\u061c\u115f\u1160\u180e\u2800\u3000\u3164\ufeff\uffa0" + "".join(
    map(chr, [*range(0x2000, 0x2010), *range(0x2028, 0x2030), *range(0x205F, 0x2070)])
)
# Word pastes its manual line and page breaks as vertical tab and form feed.
_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c]")


def tidy(text: str) -> str:
    """The same text, however it was typed or pasted."""
    return unicodedata.normalize("NFC", _LINE_BREAK.sub("\n", text)).strip(_BLANK)


def clean_text(text: str, *, max_length: int, single_line: bool = False) -> str:
    """Tidy a text. Raises ValueError, with a message fit to show, if it cannot be stored."""
    text = tidy(text)
    if found := _UNSTORABLE.search(text):
        message = _("Character %(position)s is an invisible control character (U+%(code)s). Remove it.")
        raise ValueError(message % {"position": found.start() + 1, "code": f"{ord(found[0]):04X}"})
    if single_line and "\n" in text:
        raise ValueError(_("Keep this on one line."))
    if len(text) > max_length:
        message = _("Use at most %(limit)s characters; this has %(length)s.")
        raise ValueError(message % {"limit": max_length, "length": len(text)})
    return text


def same_name(one: str, other: str) -> bool:
    """Names that differ only in case or spacing are duplicates."""
    return tidy(one).casefold().split() == tidy(other).casefold().split()
