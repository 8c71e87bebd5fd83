"""A tree's diagram, on sheets that can be read on A4."""

from typing import Any

from django.utils.translation import gettext as _

from faulttree.diagram.pdf import as_drawing
from faulttree.diagram.sheets import SheetSize
from faulttree.diagram.tree.diagram import TEXT_WIDTH, TreeDiagram
from faulttree.diagram.tree.drawing import Medium
from faulttree.diagram.tree.legend import legend
from faulttree.studies.tree.compiling import CompiledTree
from topaas.pdf.content import Block, Notice, Text

MOST_SHEETS = 30
_A4, _SCALE = SheetSize(columns=5, levels=5), 0.65


def diagram_blocks(tree: CompiledTree, result: dict[str, Any] | None) -> list[Block]:
    diagram = TreeDiagram(tree, result, size=_A4)
    ranked = sorted(diagram.numbers, key=lambda number: not diagram.is_dominant(number))
    medium = Medium(left_out=set(ranked[MOST_SHEETS:]))
    pictures = [diagram.titled(number, medium) for number in sorted(ranked[:MOST_SHEETS])]
    blocks: list[Block] = [Text(remark) for remark in diagram.remarks()]
    if medium.left_out:
        message = _(
            "Only %(shown)s of the %(total)s sheets are printed: first those of the dominant cut set, then those "
            "nearest the top. A transfer to any other says “not printed”. The SVG download holds the whole tree."
        )
        blocks.append(Notice(message % {"shown": MOST_SHEETS, "total": len(ranked)}))
    return [*blocks, *(as_drawing(picture, _SCALE) for picture in (*pictures, legend(TEXT_WIDTH)))]
