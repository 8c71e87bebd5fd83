"""The fault trees and block diagrams that are branches. They change by themselves, so no fault in one is raised."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from faulttree.engine.problems import ModelError, Remark
from faulttree.engine.quantities import quantify
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.event_tree.document import EventTree
from faulttree.studies.event_tree.joining import Joined
from faulttree.studies.figures import Figures, StudyFigure
from faulttree.studies.kinds import compile_study
from faulttree.studies.naming import Names, listed
from faulttree.studies.settings import DiverseVersions
from faulttree.studies.tree.compiling import CompiledTree
from faulttree.studies.tree.document import Node
from topaas.errors import InvalidInputError
from topaas.i18n import gettext as _
from topaas.notation import format_number


class Parts:
    def __init__(self, tree: EventTree, figures: Figures, joined: Joined) -> None:
        self._tree, self._figures, self._joined = tree, figures, joined
        self.settings: dict[str, Any] = tree.settings
        self.remarks: list[Remark] = []
        self.obstacles: list[Remark] = []
        self.stand_ins: list[str] = []
        self._tops: dict[int, str] = {}
        self._components: dict[int, frozenset[int]] = {}
        self._in_standby: dict[int, frozenset[int]] = {}
        self._names: dict[int, set[str]] = {}
        self._units: dict[int, set[str]] = {}
        self._hours = tree.mission_time

    def top_of(self, pk: int) -> str:
        if pk not in self._tops:
            study = self._figures.studies[pk]
            try:
                self._tops[pk] = self._add(pk, study)
            except (InvalidInputError, ModelError) as error:
                message = _("The model “%(name)s” cannot be used as a branch: %(cause)s")
                self.obstacles.append(Remark("unusable_model", message % {"name": study, "cause": _cause(error)}))
                self._tops[pk] = self._joined.add_new(Node(study.name, "undeveloped"))
                self.stand_ins.append(self._tops[pk])
        return self._tops[pk]

    def _add(self, pk: int, study: StudyFigure) -> str:
        part = compile_study(study.kind, study.content, self._figures)
        document = part.document
        if not document.top and len(part.model.tops) > 1:
            message = _("Choose its top event from %(names)s.") % {"names": listed(part.model.tops)}
            raise ModelError([Remark("top_not_chosen", message)])
        if (hours := quantify(part.model, document.mission_time).mission_time) is not None:
            self._join_mission_time(study, hours, given=document.mission_time is not None)
        self._join_other_settings(study, part)
        for group in document.diverse:
            self._join_diverse(study, group)
        self.remarks += (Remark(note.code, f"{study}: {note.message}") for note in part.source.notes(part))
        self._components[pk] = part.source.uses.components
        self._names[pk] = set(document.by_name)
        if isinstance(part.source, BlockDiagram):
            self._units[pk] = {name for name in part.source.by_name if name not in document.by_name}
            self._in_standby[pk] = self._components[pk] - {origin.component for origin in part.origins.values()}
        # A task's missing figure comes again when the whole is compiled.
        own = (one for one in part.obstacles if one.code != "no_unexpected_input")
        self.obstacles += (Remark(one.code, f"{study}: {one}") for one in own)
        if study.archived:
            message = _("The model “%(name)s” is archived, and still counts with its last version.")
            self.remarks.append(Remark("archived_model", message % {"name": study}))
        before = len(self._joined.nodes)
        top = self._joined.add_model(document, part.top if part.top in document.by_name else document.nodes[0].name, pk)
        self.stand_ins += (node.name for node in self._joined.nodes[before:] if node.kind == "undeveloped")
        return top

    def on_standbys(self) -> Iterator[Remark]:
        """A cold standby is one event of its own, in which its unit cannot be told apart."""
        hosts = {pk for task in self._figures.tasks.values() for pk in (*task.hosts, *task.library_components)}
        for pk, units in self._in_standby.items():
            others = (used for other, used in self._components.items() if other != pk)
            twice = [
                self._figures.components[one].name
                for one in sorted(units & self._tree.uses.components.union(hosts, *others))
            ]
            elsewhere = (names | self._units.get(other, set()) for other, names in self._names.items() if other != pk)
            if twice := twice or sorted(self._units[pk] & set().union(*elsewhere)):
                message = _(
                    "“%(name)s” has %(components)s in a cold standby, and another branch uses that too. "
                    "The two count as independent, which is too optimistic if they are one unit."
                )
                names = listed(twice)
                yield Remark("standby_shared", message % {"name": self._figures.studies[pk], "components": names})

    def _join_mission_time(self, study: StudyFigure, hours: float, *, given: bool) -> None:
        words = {"name": study, "hours": format_number(hours)}
        if self._hours is None:
            self._hours = hours
            if given:
                self.settings["mission_time"] = hours
                message = _("The mission time of %(hours)s hours is taken from “%(name)s”, for all branches.")
                self.remarks.append(Remark("mission_time_taken", message % words))
        elif hours != self._hours:
            message = _(
                "“%(name)s” is worked out for a mission time of %(hours)s hours, and the rest of this event tree "
                "for %(other)s. Give them the same mission time."
            )
            words["other"] = format_number(self._hours)
            self.obstacles.append(Remark("mission_time_conflict", message % words))

    def _join_other_settings(self, study: StudyFigure, part: CompiledTree) -> None:
        theirs = part.document.settings
        if part.tasks and theirs["error_factor"] != self._tree.error_factor:
            message = _("“%(name)s” has an error factor of %(theirs)s. Here the event tree's %(ours)s is used.")
            factors = {"theirs": format_number(theirs["error_factor"]), "ours": format_number(self._tree.error_factor)}
            self.remarks.append(Remark("other_error_factor", message % {"name": study, **factors}))
        if theirs["formulas"] != self._tree.formulas:
            message = _("“%(name)s” is worked out with other formulas than this event tree. Make their settings agree.")
            self.obstacles.append(Remark("formulas_conflict", message % {"name": study}))

    def _join_diverse(self, study: StudyFigure, group: DiverseVersions) -> None:
        groups: tuple[DiverseVersions, ...] = self.settings["diverse"]
        other = next((one for one in groups if not set(one.tasks).isdisjoint(group.tasks)), None)
        if other is None:
            name = Names(one.name for one in groups).claim(group.name)
            self.settings["diverse"] = (*groups, replace(group, name=name))
        elif set(other.tasks) != set(group.tasks) or replace(other, name=group.name, tasks=group.tasks) != group:
            message = _(
                "The diverse versions “%(group)s” of “%(name)s” share a task with “%(other)s”, but differ in their "
                "tasks or beta factors. Make them agree."
            )
            words = {"group": group.name, "name": study, "other": other.name}
            self.obstacles.append(Remark("diverse_conflict", message % words))


def _cause(error: InvalidInputError | ModelError) -> str:
    if isinstance(error, ModelError):
        return str(error.problems[0])
    return next(message for messages in error.errors.values() for message in messages)
