"""Reading formulas and expressions, once every name is known."""

from faulttree.engine.elements import OPERATORS, Argument, BasicEvent, Formula
from faulttree.engine.expressions import Expression, MissionTime, Operation, ParameterRef
from faulttree.engine.operators import ARITIES
from faulttree.formats.draft import Draft
from faulttree.formats.mef import syntax
from faulttree.formats.mef.nodes import Node
from faulttree.formats.mef.scope import Path, Scope, Symbol
from faulttree.formats.mef.units import CONVERSIONS, UNITS
from topaas.i18n import gettext as _

EVENT_KINDS = ("gate", "basic-event", "house-event")
_FORMULAS = (*EVENT_KINDS, *OPERATORS, "event", "constant", "iff", "imply")
_VALUES = ("float", "int", "bool", "parameter", "system-mission-time")


class Bodies:
    def __init__(self, draft: Draft) -> None:
        self.events = Scope()
        self.parameters = Scope()
        self._draft = draft
        self._resolved: dict[tuple[Path, str, str | None], str] = {}

    def formula(self, node: Node, path: Path) -> Argument:
        tag = node.tag
        if tag in EVENT_KINDS:
            return self._typed_reference(node, path)
        if tag == "event":
            syntax.leaf(node, "name", "type")
            return self._resolve(self.events, node, path, syntax.choice(node, "type", EVENT_KINDS)).name
        if tag == "constant":
            return syntax.truth(node)
        if tag not in _FORMULAS:
            raise syntax.unexpected(node, _FORMULAS)
        arguments = tuple([self.formula(child, path) for child in node.children])
        if tag == "atleast":
            syntax.allow(node, "min")
            return Formula("atleast", arguments, syntax.whole_number(node, "min"))
        syntax.allow(node)
        if tag in OPERATORS:
            return Formula(OPERATORS[tag], arguments)
        # An iff of three could mean a chain of two, or that all are equal.
        if len(arguments) != 2:
            raise node.fault("child_count", _("<%(tag)s> takes two arguments. Nest it to say what is meant."))
        if tag == "iff":
            return Formula("not", (Formula("xor", arguments),))
        return Formula("or", (Formula("not", arguments[:1]), arguments[1]))

    def expression(self, node: Node, path: Path) -> Expression:
        match node.tag:
            case "float":
                syntax.leaf(node, "value")
                return syntax.number(node, syntax.required(node, "value"))
            case "int":
                syntax.leaf(node, "value")
                return float(syntax.whole_number(node, "value"))
            case "bool":
                return float(syntax.truth(node))
            case "parameter":
                return self._parameter(node, path)
            case "system-mission-time":
                return _mission_time(node)
        return self._operation(node, path)

    def _typed_reference(self, node: Node, path: Path) -> str:
        """Most of a large file consists of these, and most of them repeat."""
        key = (path, node.tag, node.attributes.get("name"))
        if key not in self._resolved or node.children or len(node.attributes) > 1:
            syntax.leaf(node, "name")
            self._resolved[key] = self._resolve(self.events, node, path, node.tag).name
        return self._resolved[key]

    def _operation(self, node: Node, path: Path) -> Operation:
        if node.tag not in ARITIES:
            raise syntax.unexpected(node, (*_VALUES, *ARITIES))
        syntax.allow(node)
        arguments = tuple(self.expression(child, path) for child in node.children)
        if len(arguments) not in ARITIES[node.tag]:
            message = _("<%(tag)s> with %(count)s arguments is not supported. Check its arguments.")
            raise node.fault("child_count", message, count=len(arguments))
        return Operation(node.tag, arguments)

    def _parameter(self, node: Node, path: Path) -> ParameterRef:
        syntax.leaf(node, "name", "unit")
        symbol = self._resolve(self.parameters, node, path, "")
        unit = syntax.choice(node, "unit", UNITS)
        if unit and unit != symbol.unit and (symbol.unit or unit in CONVERSIONS):
            message = _("“%(name)s” is used in %(unit)s here, but is not defined in that unit. Make the two agree.")
            raise node.fault("unit", message, name=symbol.name, unit=unit)
        return ParameterRef(symbol.name)

    def _resolve(self, scope: Scope, node: Node, path: Path, kind: str) -> Symbol:
        name = syntax.required(node, "name")
        symbol = scope.find(path, name, kind)
        outer = scope.further_out(path, name) if len(path) > 1 else None
        if symbol:
            if outer and outer != symbol and symbol == scope.find((), name):
                message = _("“%(name)s” means the public element here, not “%(outer)s”. For that one, give its path.")
                self._draft.notes.append(node.note("shadowed", message, name=name, outer=outer.name))
            return symbol
        if other := scope.find(path, name):
            message = _("“%(name)s” is used as a %(used)s, but is defined as a %(defined)s. Correct one of the two.")
            raise node.fault("wrong_type", message, name=name, used=kind, defined=other.kind)
        if outer:
            message = _("“%(name)s” is not known in this component. If you mean “%(outer)s”, write that in full.")
            raise node.fault("undefined", message, name=name, outer=outer.name)
        if self._draft.placeholders is not None and scope is self.events and kind in ("", "basic-event"):
            return self._placeholder(node, name)
        message = _("“%(name)s” is not defined. Define it, mend the name, or add the file that defines it.")
        raise node.fault("undefined", message, name=name)

    def _placeholder(self, node: Node, name: str) -> Symbol:
        symbol = Symbol(name, "basic-event")
        self.events.add((), name, symbol)
        self._draft.elements.append(self._draft.placeholder(BasicEvent(name, 1.0, place=node.place)))
        message = _("“%(name)s” is used but not defined, so it is taken for a placeholder.")
        self._draft.notes.append(node.note("only_referenced", message, name=name))
        return symbol


def _mission_time(node: Node) -> MissionTime:
    syntax.leaf(node, "unit")
    if syntax.choice(node, "unit", UNITS) not in ("", "hours"):
        message = _(
            "The mission time is in hours, not %(unit)s. Remove this unit, and give each rate "
            "that goes with it per hour, or as a parameter with a unit."
        )
        raise node.fault("unit", message, unit=node.attributes["unit"])
    return MissionTime()
