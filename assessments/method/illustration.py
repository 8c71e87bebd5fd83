"""The example of a matrix in the report's appendix, which ships as a scheme but is not the method."""

from pathlib import Path

from topaas.i18n import gettext as _

ILLUSTRATION_NAME = "illustration-appendix-b"
ILLUSTRATION_FILE = Path(__file__).parent / "schemes" / f"{ILLUSTRATION_NAME}.json"


def is_illustration(scheme_name: str) -> bool:
    """So is a copy, until an administrator gives it a name of its own."""
    return scheme_name.startswith(ILLUSTRATION_NAME)


def illustration_cautions(scheme_name: str) -> list[str]:
    if not is_illustration(scheme_name):
        return []
    return [
        _(
            "This scheme is an illustration from the report's appendix, not the TOPAAS method. "
            "Do not use its figures in a safety case."
        )
    ]
