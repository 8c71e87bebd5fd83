"""What the viewer, the SVG download and the PDF ask of any kind's diagram."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from faulttree.diagram.shapes import Font, Group, Picture, Shape, stacked
from faulttree.diagram.text import paragraph
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _
from topaas.pdf.styles import BRAND, GREY, RED

TEXT_WIDTH = 740
_LEGEND_COLUMNS = 3

Address = Callable[[str, int], str]
"""From the name of a route, such as “assessment”, and an id to the address of its page."""


@dataclass(frozen=True)
class Medium:
    """What the drawing is for."""

    sheet_link: Callable[[int], str] = lambda number: f"#sheet-{number}"
    interactive: bool = False
    collapsed: Collection[str] = ()
    left_out: Collection[int] = ()
    """Sheets that the reader does not get."""


@dataclass
class Diagram(ABC):
    """One sheet, unless a kind says otherwise. A group with `data-node` can be found, and with `data-pick` picked."""

    tree: CompiledTree
    result: Mapping[str, Any] | None = None
    address: Address | None = field(default=None, kw_only=True)
    for_print: bool = field(default=False, kw_only=True)

    numbers = range(1, 2)
    print_scale: ClassVar[float] = 0.65

    @abstractmethod
    def __post_init__(self) -> None: ...

    @abstractmethod
    def picture(self, number: int, medium: Medium) -> Picture: ...

    @abstractmethod
    def index(self) -> list[tuple[str, str, list[int]]]:
        """Each name, with its description and its sheets."""

    @abstractmethod
    def legend_entries(self) -> list[tuple[Picture, str]]: ...

    def title(self, number: int) -> str:
        return _("Diagram")

    def root(self, number: int) -> str:
        """The node that a sheet opens on."""
        return self.index()[0][0]

    def sheet_with(self, node: str, preferred: int) -> int:
        sheets = next((sheets for name, _description, sheets in self.index() if name == node), self.numbers)
        return preferred if preferred in sheets else sheets[0]

    def used_on(self, number: int) -> Sequence[int]:
        return ()

    def is_dominant(self, number: int) -> bool:
        """Those are printed first."""
        return False

    def left_out_message(self) -> str:
        """For a PDF that prints `shown` of the `total` sheets."""
        return _(
            "Only %(shown)s of the %(total)s sheets are printed: first those of the dominant cut set, then those "
            "nearest the top. A transfer to any other says “not printed”. The SVG download holds the whole model."
        )

    def remarks(self) -> list[str]:
        """What a reader needs in order to read the figures."""
        return []

    def legend(self) -> Picture:
        shapes: list[Shape] = []
        cell, bottom = TEXT_WIDTH / _LEGEND_COLUMNS, 0.0
        for index, (icon, meaning) in enumerate(self.legend_entries()):
            row, column = divmod(index, _LEGEND_COLUMNS)
            words = paragraph(meaning, Font(11), cell - icon.width - 8)
            beside = Group(words.shapes, icon.width + 4, (icon.height - words.height) / 2)
            shapes.append(Group([*icon.shapes, beside], column * cell, row * icon.height))
            bottom = (row + 1) * icon.height
        return Picture(TEXT_WIDTH, bottom, shapes)

    def titled(self, number: int, medium: Medium, width: float = TEXT_WIDTH) -> Picture:
        """A sheet under its title."""
        parts = [paragraph(self.title(number), Font(13, BRAND, bold=True), width, 2)]
        if users := self.used_on(number):
            used = _("Used on sheet %(number)s") % {
                "number": ", ".join(map(str, users[:12])) + (", …" if users[12:] else "")
            }
            parts.append(paragraph(used, Font(11, GREY), width))
        sheet = self.picture(number, medium)
        centred = Group(sheet.shapes, max(width - sheet.width, 0) / 2)
        whole = stacked([*parts, Picture(sheet.width, sheet.height, [centred])], 4)
        return Picture(whole.width, whole.height, [Group(whole.shapes, attributes={"id": f"sheet-{number}"})])

    def poster(self, title: str, source: str, warnings: Sequence[str]) -> Picture:
        """All sheets, one below the other. Each repeats the warnings, as it may be cut out."""
        alerts = [paragraph(warning, Font(13, RED, bold=True), TEXT_WIDTH) for warning in warnings]
        head = [paragraph(title, Font(20, BRAND, bold=True), TEXT_WIDTH)]
        head += (paragraph(text, Font(12), TEXT_WIDTH) for text in (source, *self.remarks()))
        first, *rest = (stacked([*alerts, self.titled(number, Medium())], 6) for number in self.numbers)
        return stacked([stacked(head, 6), first, self.legend(), *rest], gap=32, margin=24)
