"""The data folder, and what is kept in it beside the database."""

import os
import secrets
from pathlib import Path

import platformdirs
from filelock import FileLock

from topaas.errors import TopaasError
from topaas.i18n import gettext as _

DEFAULT_ADDRESS = "http://127.0.0.1:8000"


def whole_number(variable: str, *, default: int) -> int:
    text = os.environ.get(variable, "").strip() or str(default)
    if not text.isdecimal() or int(text) < 1:
        raise TopaasError(_("%(variable)s must be a whole number from 1 up.") % {"variable": variable})
    # More is meant as no limit, and would overflow as a length of time.
    return min(int(text), 999_999_999)


def data_folder() -> Path:
    folder = Path(os.environ.get("TOPAAS_HOME") or platformdirs.user_data_dir("topaas", appauthor=False))
    folder = folder.expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "setup.lock").touch()
    except OSError as error:
        message = _("Cannot write to the data folder %(folder)s (%(cause)s). Set TOPAAS_HOME to another folder.")
        raise TopaasError(message % {"folder": folder, "cause": error.strerror}) from None
    return folder


def setup_lock() -> FileLock:
    """Keeps two commands that start together from both setting up the folder."""
    return FileLock(data_folder() / "setup.lock")


def secret_key() -> str:
    path = data_folder() / "secret_key"
    with setup_lock():
        if not path.exists() or not path.read_text().strip():
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50))
        return path.read_text().strip()


def remember_address(address: str) -> None:
    (data_folder() / "address").write_text(address)


def site_address() -> str:
    """Where links that are made outside a request point: TOPAAS_URL, or where the server last listened."""
    if configured := os.environ.get("TOPAAS_URL"):
        return configured.rstrip("/")
    remembered = data_folder() / "address"
    return remembered.read_text().strip() if remembered.exists() else DEFAULT_ADDRESS


def fixtures_folder() -> Path:
    """Inside the package when installed from a wheel; beside it in a checkout."""
    package = Path(__file__).parent
    return package / "fixtures" if (package / "fixtures").is_dir() else package.parent / "fixtures"
