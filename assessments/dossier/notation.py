"""How the dossier writes moments and empty values."""

from datetime import datetime

from topaas import dates

NOTHING = "–"


def format_moment(moment: datetime) -> str:
    return dates.format_moment(moment, zone=True)
