"""A model as one MEF file."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from faulttree.engine.components import lifetime_name
from faulttree.engine.elements import (
    Argument,
    Attribute,
    BasicEvent,
    CcfGroup,
    Component,
    Container,
    Element,
    Formula,
    Gate,
    HouseEvent,
    Parameter,
)
from faulttree.engine.expressions import Expression, MissionTime, Operation, ParameterRef
from faulttree.engine.model import Model
from faulttree.engine.unavailability import as_expression
from faulttree.formats.draft import refusal
from faulttree.formats.mef import originals
from faulttree.formats.mef.ccf import first_level
from faulttree.formats.mef.header import OWN_PREFIX
from faulttree.formats.mef.markup import document, node
from faulttree.formats.mef.naming import Names, short_name
from faulttree.formats.mef.nodes import Node
from faulttree.formats.mef.portable import portable, portable_expression
from faulttree.formats.mef.scope import Path
from faulttree.formats.mef.spelling import identifier, identifiers, is_one_line, one_line
from faulttree.formats.mef.units import CONVERSIONS, UNITS
from topaas.i18n import gettext as _

_Defined = Gate | CcfGroup | BasicEvent | HouseEvent | Parameter


def mef_bytes(model: Model) -> bytes:
    return document(Writer(model).root())


def model_data_bytes(events: Sequence[tuple[Element, float | None]], label: str) -> bytes:
    """Basic events alone, for a tree in another file. One without a probability gets no expression."""
    spelling, data = identifiers(event.name for event, _probability in events), node("model-data")
    for event, probability in events:
        data.children.append(define("define-basic-event", event, event.name, spelling[event.name], {}))
        if probability is not None:
            data.children[-1].children.append(node("float", value=repr(probability)))
    root = define("opsa-mef", Element("", label=label), "", "", {})
    root.children.append(data)
    return document(root)


class Writer:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._names = Names(model)
        self._listed = {(*container.container, container.name): container for container in model.containers}
        whole = Element(model.name, label=model.label, attributes=model.attributes)
        self._root = define("opsa-mef", whole, model.name, model.name and identifier(model.name), {})
        self._containers: dict[Path, Node] = {(): self._root}

    def root(self) -> Node:
        model = self._model
        wrapper, data = self._wrapper(), node("model-data")
        if any(not gate.container for gate in model.gates):
            self._root.children.append(wrapper)
        elements: list[_Defined] = [*model.gates, *model.ccf_groups]
        elements += [*model.basic_events, *model.house_events, *model.parameters]
        for element in elements:
            loose = {Gate: wrapper, CcfGroup: self._root}.get(type(element), data)
            parent = self._container(element.container) if element.container else loose
            parent.children.append(self._element(element))
        for path in self._listed:
            self._container(path)
        if data.children:
            self._root.children.append(data)
        return self._root

    def _wrapper(self) -> Node:
        """MEF has no gates outside a fault tree."""
        name = f"{identifier(self._model.tops[0])}-tree"
        while name in self._names.spelling.values():
            name += "_"
        return define("define-fault-tree", Element(name), name, name, {"wrapper": "true"})

    def _container(self, path: Path) -> Node:
        if path not in self._containers:
            container = self._listed.get(path) or Container(path[-1], container=path[:-1])
            tag = "define-component" if container.container else "define-fault-tree"
            self._containers[path] = self._define(tag, container, {})
            self._container(path[:-1]).children.append(self._containers[path])
        return self._containers[path]

    def _define(self, tag: str, element: Element, own: dict[str, str], *body: Node) -> Node:
        name = element.name if isinstance(element, Container) else short_name(element.name, element)
        definition = define(tag, element, name, self._names.spelling[name], own)
        definition.children += body
        parent = self._listed.get(element.container)
        if element.private != (parent is not None and parent.private):
            if tag in ("define-fault-tree", "define-CCF-group"):
                message = _("In MEF, “%(name)s” cannot be private or public by itself. Use a component for that.")
                raise refusal("unwritable", element.place, message, name=element.name)
            definition.attributes["role"] = "private" if element.private else "public"
        return definition

    def _element(self, element: _Defined) -> Node:
        match element:
            case Gate(formula=formula):
                written = portable(formula)
                own = {} if written == formula else {"formula": originals.formula_attribute(formula)}
                return self._define("define-gate", element, own, self.formula(written, element))
            case BasicEvent(probability=Component() as part) if lifetime_name(part) in ("normal", "gamma"):
                message = _("MEF has no normal or gamma lifetime, which “%(name)s” has. Write the model as a sheet.")
                raise refusal("unwritable", element.place, message, name=element.name)
            case BasicEvent(probability=probability):
                own = originals.component_attributes(probability) if isinstance(probability, Component) else {}
                expression = as_expression(probability) if isinstance(probability, Component) else probability
                return self._define("define-basic-event", element, own, self._expression(expression, element))
            case HouseEvent():
                return self._define("define-house-event", element, {}, self.formula(element.state, element))
            case Parameter():
                return self._parameter(element)
            case CcfGroup():
                return self._group(element)

    def _parameter(self, parameter: Parameter) -> Node:
        definition = self._define("define-parameter", parameter, {}, self._expression(parameter.expression, parameter))
        if parameter.unit in CONVERSIONS or parameter.unit not in ("", *UNITS):
            message = _("The parameter “%(name)s” is in %(unit)s. Give it in hours or per hour.")
            raise refusal("unit", parameter.place, message, name=parameter.name, unit=parameter.unit)
        if parameter.unit:
            definition.attributes["unit"] = parameter.unit
        return definition

    def _group(self, group: CcfGroup) -> Node:
        members, own = node("members"), {}
        for number, member in enumerate(group.members, 1):
            name = short_name(member, group)
            members.children.append(node("basic-event", name=self._names.spelling[name]))
            if self._names.spelling[name] != name:
                own[f"member-{number}"] = originals.text_attribute(name)
        levels = enumerate(group.factors, first_level(group.model, len(group.members)))
        factors = [node("factor", self._expression(factor, group), level=str(level)) for level, factor in levels]
        distribution = node("distribution", self._expression(group.probability, group))
        definition = self._define("define-CCF-group", group, own, members, distribution, node("factors", *factors))
        definition.attributes["model"] = group.model
        return definition

    def formula(self, formula: Argument, user: Element) -> Node:
        if isinstance(formula, Formula):
            arguments = (self.formula(argument, user) for argument in formula.arguments)
            return node(formula.operator, *arguments, min=str(formula.k or ""))
        if isinstance(formula, bool):
            return node("constant", value=str(formula).lower())
        tag, name = self._names.reference(formula, user)
        return node(tag, name=name)

    def _expression(self, expression: Expression, user: Element) -> Node:
        match expression := portable_expression(expression):
            case Operation(operator, arguments):
                return node(operator, *(self._expression(argument, user) for argument in arguments))
            case ParameterRef(name):
                return node("parameter", name=self._names.reference(name, user, parameter=True)[1])
            case MissionTime():
                return node("system-mission-time")
        if not math.isfinite(expression):
            message = _("“%(name)s” holds %(value)s, which is not a finite number. Correct it.")
            raise refusal("bad_number", user.place, message, name=user.name, value=expression)
        return node("float", value=repr(float(expression)))


def define(tag: str, element: Element, name: str, written: str, own: dict[str, str]) -> Node:
    definition, label = node(tag, name=written), one_line(element.label)
    if written != name:
        own = {"name": originals.text_attribute(name), **own}
    if label != element.label:
        own = {"label": originals.text_attribute(element.label), **own}
    if label:
        definition.children.append(Node("label", {}, [], text=label))
    _check_attributes(element)
    attributes = [node("attribute", name=one.name, value=one.value, type=one.type) for one in element.attributes]
    attributes += (node("attribute", name=OWN_PREFIX + key, value=value) for key, value in own.items())
    if attributes:
        definition.children.append(node("attributes", *attributes))
    return definition


def writable_attributes(element: Element) -> tuple[Attribute, ...]:
    found: dict[str, Attribute] = {}
    for attribute in element.attributes:
        sound_name = attribute.name == identifier(attribute.name) and not attribute.name.startswith(OWN_PREFIX)
        if sound_name and attribute.value.strip() and is_one_line(attribute.value + attribute.type):
            found.setdefault(attribute.name, attribute)
    return tuple(found.values())


def _check_attributes(element: Element) -> None:
    for attribute, writable in zip_longest(element.attributes, writable_attributes(element)):
        if attribute != writable:
            message = _(
                "MEF cannot hold the attribute “%(attribute)s” of “%(name)s”. "
                "Give it a plain name of its own, and a value of one line."
            )
            raise refusal("unwritable", element.place, message, attribute=attribute.name, name=element.name)
