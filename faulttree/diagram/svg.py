"""A picture as SVG, with presentation attributes only: no style sheet and no script."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape

from faulttree.diagram.shapes import Group, Path, Picture, Shape, Words, rectangle
from topaas.i18n import language
from topaas.pdf.styles import WHITE

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ANCHORS = {"left": ' text-anchor="start"', "centre": "", "right": ' text-anchor="end"'}
_DEFAULTS = 'font-family="DejaVu Sans, Verdana, sans-serif" text-anchor="middle" stroke-linejoin="round"'


def svg_element(picture: Picture, label: str = "") -> str:
    """For use in a page. Without a label it is decoration."""
    role = f'role="group" aria-label="{_text(label)}"' if label else 'aria-hidden="true"'
    return f"<svg {_size(picture)} {_DEFAULTS} {role}>{''.join(_elements(picture.shapes))}</svg>"


def svg_file(picture: Picture, title: str) -> bytes:
    paper = Path(rectangle(0, 0, picture.width, picture.height), WHITE, None)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<svg xmlns="http://www.w3.org/2000/svg" {_size(picture)} {_DEFAULTS} xml:lang="{language()}">'
        f"<title>{_text(title)}</title>{''.join(_elements([paper, *picture.shapes]))}</svg>\n"
    ).encode()


def _size(picture: Picture) -> str:
    width, height = _number(picture.width), _number(picture.height)
    return f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'


def _elements(shapes: Iterable[Shape]) -> Iterator[str]:
    for shape in shapes:
        yield _path(shape) if isinstance(shape, Path) else _words(shape) if isinstance(shape, Words) else _group(shape)


@lru_cache(maxsize=1024)
def _path(path: Path) -> str:
    commands = ("M", *("L" if len(step) == 2 else "C" for step in path.steps[1:]))
    data = "".join(command + " ".join(map(_number, step)) for command, step in zip(commands, path.steps, strict=True))
    stroke = f' stroke="{path.stroke}" stroke-width="{_number(path.thickness)}"' if path.stroke else ""
    return f'<path d="{data}{"Z" * path.closed}" fill="{path.fill or "none"}"{stroke}/>'


def _words(words: Words) -> str:
    font, weight = words.font, ' font-weight="bold"' * words.font.bold
    return (
        f'<text x="{_number(words.x)}" y="{_number(words.y)}" font-size="{_number(font.size)}" fill="{font.colour}"'
        f"{weight}{_ANCHORS[words.align]}>{_text(words.text)}</text>"
    )


def _group(group: Group) -> str:
    attributes = dict(group.attributes)
    if group.x or group.y:
        attributes["transform"] = f"translate({_number(group.x)} {_number(group.y)})"
    if group.link:
        attributes["href"] = group.link
    tag = "a" if group.link else "g"
    written = "".join(f' {name}="{_text(value)}"' for name, value in attributes.items())
    title = f"<title>{_text(group.title)}</title>" if group.title else ""
    return f"<{tag}{written}>{title}{''.join(_elements(group.shapes))}</{tag}>"


def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _text(text: str) -> str:
    return escape(_NOT_IN_XML.sub("\ufffd", text))
