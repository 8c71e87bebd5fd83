"""The gates and events of several models in one tree. docs/event-trees.md says what counts as the same."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from faulttree.engine.elements import CcfGroup, Parameter
from faulttree.engine.expressions import Expression, Operation, ParameterRef, parameters_in
from faulttree.engine.ordering import dependencies_first
from faulttree.engine.problems import Remark
from faulttree.studies.naming import Names, listed
from faulttree.studies.tree.document import Node, TreeDocument, under
from topaas.i18n import gettext as _

_WITHOUT_IDENTITY = ("task", "component", "house", "undeveloped")
"""Like gates, these mean the same under any name."""


class _Space:
    """One name space. A name with a definition that it had before is the same thing again."""

    def __init__(self) -> None:
        self.names = Names()
        self._joined: dict[tuple[str, Hashable], str] = {}
        self.sources: dict[str, dict[Hashable, set[int | None]]] = {}

    def enter(self, name: str, definition: Hashable) -> tuple[str, bool]:
        """Its name in the joined tree, and whether it is new there."""
        if new := (name, definition) not in self._joined:
            self._joined[name, definition] = self.names.claim(name)
        return self._joined[name, definition], new

    def record(self, name: str, definition: Hashable, source: int | None) -> None:
        self.sources.setdefault(name, {}).setdefault(definition, set()).add(source)

    def shared(self) -> list[str]:
        return [name for name, found in self.sources.items() if any(len(users) > 1 for users in found.values())]

    def apart(self) -> list[str]:
        return [
            name for name, found in self.sources.items() if len(set().union(*found.values())) > 1 and len(found) > 1
        ]


class Joined:
    def __init__(self, own: TreeDocument) -> None:
        """The own parts keep their names and places, so that a fault in them can be pointed at."""
        self.nodes, self.parameters, self.ccf_groups = list(own.nodes), list(own.parameters), list(own.ccf_groups)
        self._events, self._parameters, self._groups = _Space(), _Space(), _Space()
        self._members: set[str] = set()
        for parameter in own.parameters:
            self._parameters.enter(parameter.name, (parameter.expression, parameter.unit))
            self._parameters.record(parameter.name, (parameter.expression, parameter.unit), None)
        for group in own.ccf_groups:
            self._groups.enter(group.name, _group_definition(group))
            self._groups.record(group.name, _group_definition(group), None)
        groups = {member: group for group in own.ccf_groups for member in group.members}
        for node in own.nodes:
            self._enter(node, groups.get(node.name), None)

    def add_leaf(self, leaf: Node, name: str) -> None:
        """A question's own event. Under its question's name, it can be an event of a model as well."""
        if name == leaf.name:
            self._enter(leaf, None, None)
        else:
            self._events.names.claim(name)
        self.nodes.append(replace(leaf, name=name))

    def add_new(self, node: Node) -> str:
        self.nodes.append(node := replace(node, name=self._events.names.claim(node.name)))
        return node.name

    def add_model(self, tree: TreeDocument, top: str, source: int) -> str:
        """What is under its top, of a tree that is sound. Gives the top's name in the joined tree."""
        parameters = _Parameters(tree, self._parameters, self.parameters, source)
        groups = {member: group for group in tree.ccf_groups for member in group.members}
        wanted = set(under(tree.by_name, [top]))
        used_groups = {groups[name].name: groups[name] for name in sorted(wanted) if name in groups}
        wanted.update(*(group.members for group in used_groups.values()))
        for name, group in used_groups.items():
            factors = tuple(map(parameters.within, group.factors))
            used_groups[name] = replace(group, probability=parameters.within(group.probability), factors=factors)
        names: dict[str, str] = {}
        for name in dependencies_first({node.name: node.inputs for node in tree.nodes if node.name in wanted}):
            node = tree.by_name[name]
            expression = None if node.expression is None else parameters.within(node.expression)
            inputs = tuple(names[one] for one in node.inputs)
            node = replace(node, inputs=inputs, expression=expression)
            names[name], new = self._enter(node, used_groups[groups[name].name] if name in groups else None, source)
            self.nodes += [replace(node, name=names[name])] if new else []
        for group in used_groups.values():
            name, new = self._groups.enter(group.name, _group_definition(group))
            self._groups.record(group.name, _group_definition(group), source)
            members = tuple(names[member] for member in group.members)
            self.ccf_groups += [replace(group, name=name, members=members)] if new else []
        return names[top]

    def _enter(self, node: Node, group: CcfGroup | None, source: int | None) -> tuple[str, bool]:
        bare = replace(node, description="", attributes=())
        definition = (bare, group and (group.name, _group_definition(group)))
        if not node.is_gate and node.kind not in ("house", "undeveloped"):
            # A task's or component's name only matters where another model means something else by it.
            self._events.record(node.name, replace(bare, host=None) if node.task else definition, source)
        if group:
            self._members.add(node.name)
        return self._events.enter(node.name, definition)

    def shared_events(self) -> frozenset[str]:
        return frozenset(self._events.shared())

    def remarks(self) -> Iterator[Remark]:
        by_id = {node.name for node in self.nodes if node.kind in _WITHOUT_IDENTITY}
        apart = self._events.apart()
        if shared := [name for name in self._events.shared() if name not in by_id or name in apart]:
            message = _(
                "These have the same name and figures in several models, so each counts as one event: %(names)s. "
                "Rename those that are different things."
            )
            yield Remark("joined_events", message % {"names": listed(shared)})
        if apart := [*apart, *self._parameters.apart(), *self._groups.apart()]:
            message = _(
                "These have the same name but another definition in several models, so they count as separate and "
                "independent: %(names)s. If they are one thing, this can be too optimistic: make them agree."
            )
            yield Remark("separate_events", message % {"names": listed(apart)})

    def conflicts(self) -> Iterator[Remark]:
        if names := [name for name in self._events.apart() if name in self._members]:
            message = _(
                "The models disagree on the common-cause group of %(names)s. "
                "Give them the same group in each model, or different names."
            )
            yield Remark("ccf_conflict", message % {"names": listed(names)})


class _Parameters:
    """Brings the parameters of one model in."""

    def __init__(self, tree: TreeDocument, space: _Space, joined: list[Parameter], source: int) -> None:
        self._names: dict[str, str] = {}
        by_name = {parameter.name: parameter for parameter in tree.parameters}
        for name in dependencies_first({name: parameters_in(one.expression) for name, one in by_name.items()}):
            parameter = replace(by_name[name], expression=self.within(by_name[name].expression))
            self._names[name], new = space.enter(name, (parameter.expression, parameter.unit))
            space.record(name, (parameter.expression, parameter.unit), source)
            joined += [replace(parameter, name=self._names[name])] if new else []

    def within(self, expression: Expression) -> Expression:
        match expression:
            case ParameterRef(name):
                return ParameterRef(self._names[name])
            case Operation(operator, arguments):
                return Operation(operator, tuple(map(self.within, arguments)))
        return expression


def _group_definition(group: CcfGroup) -> Hashable:
    return group.model, frozenset(group.members), group.probability, group.factors
