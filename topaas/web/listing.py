"""Sorted, paged tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db.models import Expression, F, QuerySet
from django.http import HttpRequest

PAGE_SIZE = 50


@dataclass(frozen=True)
class Listing:
    rows: list[Any]
    sort: str
    page: int
    has_next: bool


def listing(
    request: HttpRequest, rows: QuerySet[Any], columns: Mapping[str, str | Expression], default: str
) -> Listing:
    """One page, sorted by `?sort=` (a key of `columns`; a minus reverses it). It never counts the rows."""
    sort = request.GET.get("sort", default)
    if sort.removeprefix("-") not in columns:
        sort = default
    column = columns[sort.removeprefix("-")]
    key = F(column) if isinstance(column, str) else column
    order = (key.desc(), "-pk") if sort.startswith("-") else (key.asc(), "pk")
    page = page_number(request)
    found = list(rows.order_by(*order)[(page - 1) * PAGE_SIZE : page * PAGE_SIZE + 1])
    return Listing(found[:PAGE_SIZE], sort, page, len(found) > PAGE_SIZE)


def page_number(request: HttpRequest) -> int:
    asked = request.GET.get("page", "")
    return max(int(asked), 1) if asked.isdecimal() and len(asked) < 8 else 1
