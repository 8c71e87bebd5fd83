"""A tree sheet's cells. Each conversion raises ValueError with a message fit to show."""

import re

from topaas.i18n import gettext as _
from topaas.tables import header_key
from topaas.tables.cells import Value, as_text, unguarded
from topaas.tables.problems import excerpt

_DUTCH = {
    "and": ("en",),
    "or": ("of",),
    "atleast": ("minstens", "ten minste"),
    "not": ("niet",),
    "xor": ("exclusieve of", "exclusief of"),
    "nand": ("niet-en",),
    "nor": ("niet-of",),
    "house": ("huis", "huisgebeurtenis"),
    "fixed": ("vast",),
    "revealed": ("merkbaar", "merkbaar falen"),
    "hidden": ("verborgen", "niet-merkbaar", "niet-merkbaar falen"),
    "on_demand": ("op vraag", "per vraag", "op aanvraag", "falen op vraag"),
    "mission": ("missie",),
}
_KINDS = {header_key(spelling): kind for kind, aliases in _DUTCH.items() for spelling in (kind, *aliases)}
_PLACEHOLDER_KINDS = {header_key(kind) for kind in ("task", "taak", "undeveloped", "niet uitgewerkt")}
_WORDS = re.compile(r"[A-Za-z][A-Za-z\s_-]*")
_STATE_WORDS = {"true": True, "waar": True, "false": False, "onwaar": False}
_STATE_NUMBER = re.compile(r"([01])([.,]0+)?")


def as_description(value: Value) -> str:
    return unguarded(as_text(value)).replace("\r\n", "\n")


def as_names(value: Value) -> tuple[str, ...]:
    names = as_description(value).split()
    for name in names:
        if "," in name or ";" in name or not name.isprintable():
            message = _(
                "“%(name)s” holds a comma, a semicolon or an invisible character. "
                "Remove it, and separate names with spaces only."
            )
            raise ValueError(message % {"name": excerpt(name)})
    return tuple(names)


def as_name(value: Value) -> str:
    names = as_names(value)
    if not names:
        raise ValueError(_("This cell is empty. Give every row a name."))
    if len(names) > 1:
        message = _("The name “%(name)s” holds a space, which separates inputs. Use _ or - instead.")
        raise ValueError(message % {"name": excerpt(as_text(value))})
    return names[0]


def as_kind(value: Value) -> str:
    text = as_text(value)
    # Signs are not ignored as they are in a header: “¬and” is not “and”.
    if _WORDS.fullmatch(text) and (kind := _KINDS.get(header_key(text))):
        return kind
    if text:
        message = _("“%(kind)s” is not a kind of gate or event. Use one of: %(kinds)s.")
    else:
        message = _("This row has no kind. Give it one of: %(kinds)s.")
    raise ValueError(message % {"kind": excerpt(text), "kinds": ", ".join(_DUTCH)})


def is_placeholder_kind(value: Value) -> bool:
    return header_key(as_text(value)) in _PLACEHOLDER_KINDS


def as_state(value: Value) -> bool:
    text = as_text(value).casefold()
    if text in _STATE_WORDS:
        return _STATE_WORDS[text]
    if digit := _STATE_NUMBER.fullmatch(text):
        return digit[1] == "1"
    raise ValueError(_("A house event needs its state in the column “probability”: 1 or true, 0 or false."))
