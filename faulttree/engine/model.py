"""A whole model. Its logic is checked once, when it is made; its figures when the mission time is known."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from faulttree.engine.elements import (
    OPERATORS,
    Argument,
    Attribute,
    BasicEvent,
    CcfGroup,
    Container,
    Element,
    Formula,
    Gate,
    HouseEvent,
    Parameter,
)
from faulttree.engine.ordering import CycleError, dependencies_first
from faulttree.engine.problems import ModelError, Remark
from topaas.i18n import gettext as _


@dataclass(frozen=True, kw_only=True)
class Model:
    """Raises ModelError, with every fault and its place, unless the logic is sound."""

    gates: tuple[Gate, ...]
    basic_events: tuple[BasicEvent, ...] = ()
    house_events: tuple[HouseEvent, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    ccf_groups: tuple[CcfGroup, ...] = ()
    containers: tuple[Container, ...] = ()
    name: str = ""
    label: str = ""
    attributes: tuple[Attribute, ...] = ()
    notes: tuple[Remark, ...] = field(default=(), compare=False)
    """What the file's reader had to remark."""

    def __post_init__(self) -> None:
        problems = [*self._name_problems()]
        problems += (problem for gate in self.gates for problem in self._gate_problems(gate))
        if not self.gates:
            problems.append(Remark("no_gate", _("The model has no gate. Add the top event.")))
        if problems:
            raise ModelError(problems)
        self.gates_bottom_up  # noqa: B018  (refuses a cycle)

    @cached_property
    def inputs(self) -> dict[str, list[str]]:
        """The names that each gate uses."""
        return {gate.name: [part for part in _parts(gate.formula) if isinstance(part, str)] for gate in self.gates}

    @cached_property
    def gates_bottom_up(self) -> list[Gate]:
        gates = {gate.name: gate for gate in self.gates}
        try:
            return [gates[name] for name in dependencies_first(self.inputs)]
        except CycleError as cycle:
            message = _("These gates form a cycle: %(path)s. Remove one of the links.") % {
                "path": " → ".join(cycle.path)
            }
            raise ModelError([Remark("cycle", message, gates[cycle.path[0]].place)]) from None

    @cached_property
    def tops(self) -> list[str]:
        """The gates that no other gate uses."""
        return [gate.name for gate in self.gates if gate.name not in self._used]

    @cached_property
    def warnings(self) -> tuple[Remark, ...]:
        found = list(self.notes)
        for gate in self.gates:
            for formula in _formulas(gate):
                for name in _repeated(formula):
                    message = _("The gate “%(gate)s” lists “%(name)s” more than once. It counts once.")
                    found.append(Remark("repeated_argument", message % {"gate": gate.name, "name": name}, gate.place))
        if unused := [event for event in self.basic_events if event.name not in self._used]:
            names = ", ".join(event.name for event in unused[:10]) + (", …" if len(unused) > 10 else "")
            message = _("No gate uses these events, so they do not count: %(names)s") % {"names": names}
            found.append(Remark("unused_event", message, unused[0].place))
        return tuple(found)

    @cached_property
    def _used(self) -> set[str]:
        return {name for names in self.inputs.values() for name in names}

    @cached_property
    def _definitions(self) -> list[tuple[str, Element]]:
        own = [(element.name, element) for element in (*self.gates, *self.basic_events, *self.house_events)]
        return [*own, *((member, group) for group in self.ccf_groups for member in group.members)]

    @cached_property
    def _names(self) -> set[str]:
        return {name for name, _element in self._definitions}

    def _name_problems(self) -> Iterator[Remark]:
        parameters = [(parameter.name, parameter) for parameter in self.parameters]
        for definitions in (self._definitions, parameters, [(group.name, group) for group in self.ccf_groups]):
            first: dict[str, Element] = {}
            for name, element in definitions:
                if name in first:
                    message = _("“%(name)s” is defined twice. Rename or remove one.") % {"name": name}
                    yield Remark("defined_twice", f"{message} ({first[name].place})".removesuffix(" ()"), element.place)
                first.setdefault(name, element)

    def _gate_problems(self, gate: Gate) -> Iterator[Remark]:
        for name in dict.fromkeys(self.inputs[gate.name]):
            if name not in self._names:
                message = _("The gate “%(gate)s” uses “%(name)s”, which is not defined. Define it, or mend the name.")
                yield Remark("undefined", message % {"gate": gate.name, "name": name}, gate.place)
        for formula in _formulas(gate):
            if message := _formula_fault(formula):
                values = {"gate": gate.name, "count": len(formula.arguments), "name": next(_repeated(formula), "")}
                yield Remark("bad_gate", message % values, gate.place)


def _formula_fault(formula: Formula) -> str:
    if formula.operator not in OPERATORS:
        return _("The gate “%(gate)s” is of an unknown kind.")
    if not formula.arguments:
        return _("The gate “%(gate)s” has no inputs.")
    if formula.operator == "not" and len(formula.arguments) > 1:
        return _("The NOT gate “%(gate)s” takes one input, not %(count)s.")
    if formula.operator == "atleast" and formula.k not in range(1, len(formula.arguments) + 1):
        return _("The at-least gate “%(gate)s” needs a k from 1 to its number of inputs, %(count)s.")
    if formula.operator != "atleast" and formula.k is not None:
        return _("The gate “%(gate)s” has a k, which only an at-least gate takes.")
    if formula.operator in ("atleast", "xor") and any(_repeated(formula)):
        return _("The gate “%(gate)s” counts its inputs, so it cannot list “%(name)s” more than once.")
    return ""


def _parts(argument: Argument) -> Iterator[Argument]:
    stack = [argument]
    while stack:
        yield (part := stack.pop())
        if isinstance(part, Formula):
            stack.extend(reversed(part.arguments))


def _formulas(gate: Gate) -> Iterator[Formula]:
    return (part for part in _parts(gate.formula) if isinstance(part, Formula))


def _repeated(formula: Formula) -> Iterator[str]:
    names = [argument for argument in formula.arguments if isinstance(argument, str)]
    return iter(() if len(set(names)) == len(names) else [name for name, count in Counter(names).items() if count > 1])
