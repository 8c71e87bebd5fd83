"""Require a sign-in everywhere, without losing a form that was sent after it expired."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from topaas.web.error_pages import refusal
from topaas.web.incoming import typed_fields, wants_json

SESSION_KEY = "interrupted_form"


class SignInRequired(LoginRequiredMiddleware):
    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        if wants_json(request):
            return refusal(request, _("Your sign-in has expired."), 401)
        if request.method != "POST":
            return super().handle_no_permission(request, view_func)
        # The CSRF check has passed by now, so this form did come from one of our pages.
        request.session[SESSION_KEY] = {"path": request.get_full_path(), "fields": typed_fields(request)}
        return redirect_to_login(reverse("resume"))


def resume(request: HttpRequest) -> HttpResponse:
    """Offer to send the interrupted form again."""
    interrupted = request.session.get(SESSION_KEY)
    if interrupted is None:
        return redirect("home")
    if request.method == "POST":
        del request.session[SESSION_KEY]
        # 307 makes the browser post the same fields to the page that they were meant for.
        return redirect(interrupted["path"], preserve_request=True)
    return render(request, "resume.html", interrupted)
