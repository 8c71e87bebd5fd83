"""The event-tree layer of MEF as it is written: what each path collects, and where it leads."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from faulttree.engine.elements import Argument, Formula, Gate, Parameter
from faulttree.engine.expressions import Expression
from faulttree.engine.model import Model
from faulttree.formats.draft import Draft, refusal
from faulttree.formats.mef import originals, syntax
from faulttree.formats.mef.bodies import Bodies
from faulttree.formats.mef.header import Header, read_header
from faulttree.formats.mef.nodes import Node
from faulttree.formats.mef.reader import add_definitions
from faulttree.formats.mef.units import convert_to_hours
from topaas.i18n import gettext as _

LAYER = ("define-initiating-event", "define-event-tree")
_COLLECTS = ("collect-formula", "collect-expression")
_TARGETS = ("fork", "sequence", "branch")
_DEFINITIONS = ("define-functional-event", "define-sequence", "define-branch")
_MOST_PATHS, _DEEPEST = 20_000, 200

Literal = tuple[str, bool]
"""A gate or event, and whether it occurs."""


@dataclass(frozen=True)
class Named:
    """An initiating event, functional event or sequence."""

    name: str
    label: str
    header: Header


@dataclass(frozen=True)
class Path:
    state: str
    node: Node
    target: "Fork | Named"
    literals: tuple[Literal, ...] = ()
    factors: tuple[Expression, ...] = ()


@dataclass(frozen=True)
class Fork:
    functional_event: Named
    node: Node
    paths: tuple[Path, ...]


@dataclass(frozen=True)
class Layer:
    initiator: Named
    functional_events: tuple[Named, ...]
    start: Path
    """Named branches are written out."""
    model: Model
    """With a gate for each collected formula that is more than a name or its negation."""


def read_layer(files: Sequence[tuple[bytes, str]], initiator: str = "") -> Layer:
    """Of the one initiating event, or the one of this name. Raises ModelError."""
    taken: list[Node] = []

    def sift(root: Node) -> Node:
        taken.extend(child for child in root.children if child.tag in LAYER)
        return replace(root, children=[child for child in root.children if child.tag not in LAYER])

    draft, file_names = Draft(), ", ".join(name for _content, name in files)
    reader = _Reader(draft, add_definitions(draft, files, sift))
    initiating, tree = _chosen(taken, initiator, file_names)
    named = reader.named(initiating)
    start = reader.start(tree, named.header.body)
    convert_to_hours(draft)
    draft.elements = [one for one in draft.elements if not (isinstance(one, Parameter) and one.name == "<collected>")]
    if not draft.all_of(Gate):
        reader.gate(Formula("or", (True,)), tree)  # a model needs one
    return Layer(named, tuple(reader.functional_events.values()), start, draft.model(file_names))


def _chosen(nodes: list[Node], wanted: str, files: str) -> tuple[Node, Node]:
    initiating, trees = (_by_name(node for node in nodes if node.tag == tag) for tag in LAYER)
    names = ", ".join(initiating)
    if not initiating:
        raise refusal("no_initiator", files, _("There is no <define-initiating-event>. Add one for the event tree."))
    if wanted not in initiating and (wanted or len(initiating) > 1):
        message = _("An event tree here has one initiator. Choose, or leave in the file, one of: %(names)s.")
        raise refusal("several_initiators", files, message, names=names)
    node = initiating[wanted or names]
    syntax.allow(node, "name", "event-tree")
    if (name := syntax.required(node, "event-tree")) not in trees:
        message = _("“%(name)s” is not defined. Define it, mend the name, or add the file that defines it.")
        raise node.fault("undefined", message, name=name)
    return node, trees[name]


def _by_name(nodes: Iterable[Node]) -> dict[str, Node]:
    found: dict[str, Node] = {}
    for node in nodes:
        if found.setdefault(name := syntax.required(node, "name"), node) is not node:
            raise node.fault("defined_twice", _("“%(name)s” is defined twice. Rename or remove one."), name=name)
    return found


@dataclass
class _Reader:
    draft: Draft
    bodies: Bodies
    functional_events: dict[str, Named] = field(default_factory=dict)
    _sequences: dict[str, Named] = field(default_factory=dict)
    _branches: dict[str, Node] = field(default_factory=dict)
    _gates: dict[Argument, str] = field(default_factory=dict)
    _paths: int = 0

    def named(self, node: Node) -> Named:
        header, notes = read_header(node), self.draft.notes
        name = originals.original_name(header, syntax.required(node, "name"), notes)
        return Named(name, originals.original_label(header, notes), header)

    def start(self, tree: Node, before: list[Node]) -> Path:
        syntax.allow(tree, "name")
        (header := read_header(tree)).check_all_used()
        for node in header.body:
            if node.tag not in (*_DEFINITIONS, "initial-state"):
                raise syntax.unexpected(node, (*_DEFINITIONS, "initial-state"))
            syntax.allow(node, *(("name",) if node.tag in _DEFINITIONS else ()))
        events, sequences, self._branches = (
            _by_name(node for node in header.body if node.tag == tag) for tag in _DEFINITIONS
        )
        self.functional_events = {name: self.named(node) for name, node in events.items()}
        self._sequences = {name: self.named(node) for name, node in sequences.items()}
        for event in self.functional_events.values():
            for node in event.header.body:
                raise syntax.unexpected(node, ())
        initial = [node for node in header.body if node.tag == "initial-state"]
        if len(initial) != 1:
            raise tree.fault("child_count", _("<%(tag)s> needs exactly one <initial-state>."))
        return self._path("", initial[0], [*before, *initial[0].children], ())

    def gate(self, formula: Argument, node: Node) -> str:
        if formula not in self._gates:
            taken = {element.name for element in self.draft.elements}
            name = next(name for number in count(len(self._gates) + 1) if (name := f"formula-{number}") not in taken)
            self.draft.elements.append(Gate(name, formula, place=node.place))
            self._gates[formula] = name
        return self._gates[formula]

    def _path(self, state: str, node: Node, body: list[Node], within: tuple[str, ...]) -> Path:
        """`within` has the functional events and named branches on the way here."""
        self._paths += 1
        if self._paths > _MOST_PATHS or len(within) > _DEEPEST:
            raise node.fault("too_large", _("This event tree has too many paths. Split it."))
        for child in body:
            if child.tag not in (*_COLLECTS, *_TARGETS):
                raise syntax.unexpected(child, (*_COLLECTS, *_TARGETS))
        if not body or body[-1].tag not in _TARGETS or any(child.tag in _TARGETS for child in body[:-1]):
            raise node.fault("child_count", _("<%(tag)s> must end in one fork, sequence or branch."))
        *instructions, end = body
        if end.tag == "fork":
            return self._collecting(Path(state, node, self._fork(end, within)), instructions)
        syntax.leaf(end, "name")
        name = self._known(end, "name", self._sequences if end.tag == "sequence" else self._branches)
        if end.tag == "sequence":
            sequence = self._sequences[name]
            return self._collecting(Path(state, node, sequence), [*instructions, *sequence.header.body])
        if f"<{name}>" in within:
            raise end.fault("cycle", _("The branch “%(name)s” leads back to itself. Remove the loop."), name=name)
        further = read_header(self._branches[name]).body
        return self._path(state, node, [*instructions, *further], (*within, f"<{name}>"))

    def _fork(self, node: Node, within: tuple[str, ...]) -> Fork:
        syntax.allow(node, "functional-event")
        name = self._known(node, "functional-event", self.functional_events)
        order = list(self.functional_events)
        if not set(order[order.index(name) :]).isdisjoint(within):
            message = _("“%(name)s” comes twice on this path, or out of the order of the functional events.")
            raise node.fault("fork_order", message, name=name)
        paths: dict[str, Path] = {}
        for child in node.children:
            if child.tag != "path":
                raise syntax.unexpected(child, ("path",))
            syntax.allow(child, "state")
            if (state := syntax.required(child, "state")) in paths:
                raise child.fault("defined_twice", _("“%(name)s” is defined twice. Rename or remove one."), name=state)
            paths[state] = self._path(state, child, child.children, (*within, name))
        if not paths:
            raise node.fault("child_count", _("<%(tag)s> has no paths. Add them."))
        return Fork(self.functional_events[name], node, tuple(paths.values()))

    def _collecting(self, path: Path, instructions: list[Node]) -> Path:
        literals, factors = [], []
        for node in instructions:
            if node.tag not in _COLLECTS:
                raise syntax.unexpected(node, _COLLECTS)
            syntax.allow(node)
            body = syntax.only(node, node.children)
            if node.tag == "collect-formula":
                literals.append(self._literal(self.bodies.formula(body, ()), node))
            else:
                factors.append(self.bodies.expression(body, ()))
                # In the draft for a while, so that its units are checked like any others.
                self.draft.elements.append(Parameter("<collected>", factors[-1], place=node.place))
        return replace(path, literals=tuple(literals), factors=tuple(factors))

    def _literal(self, formula: Argument, node: Node) -> Literal:
        occurs = True
        while isinstance(formula, Formula) and formula.operator == "not" and len(formula.arguments) == 1:
            formula, occurs = formula.arguments[0], not occurs
        return formula if isinstance(formula, str) else self.gate(formula, node), occurs

    def _known(self, node: Node, attribute: str, known: Iterable[str]) -> str:
        if (name := syntax.required(node, attribute)) not in known:
            message = _("“%(name)s” is not defined. Define it, mend the name, or add the file that defines it.")
            raise node.fault("undefined", message, name=name)
        return name
