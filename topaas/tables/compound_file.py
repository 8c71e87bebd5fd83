"""A look at an XLS file's container before xlrd opens it. xlrd follows a damaged one's links without end."""

import io
from struct import unpack_from
from typing import Any

from xlrd.compdoc import SIGNATURE, CompDoc  # type: ignore[import-untyped]

_ENTRY_BYTES = 128
_LINKS_AT = 68
"""Within an entry of the directory: its left and right neighbour, and its first child."""
_KIND_AT, _FOLDER = 66, 1


def refuse_loops(content: bytes) -> None:
    """Raises ValueError, or whatever xlrd raises for other damage."""
    if content.startswith(SIGNATURE):
        container = _Container(content, logfile=io.StringIO())
        if not container.locate_named_stream("Workbook")[0]:
            container.locate_named_stream("Book")


class _Container(CompDoc):  # type: ignore[misc]
    def _get_stream(
        self, mem: bytes, base: int, links: list[int], size: int, first: int, *more: Any, **named: Any
    ) -> Any:
        sector, steps = first, 0
        while sector >= 0:
            sector, steps = links[sector], steps + 1
            if steps > len(links):
                raise ValueError("the sectors form a loop")
        stream = super()._get_stream(mem, base, links, size, first, *more, **named)
        if named.get("name") == "directory":
            _check_directory(stream)
        return stream


def _check_directory(directory: bytes) -> None:
    waiting, seen = [unpack_from("<3i", directory, _LINKS_AT)[2]], set()
    while waiting:
        if (entry := waiting.pop()) in seen:
            raise ValueError("an entry stands in two places")
        if entry >= 0:
            seen.add(entry)
            start = entry * _ENTRY_BYTES
            left, right, child = unpack_from("<3i", directory, start + _LINKS_AT)
            waiting += (left, right, child) if directory[start + _KIND_AT] == _FOLDER else (left, right)
