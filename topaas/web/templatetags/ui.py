"""Filters and tags that every template has."""

from datetime import datetime
from fractions import Fraction
from typing import Any

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html

from topaas import dates, notation
from topaas.audit.models import ArchivableRecord
from topaas.web.listing import Listing
from topaas.web.panels import render_panels

register = template.Library()
register.filter("probability", notation.format_probability)
register.filter("number", notation.format_number)
register.filter("share", notation.format_share)
register.filter("ratio", notation.format_ratio)
register.filter("fraction", notation.format_fraction)


@register.filter
def first_few(rows: list[Any], limit: int | None) -> list[Any]:
    return rows[:limit]


@register.filter
def signed(value: Fraction) -> str:
    return notation.format_fraction(value, signed=True)


@register.filter
def moment(value: datetime) -> str:
    return dates.format_moment(value)


@register.filter
def day(value: datetime) -> str:
    return dates.format_day(timezone.localtime(value))


@register.filter
def lineage(record: ArchivableRecord | None) -> list[ArchivableRecord]:
    """The record and all above it, from the project down."""
    return [*lineage(record.parent), record] if record else []


@register.simple_tag(takes_context=True)
def panels(context: template.RequestContext, place: str, record: Any) -> str:
    return render_panels(context.request, place, record)


@register.simple_tag(takes_context=True)
def menu_link(context: template.RequestContext, route: str, label: str) -> str:
    address = reverse(route)
    current = "page" if context.request.path == address else "false"
    return format_html('<a href="{}" aria-current="{}">{}</a>', address, current, label)


@register.inclusion_tag("parts/sort_header.html", takes_context=True)
def sort_header(
    context: template.RequestContext, table: Listing | None, column: str, label: str, css: str = ""
) -> dict[str, Any]:
    if not table:  # a template gives "" for a name that it does not know
        return {"label": label, "css": css}
    query = context.request.GET.copy()
    query["sort"] = f"-{column}" if table.sort == column else column
    query.pop("page", None)
    direction = {column: "ascending", f"-{column}": "descending"}.get(table.sort)
    return {"label": label, "sort_query": query.urlencode(), "direction": direction, "css": css}
