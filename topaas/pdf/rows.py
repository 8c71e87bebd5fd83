"""A row of wrapped text: the one thing that is laid out, and that can be cut at the foot of a page."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from topaas.pdf.content import TEXT_WIDTH, Align, Box, Cell, Label, Number, Shape, Text
from topaas.pdf.styles import RULE
from topaas.pdf.wrapping import fitted, wrap

_QUOTE_INDENT = 7


@dataclass(frozen=True)
class Stack:
    """The lines of one cell."""

    x: float
    align: Align
    lines: list[Text]
    # Shown on a later page once the lines have run out, to say what the rest of the row is about.
    reminder: list[Text]

    @property
    def height(self) -> float:
        return sum(line.style.leading for line in self.lines)

    def split(self, height: float) -> tuple["Stack", "Stack"]:
        count = 0
        for line in self.lines:
            height -= line.style.leading
            if height < 0:
                break
            count += 1
        return replace(self, lines=self.lines[:count]), replace(self, lines=self.lines[count:] or self.reminder)

    def shapes(self, y: float) -> Iterator[Shape]:
        for line in self.lines:
            style = line.style
            if style.quoted:
                yield Box(self.x, y, 1.5, style.leading, RULE)
            baseline = y + style.leading / 2 + style.size * 0.35
            yield Label(self.x + style.quoted * _QUOTE_INDENT, baseline, line.text, style, self.align)
            y += style.leading


@dataclass(frozen=True)
class Row:
    stacks: list[Stack]
    padding: float = 0
    space_before: float = 0
    fill: str | None = None
    ruled: bool = False
    keep_with_next: bool = False
    table_head: "Row | None" = None
    bookmark: str = ""

    @cached_property
    def height(self) -> float:
        return max(stack.height for stack in self.stacks) + 2 * self.padding

    def split(self, height: float) -> tuple["Row", "Row"]:
        first, rest = zip(*(stack.split(height - 2 * self.padding) for stack in self.stacks), strict=True)
        return replace(self, stacks=list(first), ruled=False), replace(self, stacks=list(rest), bookmark="")

    @property
    def shapes(self) -> Iterator[Shape]:
        if self.fill:
            yield Box(0, 0, TEXT_WIDTH, self.height, self.fill)
        if self.ruled:
            yield Box(0, self.height - 0.4, TEXT_WIDTH, 0.4, RULE)
        for stack in self.stacks:
            yield from stack.shapes(self.padding)


def wrapped(cell: Cell, width: float) -> list[Text]:
    lines: list[Text] = []
    for part in cell:
        room = width - part.style.quoted * _QUOTE_INDENT
        if isinstance(part, Number):
            lines.append(Text(part.text, fitted(part.text, part.style, room)))
        elif part.text:
            lines += [Text(line, part.style) for line in wrap(part.text, part.style, room)]
    return lines
