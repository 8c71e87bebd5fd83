"""How the dossier writes moments and claims."""

from datetime import datetime

from django.utils import dateformat, timezone

from assessments.models import Assessment
from topaas.notation import format_number, format_probability, parse_number

NOTHING = "–"


def format_moment(moment: datetime) -> str:
    return dateformat.format(timezone.localtime(moment), "j M Y, H:i T")


def format_claim(assessment: Assessment) -> str:
    """Two digits, unless those would read as less than the floor."""
    rounded, floor = format_probability(assessment.claimed_probability), assessment.project.floor
    if parse_number(rounded) < floor:
        return format_number(max(floor, float(f"{assessment.claimed_probability:.2e}")))
    return rounded
