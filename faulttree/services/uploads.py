"""What the readers of trees and of whole models both do with uploaded files."""

from collections.abc import Sequence

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from faulttree.formats import MAX_BYTES
from topaas.errors import InvalidInputError


def check_mission_time(hours: float | None) -> None:
    if hours is not None and hours <= 0:
        raise InvalidInputError({"mission_time": _("The mission time is a number of hours above 0.")})


def contents_of(files: Sequence["UploadedFile[bytes]"]) -> list[tuple[bytes, str]]:
    """Each with its name. The files are rewound, since the next reader may want them."""
    contents = [(file.read(MAX_BYTES + 1), file.name or "?") for file in files]
    for file in files:
        file.seek(0)
    return contents


def default_name(names: Sequence[str]) -> str:
    return names[0].rpartition(".")[0] or names[0]


def default_comment(names: Sequence[str]) -> str:
    return _("Imported from %(files)s") % {"files": ", ".join(names)[:1000]}
