"""Share rows out over pages."""

from collections.abc import Sequence

from topaas.pdf.content import Drawing
from topaas.pdf.rows import Row

Page = list[tuple[float, Row | Drawing]]
"""Each piece with the y of its top."""

# A row up to this height is kept whole; of a taller one, at least the smallest part starts a page.
_TALLEST_WHOLE_ROW, _SMALLEST_PART = 150, 60


def paginate(pieces: Sequence[Row | Drawing], height: float) -> list[Page]:
    pages: list[Page] = [[]]
    y = 0.0

    def place(piece: Row | Drawing) -> None:
        nonlocal y
        pages[-1].append((y, piece))
        y += piece.height

    def turn_page(piece: Row | Drawing) -> None:
        nonlocal y
        pages.append([])
        y = 0
        if isinstance(piece, Row) and piece.table_head:
            place(piece.table_head)

    for index, piece in enumerate(pieces):
        if pages[-1] and y + _room_to_start(pieces, index) > height:
            turn_page(piece)
        elif isinstance(piece, Row):
            y += piece.space_before
        while isinstance(piece, Row) and y + piece.height > height:
            first, piece = piece.split(height - y)
            place(first)
            turn_page(piece)
        place(piece)
    return pages


def _room_to_start(pieces: Sequence[Row | Drawing], index: int) -> float:
    piece = pieces[index]
    if isinstance(piece, Drawing):
        return piece.height
    if piece.height > _TALLEST_WHOLE_ROW:
        return piece.space_before + _SMALLEST_PART
    keeps = piece.keep_with_next and index + 1 < len(pieces)
    return piece.space_before + piece.height + (_room_to_start(pieces, index + 1) if keeps else 0)
