"""A picture as a drawing in a PDF."""

from collections.abc import Iterable, Iterator

from faulttree.diagram.shapes import Group, Picture, Shape, Words
from faulttree.diagram.text import style_of
from topaas.pdf import content

TALLEST = 640
"""What fits a page that has a stamp, under a heading."""
_SPACE_ABOVE = 10


def as_drawing(picture: Picture, largest_scale: float) -> content.Drawing:
    """Centred, and made smaller if it would not fit a page."""
    scale = min(largest_scale, content.TEXT_WIDTH / picture.width, (TALLEST - _SPACE_ABOVE) / picture.height)
    left = (content.TEXT_WIDTH - picture.width * scale) / 2
    shapes = list(_placed(picture.shapes, left, _SPACE_ABOVE, scale))
    return content.Drawing(picture.height * scale + _SPACE_ABOVE, shapes)


def _placed(shapes: Iterable[Shape], x: float, y: float, scale: float) -> Iterator[content.Shape]:
    for shape in shapes:
        if isinstance(shape, Group):
            yield from _placed(shape.shapes, x + shape.x * scale, y + shape.y * scale, scale)
        elif isinstance(shape, Words):
            style = style_of(shape.font, scale)
            yield content.Label(x + shape.x * scale, y + shape.y * scale, shape.text, style, shape.align)
        else:
            steps = [tuple(value * scale for value in step) for step in shape.steps]
            yield content.Outline(x, y, steps, shape.fill, shape.stroke, shape.thickness * scale, shape.closed)
