"""Write a file that appears whole or not at all, and replaces none."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from topaas.disk import sync_folder
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


@contextmanager
def new_private_file(path: Path) -> Iterator[IO[bytes]]:
    try:
        if os.path.lexists(path):
            raise FileExistsError
        # mkstemp makes it readable by its owner only.
        descriptor, name = tempfile.mkstemp(prefix="topaas-", suffix=".partial", dir=path.parent)
        try:
            with os.fdopen(descriptor, "wb") as file:
                yield file
                file.flush()
                os.fsync(descriptor)
            # Claim the name first: a rename would replace a file that appeared meanwhile.
            path.touch(mode=0o600, exist_ok=False)
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)
    except FileExistsError:
        message = _("%(file)s already exists, and a backup never overwrites. Give the name of a new file.")
        raise TopaasError(message % {"file": path}) from None
    except OSError as error:
        message = _("Cannot write %(file)s (%(cause)s). Choose a folder that you can write to and that has room.")
        raise TopaasError(message % {"file": path, "cause": error.strerror}) from None
    sync_folder(path.parent)
