"""Texts that are made once, in a background run, and read later in any language."""

import re
from collections.abc import Mapping

from topaas import i18n

# Control characters, which no stored text holds.
_OPEN, _NEXT, _CLOSE = "\x01", "\x02", "\x03"
_INNERMOST = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")

Texts = dict[str, str]
"""By language."""


class EveryLanguage:
    """A translator whose texts hold all languages side by side, and can still be filled in and joined."""

    def gettext(self, message: str) -> str:
        return _OPEN + _NEXT.join(i18n.catalogue(code).gettext(message) for code in i18n.LANGUAGES) + _CLOSE

    def get_language(self) -> str:
        return "en"


def by_language(text: str) -> Texts:
    """Take apart a text that was made with `EveryLanguage`. Any other is the same in each language."""
    return {code: _choose(text, index) for index, code in enumerate(i18n.LANGUAGES)}


def in_every_language(message: str, **values: object) -> Texts:
    """Mark the message with `gettext_noop`."""
    return by_language(EveryLanguage().gettext(message) % values)


def in_current_language(texts: Mapping[str, str]) -> str:
    return texts.get(i18n.language()) or texts.get("en", "")


def _choose(text: str, index: int) -> str:
    found = 1
    while found:
        text, found = _INNERMOST.subn(lambda match: match[1].split(_NEXT)[index], text)
    return text
