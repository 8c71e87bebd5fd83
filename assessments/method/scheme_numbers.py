"""Within a line of schemes a number keeps its meaning: people know them, and stored answers are numbers."""

from collections.abc import Iterator, Mapping, Sequence

from assessments.method.scheme import Scheme, Text
from topaas.i18n import gettext as _
from topaas.text import same_name

_Names = Mapping[tuple[int, ...], Text]
"""Factors' titles by (factor,), and options' labels by (factor, option)."""


def next_factor_number(schemes: Sequence[Scheme]) -> int:
    return max(number for scheme in schemes for number in scheme.by_number) + 1


def number_conflicts(
    draft: Scheme, base: Scheme | None, before: Sequence[Scheme], others: Sequence[Scheme]
) -> list[str]:
    """`before` is the line of the base, whose texts the draft may reword; `others` is the rest of its own line."""
    names, inherited = _names(draft), _names(base) if base else {}
    found = dict(_moved(names, inherited))
    for scheme in (*before, *others):
        for key, text in _names(scheme).items():
            if key not in names or _same(text, names[key]) or key[:1] in found:
                continue
            if key in inherited and (scheme in before or _same(text, inherited[key])):
                continue
            message = _("%(place)s is “%(text)s” in %(scheme)s. Its number cannot be given to another.")
            found.setdefault(key, message % {"place": _place(key), "text": text, "scheme": scheme.label})
    return list(found.values())


def _moved(names: _Names, inherited: _Names) -> Iterator[tuple[tuple[int, ...], str]]:
    for old_key, text in inherited.items():
        if old_key in names and _same(text, names[old_key]):
            continue
        for key, name in names.items():
            if (
                key[:-1] == old_key[:-1]
                and _same(text, name)
                and not (key in inherited and _same(inherited[key], name))
            ):
                message = _("%(place)s, “%(text)s”, must keep its number; here it has %(number)s.")
                yield key, message % {"place": _place(old_key), "text": text, "number": key[-1]}


def _names(scheme: Scheme) -> _Names:
    names: dict[tuple[int, ...], Text] = {}
    for factor in scheme.factors:
        names[factor.number,] = factor.title
        names |= {(factor.number, option.number): option.label for option in factor.options}
    return names


def _same(one: Text, other: Text) -> bool:
    return same_name(one.en, other.en) or same_name(one.nl, other.nl)


def _place(key: tuple[int, ...]) -> str:
    if len(key) == 1:
        return _("Factor %(number)s") % {"number": key[0]}
    return _("Factor %(factor)s, option %(option)s") % {"factor": key[0], "option": key[1]}
