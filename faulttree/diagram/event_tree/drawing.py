"""Draw one sheet: a column for each question, and a row for each sequence."""

from itertools import groupby

from faulttree.diagram.base import Medium
from faulttree.diagram.event_tree.figures import BranchFigures
from faulttree.diagram.shapes import Font, Group, Path, Picture, Shape, Words, circle, line, rectangle
from faulttree.diagram.text import LEADING, lines_of
from faulttree.diagram.tree.symbols import software_tag
from faulttree.studies.event_tree.document import EventTree, Question, Sequence
from faulttree.studies.event_tree.forks import Steps, steps_text
from topaas.i18n import gettext as _
from topaas.notation import format_amount, format_chance
from topaas.pdf.styles import BRAND, GREY, INK, PALE_RED, RED, RULE, WASH, WHITE

ROW, COLUMN, _MARGIN, _PAD = 40, 116, 10, 6
_NAME, _OUTCOME, _FIGURE = 64, 170, 92
BODY, STRONG, SMALL = Font(11), Font(11, bold=True), Font(9.5, GREY)
HEAD, ALARM = Font(11, BRAND, bold=True), Font(10.5, RED, bold=True)
UNWANTED = "▲"

Row = tuple[Sequence, Steps]


def branch_name(steps: Steps) -> str:
    """The editor's script makes the same."""
    return "".join(f"/{list(fork.branches).index(state)}" for fork, state in steps) or "/"


