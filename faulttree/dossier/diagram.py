"""A study's diagram, on sheets that can be read on A4."""

from typing import Any

from django.utils.translation import gettext as _

from faulttree.diagram.base import Medium
from faulttree.diagram.pdf import as_drawing
from faulttree.kinds import all_kinds
from faulttree.studies.tree.compiling import CompiledTree
from topaas.pdf.content import Block, Heading, Notice, Text

MOST_SHEETS = 30


def diagram_blocks(kind: str, tree: CompiledTree, result: dict[str, Any] | None) -> list[Block]:
    diagram = all_kinds()[kind].diagram(tree, result, for_print=True)
    ranked = sorted(diagram.numbers, key=lambda number: not diagram.is_dominant(number))
    medium = Medium(left_out=set(ranked[MOST_SHEETS:]))
    pictures = [diagram.titled(number, medium) for number in sorted(ranked[:MOST_SHEETS])]
    blocks: list[Block] = [Heading(_("Diagram")), *map(Text, diagram.remarks())]
    if medium.left_out:
        blocks.append(Notice(diagram.left_out_message() % {"shown": MOST_SHEETS, "total": len(ranked)}))
    return [*blocks, *(as_drawing(picture, diagram.print_scale) for picture in (*pictures, diagram.legend()))]
