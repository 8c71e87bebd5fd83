"""One model from one or more files."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from faulttree.engine.model import Model
from faulttree.formats.draft import Draft, refusal
from faulttree.formats.mef.decoding import is_xml
from faulttree.formats.mef.reader import add_mef
from topaas.i18n import gettext as _

MAX_BYTES = 50_000_000
_CHUNK = 1 << 20

_File = tuple[bytes, str]


def read_model(paths: Sequence[str | Path], *, max_bytes: int = MAX_BYTES, sheet: str | None = None) -> Model:
    """Each file is MEF or a tree sheet, as its content shows. `sheet` names the tab to read in a workbook."""
    files = [(file_content(Path(path), max_bytes), str(path)) for path in paths]
    mef_files = [file for file in files if is_xml(file[0])]
    sheets = [file for file in files if not is_xml(file[0])]
    return _read(mef_files, sheets, max_bytes, sheet)


def read_mef(content: bytes, name: str, *, max_bytes: int = MAX_BYTES) -> Model:
    return _read([(content, name)], [], max_bytes, None)


def read_sheet(content: bytes, name: str, *, max_bytes: int = MAX_BYTES, sheet: str | None = None) -> Model:
    return _read([], [(content, name)], max_bytes, sheet)


def read_with_placeholders(files: Sequence[_File], *, sheet: str | None = None) -> tuple[Model, frozenset[str]]:
    """From (content, name) pairs. Also gives the names of the events without a figure, which have 1 in the model."""
    mef_files = [file for file in files if is_xml(file[0])]
    sheets = [file for file in files if not is_xml(file[0])]
    placeholders: set[str] = set()
    return _read(mef_files, sheets, MAX_BYTES, sheet, placeholders), frozenset(placeholders)


def _read(
    mef_files: list[_File], sheets: list[_File], max_bytes: int, sheet: str | None, placeholders: set[str] | None = None
) -> Model:
    for content, name in (*mef_files, *sheets):
        check_size(len(content), name, max_bytes)
    draft = Draft(placeholders=placeholders)
    if sheets:
        from faulttree.formats.sheet.reader import add_sheets  # the table readers are slow to load

        add_sheets(draft, sheets, max_bytes, sheet)
    with _without_garbage_collection():
        add_mef(draft, mef_files)
        return draft.model(", ".join(name for _content, name in (*mef_files, *sheets)))


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """The collector would search the growing tree for cycles again and again, and it has none."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def file_content(path: Path, max_bytes: int) -> bytes:
    content = bytearray()
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):  # a pipe does not tell its size
                content += chunk
                check_size(len(content), str(path), max_bytes)
    except OSError as error:
        message = _("The file cannot be read: %(cause)s. Check its name and permissions.")
        raise refusal("unreadable", str(path), message, cause=error.strerror) from None
    return bytes(content)


def check_size(size: int, name: str, max_bytes: int) -> None:
    if size > max_bytes:
        message = _("The file is larger than %(limit)s MB. Split it into smaller files, or raise the limit.")
        raise refusal("too_large", name, message, limit=f"{max_bytes / 1e6:g}")
