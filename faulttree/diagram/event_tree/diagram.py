"""An event tree, on as many sheets as its sequences need."""

from typing import cast

from faulttree.diagram.base import Diagram, Medium
from faulttree.diagram.event_tree.drawing import ALARM, BODY, STRONG, UNWANTED, Row, SheetDrawing
from faulttree.diagram.event_tree.figures import BranchFigures
from faulttree.diagram.shapes import Picture, Shape, Words, line
from faulttree.diagram.tree.symbols import software_tag
from faulttree.studies.event_tree.document import EventTree
from faulttree.studies.event_tree.forks import steps_text
from topaas.i18n import gettext as _

_ROWS_ON_SCREEN, _ROWS_IN_PRINT = 200, 20


class EventTreeDiagram(Diagram):
    def __post_init__(self) -> None:
        self._source, self.figures = (
            cast(EventTree, self.tree.source),
            BranchFigures(self.tree, self.result, self.address),
        )
        paths, size = self.figures.paths, _ROWS_IN_PRINT if self.for_print else _ROWS_ON_SCREEN
        self._sheets: list[list[Row]] = [paths[start : start + size] for start in range(0, len(paths), size)]
        self.numbers = range(1, len(self._sheets) + 1)

    def picture(self, number: int, medium: Medium) -> Picture:
        # On A4 the tables give damage and risk, which leaves the tree more room.
        return SheetDrawing(
            self._source, self.figures, self._sheets[number - 1], medium, narrow=self.for_print
        ).picture()

    def title(self, number: int) -> str:
        if len(self._sheets) == 1:
            return super().title(number)
        rows = self._sheets[number - 1]
        return _("Sheet %(number)s: %(name)s") % {"number": number, "name": f"{rows[0][0].name} – {rows[-1][0].name}"}

    def root(self, number: int) -> str:
        return "/"

    def index(self) -> list[tuple[str, str, list[int]]]:
        asked: dict[int, dict[int, None]] = {}
        sequences = []
        for number, rows in enumerate(self._sheets, 1):
            for sequence, steps in rows:
                sequences.append((sequence.name, f"{sequence.outcome} ({steps_text(steps)})", [number]))
                for fork, _state in steps:
                    asked.setdefault(fork.column, {})[number] = None
        questions = ((self._source.questions[column], list(asked[column])) for column in sorted(asked))
        return [*((question.name, question.description, sheets) for question, sheets in questions), *sequences]

    def remarks(self) -> list[str]:
        remarks = [_("The figure under a branch is its probability, given the path so far.")]
        if any(row["probability"] is None for row in self.figures.sequences.values()):
            unknown = _("Sequences with a task, a model or a shared event show a figure only in the diagram of a run.")
            remarks.append(_("Sequences without a figure did not fit this run's limits.") if self.result else unknown)
        return remarks

    def legend_entries(self) -> list[tuple[Picture, str]]:
        fork: list[Shape] = [line((8, 20), (24, 20)), line((52, 8), (24, 8), (24, 32), (52, 32))]
        entries: list[tuple[list[Shape], str]] = [
            (fork, _("A question. A line that passes its column skips it")),
            ([Words(30, 25, UNWANTED, BODY)], _("An unwanted outcome")),
            ([Words(30, 26, "*", STRONG)], _("An exception applies on this path.")),
            (software_tag(30, 20), _("Software")),
            ([Words(30, 25, "!", ALARM)], _("The figure is missing, or the software counts as 1")),
        ]
        return [(Picture(60, 40, shapes), meaning) for shapes, meaning in entries]
