"""MEF files into an event tree's content, with no figure changed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from faulttree.engine.elements import Component
from faulttree.engine.expression_values import Evaluator
from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.quantities import DEFAULT_MISSION_TIME, quantify
from faulttree.formats.mef import syntax
from faulttree.formats.mef.event_trees import Fork, Layer, Named, Path, read_layer
from faulttree.formats.mef.originals import attribute_text
from faulttree.formats.reading import MAX_BYTES, check_size
from faulttree.studies.event_tree.document import FAILURE, SUCCESS
from faulttree.studies.event_tree.mef_forks import Decided, Forks
from faulttree.studies.event_tree.reading import KINDS, read
from faulttree.studies.naming import Names, listed
from faulttree.studies.tree.document import Node, TreeDocument, under
from faulttree.studies.tree.importing import nodes_of
from faulttree.studies.tree.links import NO_LINK, link_of, read_link
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _

_Steps = tuple[tuple[Fork, str], ...]


class ImportedEventTree(NamedTuple):
    content: dict[str, Any]
    notes: tuple[Remark, ...]


def read_mef(
    files: Sequence[tuple[bytes, str]], *, initiator: str = "", mission_time: float | None = None
) -> ImportedEventTree:
    """From (content, name) pairs. `initiator` chooses among several initiating events. Raises ModelError."""
    for content, name in files:
        check_size(len(content), name, MAX_BYTES)
    reader = _Reader(read_layer(files, initiator), mission_time)
    try:
        return ImportedEventTree(read(reader.content()).as_data(), tuple(reader.notes()))
    except InvalidInputError as error:
        place = ", ".join(name for _content, name in files)
        problems = [Remark("unstorable", one, place) for messages in error.errors.values() for one in messages]
        raise ModelError(problems) from None


class _Reader:
    def __init__(self, layer: Layer, mission_time: float | None) -> None:
        self.layer, own_hours = layer, _number(layer.initiator, "mission-time")
        self.hours = own_hours if mission_time is None else mission_time
        self.per_year = _number(layer.initiator, "per-year")
        self.warnings = quantify(layer.model, self.hours).warnings
        self.evaluator = Evaluator(layer.model.parameters, self.hours or DEFAULT_MISSION_TIME)
        self.numbers = Forks(self.evaluator)
        self.nodes = {node.name: node for node in nodes_of(layer.model)}
        self.forks: dict[str, list[tuple[Fork, _Steps]]] = {}
        self.ends: list[tuple[Named, _Steps]] = []
        self._follow(layer.start, ())
        self.decided: dict[int, Decided] = {}
        self.outcomes: dict[str, dict[str, Any]] = {}
        users = {(name, "") for name, _occurs in layer.start.literals}
        users |= {(name, event) for event in self.forks for name in self._collected(event)}
        self.collected = set(under(self.nodes, (name for name, _event in users)))
        inputs = {name for user in self.collected for name in self.nodes[user].inputs}
        self.shared = inputs | {name for name, count in Counter(name for name, _event in users).items() if count > 1}
        self.plain = {
            name: node.failure.probability or 0.0
            for name, node in self.nodes.items()
            if node.failure and node.failure == Component("fixed", probability=node.failure.probability)
        }

    def content(self) -> dict[str, Any]:
        initiator = self.layer.initiator
        content = {
            "initiator": initiator.name,
            "mission_time": self.hours,
            "error_factor": _number(initiator, "error-factor"),
            "damage_unit": _text(initiator, "damage-unit"),
            **self._initiator(),
            "questions": [self._question(one) for one in self.layer.functional_events if one.name in self.forks],
            "sequences": list(self._sequences()),
            "outcomes": list(self.outcomes.values()),
        }
        initiator.header.check_all_used()
        return content | self._own_parts(content)

    def notes(self) -> Iterator[Remark]:
        model = self.layer.model
        yield from (one for one in (*model.warnings, *self.warnings) if one.code != "unused_event")
        yield from self.evaluator.warnings
        nodes = [self.nodes[name] for name in sorted(self.collected) if name in self.nodes]
        # Our own export also holds the gate of an unwanted outcome, which is made anew.
        ours = any((read_link(gate.attributes) or NO_LINK).error_factor for gate in model.gates)
        for code, names, message in (
            (
                "not_collected",
                [] if ours else [top for top in model.tops if top not in self.collected and self._is_real(top)],
                _("No path collects these gates, so they are left out: %(names)s."),
            ),
            (
                "point_values",
                list(dict.fromkeys(self.numbers.as_point_values)),
                _("The expressions of these have become plain numbers, without their uncertainty: %(names)s."),
            ),
            (
                "unlinked",
                [node.name for node in nodes if link_of(node).task or link_of(node).component],
                _("These were tasks or components, and now keep the figures that the file has: %(names)s."),
            ),
        ):
            if names:
                yield Remark(code, message % {"names": listed(names)})
        if not (self.layer.start.literals or self.layer.start.factors or self.per_year):
            yield Remark("initiator_certain", _("The file gives the initiator no figure, so its probability is 1."))
        if not any(outcome["damage"] or outcome["unwanted"] for outcome in self.outcomes.values()):
            yield Remark(
                "nothing_unwanted", _("The file does not say which outcomes are unwanted. Mark them in the editor.")
            )

    def _is_real(self, gate: str) -> bool:
        """Not the constant that a file without gates is given."""
        return any(self.nodes[name].kind != "house" for name in self.nodes[gate].inputs)

    def _follow(self, path: Path, steps: _Steps) -> None:
        target = path.target
        if isinstance(target, Named):
            self.ends.append((target, steps))
        elif len(target.paths) == 1 and not (target.paths[0].literals or target.paths[0].factors):
            self._follow(target.paths[0], steps)  # a bypass
        else:
            self.forks.setdefault(target.functional_event.name, []).append((target, steps))
            for further in target.paths:
                self._follow(further, (*steps, (target, further.state)))

    def _collected(self, event: str) -> set[str]:
        return {name for fork, _steps in self.forks[event] for path in fork.paths for name, _occurs in path.literals}

    def _initiator(self) -> dict[str, Any]:
        start, per_year = self.layer.start, self.per_year
        figure, inputs = self.numbers.value(start) if start.factors else 1.0, []
        if not all(isinstance(factor, float) for factor in start.factors):
            self.numbers.as_point_values.append(self.layer.initiator.name)
        for name, occurs in dict.fromkeys(start.literals):
            if occurs and name in self.plain and name not in self.shared and (name, False) not in start.literals:
                figure *= self.plain[name]
            else:
                inputs.append(name if occurs else self._add(Node(f"not-{name}", "not", inputs=(name,))))
        node = self._add(Node("initiator", "and", inputs=tuple(inputs))) if inputs[1:] else "".join(inputs)
        key = "probability" if per_year is None and figure <= 1 else "frequency"
        return {key: figure * (1.0 if per_year is None else per_year), "initiator_node": node}

    def _add(self, node: Node) -> str:
        name = Names(self.nodes).claim(node.name)
        self.nodes[name] = replace(node, name=name)
        return name

    def _question(self, event: Named) -> dict[str, Any]:
        forks = [fork for fork, _steps in self.forks[event.name]]
        spelt = {state: _text(event, f"state-{state}") for state in {p.state for fork in forks for p in fork.paths}}
        event.header.check_all_used()
        for fork, one in zip(forks, self.numbers.decide(forks, self.plain, self.shared), strict=True):
            if one.basis["kind"] == "states":
                states = [state | {"name": spelt[state["name"]] or state["name"]} for state in one.basis["states"]]
                one = Decided(one.basis | {"states": states}, {state: spelt[state] or state for state in one.states})
            self.decided[id(fork)] = one
        bases = [self.decided[id(fork)].basis for fork in forks]
        usual = bases[list(map(repr, bases)).index(Counter(map(repr, bases)).most_common(1)[0][0])]
        cases = [
            {"when": self._answers(steps), **basis}
            for (_fork, steps), basis in zip(self.forks[event.name], bases, strict=True)
            if basis != usual
        ]
        question = {"name": event.name, "description": event.label, **usual, "cases": cases}
        for ours in () if usual["kind"] == "states" else (SUCCESS, FAILURE):
            theirs = {state for fork in forks for state, own in self.decided[id(fork)].states.items() if own == ours}
            if len(theirs) == 1:
                (state,) = theirs
                question[f"{ours}_label"] = spelt[state] or ("" if state == ours else state)
        return question

    def _answers(self, steps: _Steps) -> dict[str, str]:
        return {fork.functional_event.name: self.decided[id(fork)].states[state] for fork, state in steps}

    def _sequences(self) -> Iterator[dict[str, Any]]:
        """A MEF sequence is where any number of paths end, so it is an outcome here."""
        paths, seen = Counter(end.name for end, _steps in self.ends), Counter[str]()
        outcomes = {end.name: self._outcome(end) for end in {end.name: end for end, _steps in self.ends}.values()}
        names = Names(name for name, count in paths.items() if count == 1)
        for end, steps in self.ends:
            seen[end.name] += 1
            name = end.name if paths[end.name] == 1 else names.claim(f"{end.name}-{seen[end.name]}")
            yield {"name": name, "path": self._answers(steps), "outcome": outcomes[end.name]}

    def _outcome(self, end: Named) -> str:
        name, description = _text(end, "outcome"), _text(end, "outcome-description")
        outcome = {
            "name": name or end.name,
            "description": description if name else end.label,
            "damage": _number(end, "damage"),
            "unwanted": end.header.own.pop("unwanted", None),
        }
        end.header.check_all_used()
        if self.outcomes.setdefault(name or end.name, outcome) != outcome:
            message = _("Another sequence describes the outcome “%(name)s” differently. Make them agree.")
            raise end.header.node.fault("defined_twice", message, name=outcome["name"])
        return name or end.name

    def _own_parts(self, content: dict[str, Any]) -> dict[str, Any]:
        """An event that only one branch uses moves into it, where it can be edited."""
        bases = [basis for question in content["questions"] for basis in (question, *question["cases"])]
        uses = Counter(basis.get("node") for basis in bases)
        for basis in bases:
            node = self.nodes.get(basis.get("node", ""))
            if node and node.kind in KINDS and uses[node.name] == 1 and node.name not in self.shared:
                del basis["node"]
                figures = replace(node, attributes=()).as_data()
                basis |= {key: value for key, value in figures.items() if key != "name" and not basis.get(key)}
                basis["kind"] = node.kind
        roots = (content["initiator_node"], *(basis.get("node") for basis in bases))
        kept, model = set(under(self.nodes, filter(None, roots))), self.layer.model
        groups = tuple(group for group in model.ccf_groups if not kept.isdisjoint(group.members))
        kept.update(*(group.members for group in groups))
        nodes = tuple(node for name, node in self.nodes.items() if name in kept)
        data = TreeDocument(nodes, parameters=model.parameters, ccf_groups=groups).as_data()
        return {key: data[key] for key in ("nodes", "parameters", "ccf_groups")}


def _text(named: Named, key: str) -> str:
    return attribute_text(named.header.own.pop(key)) if key in named.header.own else ""


def _number(named: Named, key: str) -> float | None:
    return syntax.number(named.header.node, named.header.own.pop(key)) if key in named.header.own else None
