"""Draw a document with ReportLab. Import this where it is used: ReportLab is slow to load."""

from collections.abc import Iterable
from io import BytesIO

from reportlab import rl_config
from reportlab.pdfgen.canvas import Canvas

from topaas import __version__
from topaas.i18n import language
from topaas.pdf import frame, styles
from topaas.pdf.content import Box, Document, Outline, Section, Shape
from topaas.pdf.fonts import font_lock, load_fonts, printable, width_of
from topaas.pdf.layout import lay_out
from topaas.pdf.pagination import Page, paginate
from topaas.pdf.rows import Row
from topaas.pdf.wrapping import fitted

# ASCII85 only makes the file larger, and is slow in pure Python.
rl_config.useA85 = 0

_WATERMARK = styles.Style(styles.BOLD_FONT, 80, styles.PALE_RED)


def render(document: Document) -> bytes:
    load_fonts()
    pages = [
        (section, page, index == 0)
        for section in document.sections
        for index, page in enumerate(paginate(list(lay_out(section)), frame.BOTTOM - frame.top_of(section)))
    ]
    output = BytesIO()
    size = (frame.PAGE_WIDTH, frame.PAGE_HEIGHT)
    # Without an initial font the file would refer to Helvetica, which is not embedded.
    canvas = Canvas(output, size, initialFontName=styles.REGULAR_FONT, lang=language())  # type: ignore[arg-type]
    canvas.setTitle(_property(document.title))
    canvas.setAuthor(_property(document.author))
    canvas.setSubject(document.reference)
    canvas.setCreator(f"TOPAAS {__version__}")
    canvas.showOutline()
    for number, (section, page, opens_section) in enumerate(pages, start=1):
        if opens_section:
            title = f"{section.bookmark} [{section.stamp.words}]" if section.stamp else section.bookmark
            _bookmark(canvas, title, number, 0, level=0)
        _draw_page(canvas, section, page, number)
        _draw(canvas, frame.foot(document, number, len(pages)))
        canvas.showPage()
    with font_lock:
        canvas.save()
    return output.getvalue()


def _draw_page(canvas: Canvas, section: Section, page: Page, number: int) -> None:
    if section.stamp:
        _watermark(canvas, section.stamp.words.upper())
    _draw(canvas, frame.head(section))
    top = frame.top_of(section)
    for y, piece in page:
        if isinstance(piece, Row) and piece.bookmark:
            _bookmark(canvas, piece.bookmark, number, top + y, level=1)
        _draw(canvas, piece.shapes, top + y)


def _draw(canvas: Canvas, shapes: Iterable[Shape], top: float = 0) -> None:
    for shape in shapes:
        x, y = frame.LEFT + shape.x, frame.PAGE_HEIGHT - top - shape.y
        if isinstance(shape, Box):
            canvas.setFillColor(shape.colour)
            canvas.rect(x, y - shape.height, shape.width, shape.height, stroke=0, fill=1)
        elif isinstance(shape, Outline):
            _outline(canvas, shape, x, y)
        elif shape.text:
            draw = {"left": canvas.drawString, "centre": canvas.drawCentredString, "right": canvas.drawRightString}
            canvas.setFillColor(shape.style.colour)
            canvas.setFont(shape.style.font, shape.style.size)
            draw[shape.align](x, y, printable(shape.text, shape.style))


def _outline(canvas: Canvas, outline: Outline, x: float, y: float) -> None:
    path = canvas.beginPath()
    for index, step in enumerate(outline.steps):
        points = [y - value if position % 2 else x + value for position, value in enumerate(step)]
        if len(points) == 2:
            (path.lineTo if index else path.moveTo)(*points)
        else:
            path.curveTo(*points)
    if outline.closed:
        path.close()
    if outline.fill:
        canvas.setFillColor(outline.fill)
    if outline.stroke:
        canvas.setStrokeColor(outline.stroke)
        canvas.setLineWidth(outline.thickness)
        canvas.setLineJoin(1)
    canvas.drawPath(path, stroke=bool(outline.stroke), fill=bool(outline.fill))


def _watermark(canvas: Canvas, words: str) -> None:
    style = fitted(words, _WATERMARK, 620)
    canvas.saveState()
    canvas.translate(frame.PAGE_WIDTH / 2, frame.PAGE_HEIGHT / 2)
    canvas.rotate(52)
    canvas.setFillColor(style.colour)
    canvas.setFont(style.font, style.size)
    canvas.drawString(-width_of(words, style) / 2, -style.size / 3, printable(words, style))
    canvas.restoreState()


def _bookmark(canvas: Canvas, title: str, page: int, y: float, level: int) -> None:
    key = f"{page}-{y}"
    canvas.bookmarkPage(key, fit="XYZ", top=frame.PAGE_HEIGHT - y)
    canvas.addOutlineEntry(_property(title), key, level, closed=True)


def _property(text: str) -> str:
    """Stored as single bytes, these opening letters would read as a byte order mark and garble the rest."""
    return f" {text}" if text.startswith(("þÿ", "ÿþ", "ï»¿")) else text
