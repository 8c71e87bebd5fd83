"""The names under which a model's elements are written, and referred to."""

from collections import defaultdict
from typing import NamedTuple

from faulttree.engine.elements import Element
from faulttree.engine.model import Model
from faulttree.formats.draft import refusal
from faulttree.formats.mef.reader import REFERENCE_TAGS
from faulttree.formats.mef.scope import Path, Scope, Symbol
from faulttree.formats.mef.spelling import identifiers
from topaas.i18n import gettext as _


class _Entry(NamedTuple):
    symbol: Symbol
    path: Path
    written: str


class Names:
    def __init__(self, model: Model) -> None:
        events = [
            *((event.name, REFERENCE_TAGS[type(event)], event) for event in model.gates),
            *((event.name, REFERENCE_TAGS[type(event)], event) for event in model.basic_events),
            *((event.name, REFERENCE_TAGS[type(event)], event) for event in model.house_events),
            *((member, "basic-event", group) for group in model.ccf_groups for member in group.members),
        ]
        parameters = [(parameter.name, "parameter", parameter) for parameter in model.parameters]
        groups = [(group.name, "group", group) for group in model.ccf_groups]
        everything: list[tuple[str, str, Element]] = [*events, *parameters, *groups]
        # One spelling for a name throughout, so that no respelt name can hide another.
        self.spelling = identifiers(
            [
                *(short_name(name, element) for name, _kind, element in everything),
                *(part for _name, _kind, element in everything for part in element.container),
                *(part for container in model.containers for part in (*container.container, container.name)),
            ]
        )
        self._scopes: dict[bool, Scope] = defaultdict(Scope)
        self._entries: dict[tuple[bool, str], _Entry] = {}
        for name, kind, element in (*events, *parameters):
            entry = _Entry(Symbol(name, kind), self._path(element), self.spelling[short_name(name, element)])
            if not self._scopes[kind == "parameter"].add(
                entry.path, entry.written, entry.symbol, private=element.private
            ):
                message = _("“%(name)s” is defined twice. Rename or remove one.")
                raise refusal("defined_twice", element.place, message, name=name)
            self._entries[kind == "parameter", name] = entry

    def reference(self, name: str, user: Element, *, parameter: bool = False) -> tuple[str, str]:
        """The tag, and the shortest name that leads from `user` to this element and no other."""
        if entry := self._entries.get((parameter, name)):
            for reference in (entry.written, ".".join((*entry.path, entry.written))):
                if self._scopes[parameter].find(self._path(user), reference, entry.symbol.kind) == entry.symbol:
                    return entry.symbol.kind, reference
        message = _("“%(user)s” uses “%(name)s”, which is undefined or hidden by a private name. Define or rename it.")
        raise refusal("unwritable", user.place, message, user=user.name, name=name)

    def _path(self, element: Element) -> Path:
        return tuple(self.spelling[part] for part in element.container)


def short_name(name: str, element: Element) -> str:
    if not element.private:
        return name
    prefix = ".".join(element.container) + "."
    if not element.container or not name.startswith(prefix):
        message = _("“%(name)s” is private, so its name must start with the path of its fault tree. Rename it.")
        raise refusal("unwritable", element.place, message, name=name)
    return name.removeprefix(prefix)
