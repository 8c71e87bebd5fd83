"""How the dossier writes moments and empty values."""

from datetime import datetime

from django.utils import dateformat, timezone

NOTHING = "–"


def format_moment(moment: datetime) -> str:
    return dateformat.format(timezone.localtime(moment), "j M Y, H:i T")
