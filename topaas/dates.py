"""Days and moments as pages and PDFs write them."""

from datetime import date, datetime

from django.utils import dateformat, timezone

from topaas.i18n import language


def format_day(day: date) -> str:
    # Dutch gives a month no capital.
    return dateformat.format(day, "j b Y" if language() == "nl" else "j M Y")


def format_moment(moment: datetime, *, zone: bool = False) -> str:
    local = timezone.localtime(moment)
    return f"{format_day(local)}, {dateformat.format(local, 'H:i T' if zone else 'H:i')}"
