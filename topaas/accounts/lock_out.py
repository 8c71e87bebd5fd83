"""What the settings plug into django-axes."""

from copy import copy
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render

from topaas.accounts.models import User
from topaas.accounts.services import locks
from topaas.audit.writing import write_transaction


class Handler(AxesDatabaseHandler):
    def user_login_failed(self, sender: Any, credentials: dict[str, Any], request: Any = None, **kwargs: Any) -> None:
        username = credentials.get("username") or ""
        # Under the write lock, exactly one of several simultaneous failures is the one that locks.
        with write_transaction():
            if not locks.is_locked(username):
                super().user_login_failed(sender, credentials, _without_details(request), **kwargs)
                if not locks.is_locked(username):
                    return
                locks.log_lock(username=username)
        request.axes_locked_out = True

    def user_logged_in(self, sender: Any, request: HttpRequest, user: User, **kwargs: Any) -> None:
        locks.forget_failures(actor=user, user=user)


def _without_details(request: Any) -> Any:
    """Axes would store what was typed, and keep a row per address and browser, each expiring by itself."""
    bare = copy(request)
    bare.GET = bare.POST = QueryDict()
    bare.axes_user_agent = bare.axes_http_accept = ""
    bare.axes_ip_address = None
    return bare


def counted_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    return locks.lock_key((credentials or {}).get("username") or "")


def locked_page(request: HttpRequest, response: HttpResponse, credentials: dict[str, Any] | None) -> HttpResponse:
    context = {"failures": settings.AXES_FAILURE_LIMIT, "minutes": int(settings.AXES_COOLOFF_TIME.total_seconds() / 60)}
    return render(request, "accounts/locked.html", context, status=429)
