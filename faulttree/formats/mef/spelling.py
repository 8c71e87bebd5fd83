"""Names and labels in the forms that MEF allows."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from xml.parsers import expat

_NOT_PLAIN = re.compile(r"[^A-Za-z0-9_-]")
_UNFIT_FOR_A_LINE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]+")
_MISPLACED_DASH = re.compile(r"^-|-$|(?<=-)-")


def identifier(name: str) -> str:
    """The name itself if MEF allows it, or else the nearest that it does: `pump.A` gives `pump_A`."""
    text = _MISPLACED_DASH.sub("_", _NOT_PLAIN.sub(lambda match: _allowed(match[0]), name))
    return text if text and _is_xml_name(text[0]) else f"_{text}"


def identifiers(names: Iterable[str]) -> dict[str, str]:
    """A different identifier for each name. Those that need no change get none."""
    nearest = {name: identifier(name) for name in names}
    taken = {name for name, spelt in nearest.items() if name == spelt}
    last_number: dict[str, int] = {}
    for name, stem in nearest.items():
        if name != stem:
            while nearest[name] in taken:
                last_number[stem] = last_number.get(stem, 1) + 1
                nearest[name] = f"{stem}_{last_number[stem]}"
            taken.add(nearest[name])
    return nearest


def stands_for(written: str, name: str) -> bool:
    return bool(re.fullmatch(re.escape(identifier(name)) + r"(_[0-9]+)?", written))


def one_line(text: str) -> str:
    return _UNFIT_FOR_A_LINE.sub(" ", text).strip()


def is_one_line(text: str) -> bool:
    return not _UNFIT_FOR_A_LINE.search(text)


def _allowed(letter: str) -> str:
    if letter not in ".:" and letter.isprintable() and _is_xml_name(f"a{letter}a"):
        return letter
    plain = unicodedata.normalize("NFKD", letter)
    return plain if plain.isascii() and plain.isalnum() else "_"


@cache
def _is_xml_name(text: str) -> bool:
    """Expat holds the tables of XML 1.0's fourth edition, which validators use for names as well."""
    try:
        expat.ParserCreate().Parse(f"<{text}/>", True)
    except expat.ExpatError:
        return False
    return True
