"""A block diagram as it is stored, and the fault tree that it stands for."""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

from faulttree.engine.ordering import dependencies_first
from faulttree.engine.problems import Remark
from faulttree.studies.block_diagram.availability import availabilities
from faulttree.studies.block_diagram.groups import Group
from faulttree.studies.block_diagram.network import routes
from faulttree.studies.block_diagram.standby import as_one_component
from faulttree.studies.document import Document
from faulttree.studies.figures import Figures, Uses
from faulttree.studies.naming import Names
from faulttree.studies.tree.compiling import CompiledTree, place_of
from faulttree.studies.tree.document import Node, TreeDocument, uses_of
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

if TYPE_CHECKING:
    from faulttree.engine.run import Run

# Positions in a bridge that cut it when they fail together.
_BRIDGE_CUTS = ((0, 2), (1, 3), (0, 4, 3), (2, 4, 1))


@dataclass(frozen=True)
class BlockDiagram(Document):
    nodes: tuple[Node | Group, ...]

    @cached_property
    def by_name(self) -> dict[str, Node | Group]:
        return {node.name: node for node in self.nodes}

    @cached_property
    def groups(self) -> dict[str, Group]:
        return {node.name: node for node in self.nodes if isinstance(node, Group)}

    @cached_property
    def groups_bottom_up(self) -> list[Group]:
        inputs = {name: list(group.inputs) for name, group in self.groups.items()}
        return [self.groups[name] for name in dependencies_first(inputs)]

    @cached_property
    def places(self) -> Counter[str]:
        """In how many groups each block or group stands."""
        return Counter(name for group in self.groups.values() for name in group.inputs)

    @cached_property
    def system(self) -> str:
        return next(name for name in (*self.groups, *self.by_name) if name not in self.places)

    def times_used(self, name: str) -> int:
        """Blocks of one task, or of one component of the project, count together."""
        return self._times_used[self._identity(name)]

    def links_of(self, network: Group) -> list[Group]:
        return [self.groups[name] for name in network.inputs]

    def unit_of(self, standby: Group) -> Node:
        return cast(Node, self.by_name[standby.inputs[0]])

    @property
    def uses(self) -> Uses:
        return uses_of([node for node in self.nodes if isinstance(node, Node)], self)

    @property
    def headline(self) -> str:
        return _("Unavailability")

    def as_data(self) -> dict[str, Any]:
        return {**self.settings_data(), "nodes": [node.as_data() for node in self.nodes]}

    def path_of(self, node: str) -> str:
        return self._paths.get(node, "")

    def as_tree(self, figures: Figures) -> TreeDocument:
        """Each block and group keeps its name, but for the unit of a standby. The top is always a gate."""
        names, units = Names(self.by_name), {self.unit_of(group).name for group in self._standbys}
        nodes: list[Node] = []
        for node in self.nodes:
            if isinstance(node, Group):
                nodes += [self._standby(node, figures)] if node.kind == "standby" else self._gates(node, names)
            elif node.name not in units:
                nodes.append(node)
        top = self.system
        if len(nodes) == 1:
            top = names.claim("system")
            nodes.insert(0, Node(top, "or", inputs=(self.system,)))
        return TreeDocument(tuple(nodes), top, **self.settings)

    def obstacles(self, tree: CompiledTree) -> tuple[Remark, ...]:
        message = _("The unit of a cold standby is one block with revealed failures: a failure rate and a repair time.")
        places = {place_of(group.name) for group in self._standbys}
        return tuple(replace(one, message=message) if one.place in places else one for one in tree.obstacles)

    def notes(self, tree: CompiledTree) -> list[Remark]:
        notes = []
        if self._standbys:
            message = _(
                "A cold standby takes it that switching never fails and that a waiting unit cannot fail. "
                "Put a block in series for the switch, and for causes that strike all units."
            )
            notes.append(Remark("ideal_standby", message))
        elsewhere = {origin.component for origin in tree.origins.values()} - {None}
        for group in self._standbys:
            if self.unit_of(group).component in elsewhere:
                message = _(
                    "The component in the cold standby “%(name)s” is also a host or library of a task. "
                    "The two count as independent, which is too optimistic if they back each other up."
                )
                notes.append(Remark("standby_shared", message % {"name": group.name}))
        return notes

    def further_results(self, run: "Run", tree: CompiledTree) -> dict[str, Any]:
        return {"availability": availabilities(run, tree.top, self.system, self.groups)}

    @cached_property
    def _standbys(self) -> list[Group]:
        return [group for group in self.groups.values() if group.kind == "standby"]

    @cached_property
    def _paths(self) -> dict[str, str]:
        return {node.name: f"nodes.{index}" for index, node in enumerate(self.nodes)}

    @cached_property
    def _times_used(self) -> Counter[Hashable]:
        return Counter(map(self._identity, self.places.elements()))

    def _identity(self, name: str) -> Hashable:
        node = self.by_name[name]
        return (node.task, node.component) if isinstance(node, Node) and node.kind in ("task", "component") else name

    def _gates(self, group: Group, names: Names) -> Iterator[Node]:
        def over(kind: str, inner: str, word: str, sets: list[tuple[str, ...]]) -> Iterator[Node]:
            gates = [Node(names.claim(f"{group.name}-{word}{at}"), inner, inputs=one) for at, one in enumerate(sets, 1)]
            yield Node(group.name, kind, group.description, tuple(gate.name for gate in gates))
            yield from gates

        if group.kind == "bridge":
            yield from over("or", "and", "cut", [tuple(group.inputs[at] for at in cut) for cut in _BRIDGE_CUTS])
        elif group.kind == "network":
            yield from over("and", "or", "route", list(routes(self.links_of(group))))
        elif group.m is not None:
            yield Node(group.name, "atleast", group.description, group.inputs, k=len(group.inputs) - group.m + 1)
        else:
            yield Node(group.name, "and" if group.kind == "parallel" else "or", group.description, group.inputs)

    def _standby(self, group: Group, figures: Figures) -> Node:
        unit = self.unit_of(group)
        if unit.component is not None and unit.component not in figures.components:
            message = _("“%(name)s”: this project has no component with the id %(id)s.")
            path = f"{self.path_of(unit.name)}.component"
            raise InvalidInputError({path: message % {"name": unit.name, "id": unit.component}})
        failure = unit.failure or figures.components[unit.component or 0].failure
        # A project's component can change kind after the diagram was saved, which must stay readable.
        if failure.kind != "revealed":
            return Node(group.name, "undeveloped", group.description)
        return Node(group.name, "revealed", group.description, failure=as_one_component(failure, group.units or 1))