class SheetDrawing:
    def __init__(
        self, tree: EventTree, figures: BranchFigures, rows: list[Row], medium: Medium, *, narrow: bool
    ) -> None:
        self.tree, self.figures, self.rows, self.medium = tree, figures, rows, medium
        columns = sorted({fork.column for _sequence, steps in rows for fork, _state in steps})
        self.xs = {column: _MARGIN + COLUMN * place for place, column in enumerate(columns, 1)}
        self.table = _MARGIN + COLUMN * (len(columns) + 1)
        self.with_risk = not narrow and any(outcome.damage is not None for outcome in tree.outcomes)
        self.right = self.table + _NAME + _OUTCOME + _FIGURE * (3 if self.with_risk else 1)
        self.shapes: list[Shape] = []

    def picture(self) -> Picture:
        heads = [self._head(_MARGIN, self.tree.initiator or _("Initiator"), _("Initiator") * bool(self.tree.initiator))]
        heads += (self._question(self.tree.questions[column], x) for column, x in self.xs.items())
        top = _MARGIN + max(height for _shape, height in heads) + _PAD
        bottom = top + ROW * len(self.rows) + _PAD
        self.shapes += [Path(rectangle(_MARGIN, _MARGIN, self.right - _MARGIN, top - _MARGIN), WASH, None)]
        self.shapes += (
            line((x, _MARGIN), (x, bottom), stroke=RULE, thickness=0.6) for x in (*self.xs.values(), self.table)
        )
        self.shapes += [*(shape for shape, _height in heads), *self._table_head(top - _PAD - 3)]
        self._branch([(top + _PAD + ROW * (index + 0.5), row) for index, row in enumerate(self.rows)], 0, _MARGIN)
        return Picture(self.right + _MARGIN, bottom + _MARGIN, self.shapes)

    def _marks(self, name: str) -> dict[str, str]:
        return {"data-node": name} | ({"data-pick": name} if self.medium.interactive else {})

    def _head(self, x: float, title: str, source: str, link: str = "") -> tuple[Group, float]:
        lines = [(text, HEAD) for text in lines_of(title, HEAD, COLUMN - 2 * _PAD, 4)]
        lines += ((text, SMALL) for text in lines_of(source, SMALL, COLUMN - 2 * _PAD, 3))
        y, words = float(_PAD), []
        for text, font in lines:
            words.append(Words(_PAD, y + font.size, text, font, "left"))
            y += font.size * LEADING
        return Group(words, x, _MARGIN, f"{title}\n{source}".strip(), link, self._marks(title)), y

    def _question(self, question: Question, x: float) -> tuple[Group, float]:
        source, link = self.figures.source(question.basis)
        head, height = self._head(x, question.name, source or question.description, link)
        if question.basis.leaf and question.basis.leaf.task is not None:
            head = Group([head, *software_tag(x + COLUMN - 20, _MARGIN - 2)])
        return head, height

    def _table_head(self, y: float) -> list[Shape]:
        titles = [_("Probability") if self.tree.frequency is None else _("Per year")]
        titles += [_("Damage"), _("Risk")] if self.with_risk else []
        outcome = Words(self.table + _NAME, y, _("Outcome"), HEAD, "left")
        return [outcome, *self._figures(self.table, y, titles, HEAD)]

    def _figures(self, x: float, y: float, texts: list[str], font: Font) -> list[Shape]:
        shown = (lines_of(text, font, _FIGURE - 4, 1) for text in texts)
        right = x + _NAME + _OUTCOME - _PAD
        return [Words(right + _FIGURE * place, y, "".join(text), font, "right") for place, text in enumerate(shown, 1)]

    def _branch(self, rows: list[tuple[float, Row]], depth: int, x: float) -> float:
        """The rows share their first `depth` steps. Gives the height at which their branch runs."""
        y, (sequence, steps) = rows[0]
        if depth == len(steps):
            end = self.table
            self._row(sequence, steps, y)
        else:
            end = self.xs[steps[depth][0].column]
            groups = groupby(rows, key=lambda row: row[1][1][depth][1])
            ys = [self._branch(list(group), depth + 1, end) for _state, group in groups]
            y = (ys[0] + ys[-1]) / 2
            self.shapes += [line((end, ys[0]), (end, ys[-1])), Path(circle(end, y, 2.5), INK, None)]
        self.shapes += [line((x, y), (end, y)), self._labels(steps[:depth], x, y)]
        return y

    def _labels(self, steps: Steps, x: float, y: float) -> Group:
        figure, alarming = self.figures.branch(steps) if steps else self.figures.initiator()
        label, title = "", self.tree.initiator
        if steps:
            fork, state = steps[-1]
            label, title = fork.question.label(state), steps_text(steps)
            if fork.basis.when:
                label = f"{label} *"
                title += "\n" + " ".join((_("An exception applies on this path."), self.figures.source(fork.basis)[0]))
        room = COLUMN - 2 * _PAD
        # The white area takes clicks.
        shapes: list[Shape] = [Path(rectangle(3, -17, COLUMN - 7, 34), WHITE, None), line((0, 0), (COLUMN - 3, 0))]
        shapes += (Words(_PAD, -5, text, BODY, "left") for text in lines_of(label, BODY, room, 1))
        font, shown = (ALARM, f"! {figure}") if alarming else (STRONG, figure)
        shapes += (Words(_PAD, 14, text, font, "left") for text in lines_of(shown, font, room, 1))
        return Group(shapes, x, y, f"{title}\n{figure}".strip(), attributes=self._marks(branch_name(steps)))

    def _row(self, sequence: Sequence, steps: Steps, y: float) -> None:
        row, unit = self.figures.sequences[sequence.name], self.tree.damage_unit
        unwanted = bool(sequence.outcome) and self.tree.outcome_named[sequence.outcome].is_unwanted
        outcome = f"{UNWANTED} {sequence.outcome}" if unwanted else sequence.outcome
        text, font = (outcome, BODY) if outcome else ("! " + _("No outcome yet"), ALARM)
        band = rectangle(1, 2 - ROW / 2, self.right - self.table - 1, ROW - 4)
        shapes: list[Shape] = [Path(band, PALE_RED if unwanted else WHITE, None)]
        for x, words, width, pen in ((_PAD, sequence.name, _NAME - 10, SMALL), (_NAME, text, _OUTCOME - 4, font)):
            lines = lines_of(words, pen, width, 2)
            shapes += (Words(x, 4 + 13 * (at - (len(lines) - 1) / 2), one, pen, "left") for at, one in enumerate(lines))
        figures = ["–" if row["probability"] is None else format_chance(row["probability"])]
        for key in ("damage", "risk") if self.with_risk else ():
            figures.append("–" if row[key] is None else format_amount(row[key], unit))
        shapes += self._figures(0, 4, figures, BODY)
        title = "\n".join(filter(None, (sequence.name, steps_text(steps), outcome, " · ".join(figures))))
        self.shapes.append(Group(shapes, self.table, y, title, attributes=self._marks(sequence.name)))
