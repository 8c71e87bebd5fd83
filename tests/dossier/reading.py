"""Read a PDF back."""

from dataclasses import dataclass
from io import BytesIO

from pypdf import PdfReader

from topaas.pdf import frame


@dataclass(frozen=True)
class Printed:
    text: str
    left: float
    right: float
    top: float
    bottom: float

    def overlaps(self, other):
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


class Pdf:
    def __init__(self, content):
        self.reader = PdfReader(BytesIO(content), strict=True)
        self.raw_pages = [page.extract_text() for page in self.reader.pages]
        self.pages = [" ".join(page.split()) for page in self.raw_pages]
        self.text = " ".join(self.pages)

    @property
    def bookmarks(self):
        """The top level, with the index of the page that each opens."""
        entries = [entry for entry in self.reader.outline if not isinstance(entry, list)]
        return {entry.title: self.reader.get_destination_page_number(entry) for entry in entries}

    def printed(self, index):
        """Where each upright line of a page stands, with y running down."""
        page, lines = self.reader.pages[index], []
        fonts = page["/Resources"]["/Font"]
        x = y = size = 0
        widths, rotated = [], False
        for operands, operator in page.get_contents().operations:
            if operator == b"Tf":
                widths, size = fonts[operands[0]].get("/Widths", []), float(operands[1])
            elif operator == b"cm":
                rotated = operands[1] != 0
            elif operator == b"Q":
                rotated = False
            elif operator == b"Tm":
                x, y = float(operands[4]), frame.PAGE_HEIGHT - float(operands[5])
            elif operator == b"Tj" and not rotated:
                codes = operands[0].original_bytes
                width = sum(float(widths[code]) for code in codes) * size / 1000
                lines.append(Printed(codes.decode("latin-1"), x, x + width - 0.01, y - 0.76 * size, y + 0.24 * size))
                x += width
        return lines

    def layout_faults(self):
        """Text outside the margins, or on top of other text."""
        faults = []
        for index in range(len(self.pages)):
            lines = self.printed(index)
            assert lines
            for position, line in enumerate(lines):
                across = line.left >= frame.LEFT - 0.1 and line.right <= frame.PAGE_WIDTH - frame.LEFT + 0.1
                down = line.top > 30 and line.bottom < frame.PAGE_HEIGHT - 25
                if not (across and down) or any(line.overlaps(other) for other in lines[:position]):
                    faults.append((index + 1, line))
        return faults
