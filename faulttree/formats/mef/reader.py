"""MEF files into a draft: first all definitions' names, then their bodies, which may refer to any of them."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple, TypedDict

from faulttree.engine.elements import (
    Attribute,
    BasicEvent,
    CcfGroup,
    Container,
    Element,
    Gate,
    HouseEvent,
    Parameter,
)
from faulttree.engine.problems import ModelError
from faulttree.formats.draft import Draft
from faulttree.formats.mef import originals, syntax
from faulttree.formats.mef.bodies import Bodies
from faulttree.formats.mef.ccf import CcfParts, ccf_parts
from faulttree.formats.mef.header import Header, read_header
from faulttree.formats.mef.nodes import Node, parse
from faulttree.formats.mef.scope import Path, Scope, Symbol
from faulttree.formats.mef.units import UNITS, convert_to_hours
from topaas.i18n import gettext as _

REFERENCE_TAGS: dict[type[Element], str] = {Gate: "gate", BasicEvent: "basic-event", HouseEvent: "house-event"}
_IN_ROOT = ("define-fault-tree", "model-data", "define-CCF-group")
_IN_MODEL_DATA = ("define-basic-event", "define-house-event", "define-parameter")
_IN_CONTAINER = ("define-gate", *_IN_MODEL_DATA, "define-component", "define-CCF-group")


class _Within(NamedTuple):
    path: Path = ()
    """As the file spells it."""
    container: Path = ()
    private: bool = False


class _Common(TypedDict):
    name: str
    label: str
    attributes: tuple[Attribute, ...]
    container: Path
    private: bool
    place: str


def add_mef(draft: Draft, files: Iterable[tuple[bytes, str]]) -> None:
    """The files may refer to each other, and to the events and gates that the draft holds already."""
    add_definitions(draft, files)
    convert_to_hours(draft)


def add_definitions(
    draft: Draft, files: Iterable[tuple[bytes, str]], sift: Callable[[Node], Node] = lambda root: root
) -> Bodies:
    """Units are not converted yet. `sift` may take out of each file what its caller reads itself."""
    reader = _Reader(draft)
    for content, name in files:
        try:
            reader.declare_file(sift(parse(content, name)))
        except ModelError as error:
            draft.problems += error.problems
    draft.check()  # or each use of a faulty definition would be reported as undefined
    for build in reader.pending:
        try:
            draft.elements.append(build())
        except ModelError as error:
            draft.problems += error.problems
    reader.pending.clear()  # frees the XML
    draft.check()
    return reader.bodies


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.pending: list[Callable[[], Element]] = []
        self._draft = draft
        self.bodies = Bodies(draft)
        self._containers: set[Path] = set()
        for element in draft.elements:
            self.bodies.events.add((), element.name, Symbol(element.name, REFERENCE_TAGS[type(element)]))

    def declare_file(self, root: Node) -> None:
        if root.tag != "opsa-mef":
            message = _("This is not an Open-PSA model: it starts with <%(tag)s>. Give a file that has <opsa-mef>.")
            raise root.fault("not_mef", message)
        syntax.allow(root, "name")
        header, draft = read_header(root), self._draft
        name = originals.original_name(header, root.attributes.get("name", "").strip(), draft.notes)
        label = originals.original_label(header, draft.notes)
        header.check_all_used()
        draft.name, draft.label = draft.name or name, draft.label or label
        known = {attribute.name for attribute in draft.attributes}
        draft.attributes += tuple(attribute for attribute in header.attributes if attribute.name not in known)
        self._declare_all(header.body, _IN_ROOT, _Within())

    def _declare_all(self, nodes: list[Node], allowed: tuple[str, ...], within: _Within) -> None:
        for node in nodes:
            try:
                if node.tag not in allowed:
                    raise syntax.unexpected(node, allowed)
                if node.tag == "model-data":
                    syntax.allow(node)
                    self._declare_all(node.children, _IN_MODEL_DATA, within)
                else:
                    self._declare(read_header(node), within)
            except ModelError as error:
                self._draft.problems += error.problems

    def _declare(self, header: Header, within: _Within) -> None:
        node = header.node
        match kind := node.tag.removeprefix("define-"):
            case "fault-tree" | "component":
                syntax.allow(node, *(("name", "role") if kind == "component" else ("name",)))
                self._declare_container(header, within)
            case "CCF-group":
                syntax.allow(node, "name", "model")
                self._declare_group(header, within)
            case "parameter":
                syntax.allow(node, "name", "role", "unit")
                common, unit = self._common(header, within), syntax.choice(node, "unit", UNITS)
                _add(self.bodies.parameters, node, within, Symbol(common["name"], kind, unit), common["private"])
                self.pending.append(partial(self._parameter, header, within.path, common, unit))
            case _:
                syntax.allow(node, "name", "role")
                common = self._common(header, within)
                _add(self.bodies.events, node, within, Symbol(common["name"], kind), common["private"])
                build = {"gate": self._gate, "basic-event": self._basic_event, "house-event": self._house_event}[kind]
                self.pending.append(partial(build, header, within.path, common))

    def _common(self, header: Header, within: _Within, *, qualify: bool = True) -> _Common:
        node, notes = header.node, self._draft.notes
        role = syntax.choice(node, "role", ("public", "private"))
        private = role == "private" if role else within.private
        if private and not within.path:
            message = _("Only what is in a fault tree can be private. Move this <%(tag)s>, or remove its role.")
            raise node.fault("bad_value", message)
        name = originals.original_name(header, syntax.required(node, "name"), notes)
        return {
            "name": ".".join((*within.container, name)) if private and qualify else name,
            "label": originals.original_label(header, notes),
            "attributes": header.attributes,
            "container": within.container,
            "private": private,
            "place": node.place,
        }

    def _declare_container(self, header: Header, within: _Within) -> None:
        common = self._common(header, within, qualify=False)
        path = (*within.path, syntax.required(header.node, "name"))
        container = within.container
        if within.path or header.own.pop("wrapper", None) is None:
            if path in self._containers:
                message = _("“%(name)s” is defined twice. Rename or remove one.")
                raise header.node.fault("defined_twice", message, name=".".join(path))
            self._containers.add(path)
            container = (*container, common["name"])
            self._draft.elements.append(Container(**common))
        header.check_all_used()
        self._declare_all(header.body, _IN_CONTAINER, _Within(path, container, common["private"]))

    def _declare_group(self, header: Header, within: _Within) -> None:
        common, parts = self._common(header, within), ccf_parts(header.node, header.body)
        members = []
        for number, node in enumerate(parts.members, 1):
            name = originals.original_name(header, syntax.required(node, "name"), self._draft.notes, f"member-{number}")
            members.append(".".join((*within.container, name)) if within.private else name)
            _add(self.bodies.events, node, within, Symbol(members[-1], "basic-event"), within.private)
        header.check_all_used()
        self.pending.append(partial(self._group, parts, within.path, common, tuple(members)))

    def _group(self, parts: CcfParts, path: Path, common: _Common, members: tuple[str, ...]) -> Element:
        probability, *factors = (self.bodies.expression(node, path) for node in (parts.probability, *parts.factors))
        return CcfGroup(model=parts.model, members=members, probability=probability, factors=tuple(factors), **common)

    def _gate(self, header: Header, path: Path, common: _Common) -> Element:
        formulas = [self.bodies.formula(node, path) for node in header.body]
        syntax.only(header.node, header.body)
        formula = originals.original_formula(header, formulas[0], self._draft.notes)
        header.check_all_used()
        return Gate(formula=formula, **common)

    def _basic_event(self, header: Header, path: Path, common: _Common) -> Element:
        if not header.body and self._draft.placeholders is not None:
            header.check_all_used()
            return self._draft.placeholder(BasicEvent(probability=1.0, **common))
        if not header.body:
            message = _('The basic event “%(name)s” has no probability. Give it one, such as <float value="0.001"/>.')
            raise header.node.fault("no_probability", message, name=common["name"])
        expressions = [self.bodies.expression(node, path) for node in header.body]
        syntax.only(header.node, header.body)
        probability = originals.original_component(header, expressions[0])
        header.check_all_used()
        return BasicEvent(probability=probability, **common)

    def _house_event(self, header: Header, _path: Path, common: _Common) -> Element:
        header.check_all_used()
        if not header.body:
            message = _("The house event “%(name)s” has no state, so it is false, as the standard has it.")
            self._draft.notes.append(header.node.note("house_default", message, name=common["name"]))
            return HouseEvent(state=False, **common)
        for node in header.body:
            if node.tag != "constant":
                raise syntax.unexpected(node, ("constant",))
        return HouseEvent(state=syntax.truth(syntax.only(header.node, header.body)), **common)

    def _parameter(self, header: Header, path: Path, common: _Common, unit: str) -> Element:
        header.check_all_used()
        expressions = [self.bodies.expression(node, path) for node in header.body]
        syntax.only(header.node, header.body)
        return Parameter(expression=expressions[0], unit=unit, **common)


def _add(scope: Scope, node: Node, within: _Within, symbol: Symbol, private: bool) -> None:
    name = syntax.required(node, "name")
    if not scope.add(within.path, name, symbol, private=private):
        raise node.fault("defined_twice", _("“%(name)s” is defined twice. Rename or remove one."), name=name)
