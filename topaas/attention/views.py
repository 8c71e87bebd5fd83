from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from topaas.accounts import access
from topaas.accounts.models import User
from topaas.attention.finding import all_topics, needing_attention
from topaas.web.incoming import actor_of
from topaas.web.listing import PAGE_SIZE, Listing, page_number

SHOWN_IN_SUMMARY = 3


def summary(actor: User) -> list[dict[str, Any]]:
    """The variable `attention` of attention/summary.html."""
    return [
        {"topic": pile.topic, "count": len(pile), "items": pile.items(0, SHOWN_IN_SUMMARY)}
        for pile in needing_attention(actor=actor)
        if pile
    ]


def topic_page(request: HttpRequest, code: str) -> HttpResponse:
    if code not in all_topics():
        raise access.not_found()
    (pile,), page = needing_attention(actor=actor_of(request), topic=code), page_number(request)
    table = Listing(pile.items((page - 1) * PAGE_SIZE, page * PAGE_SIZE), "", page, len(pile) > page * PAGE_SIZE)
    context = {"heading": pile.topic.heading, "topic": pile.topic, "count": len(pile), "table": table}
    return render(request, "attention/topic.html", context)
