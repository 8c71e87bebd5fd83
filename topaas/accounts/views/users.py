"""The administrator's pages for accounts."""

from typing import Any

from django.contrib import messages
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from topaas.accounts import mail
from topaas.accounts.access import require_admin
from topaas.accounts.forms import EditUserForm, NewUserForm
from topaas.accounts.models import User
from topaas.accounts.services import identities, locks, password_links, users
from topaas.web.addresses import full_address
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of
from topaas.web.listing import listing


def user_list(request: HttpRequest) -> HttpResponse:
    require_admin(actor_of(request))
    columns = {
        "username": Lower("username"),
        "name": Lower("full_name"),
        "organisation": Lower("organisation"),
    }
    table = listing(request, User.objects.all(), columns, "username")
    keys = locks.locked_keys()
    locked = [user for user in table.rows if locks.lock_key(user.username) in keys]
    return render(request, "accounts/users.html", {"table": table, "locked": locked})


def new_user(request: HttpRequest) -> HttpResponse:
    require_admin(actor_of(request))

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return _deliver_link(request, users.add_user(actor=actor_of(request), **fields))

    context = {"heading": _("Invite a user"), "button": _("Invite"), "back": reverse("users")}
    return form_page(request, NewUserForm, submit, context)


def edit_user(request: HttpRequest, pk: int) -> HttpResponse:
    require_admin(actor_of(request))
    user = get_object_or_404(User, pk=pk)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        users.update_user(actor=actor_of(request), user=user, **fields)
        messages.success(request, _("Saved."))
        return redirect("users")

    context = {
        "heading": user.username,
        "account": user,
        "locked": locks.is_locked(user.username),
        "sends_mail": mail.is_configured(),
        "back": reverse("users"),
    }
    return form_page(request, EditUserForm, submit, context, editing=user, template="accounts/user.html")


@require_POST
def password_link(request: HttpRequest, pk: int) -> HttpResponse:
    require_admin(actor_of(request))
    return _deliver_link(request, get_object_or_404(User, pk=pk))


@require_POST
def unlock(request: HttpRequest, pk: int) -> HttpResponse:
    require_admin(actor_of(request))
    locks.unlock(actor=actor_of(request), user=get_object_or_404(User, pk=pk))
    messages.success(request, _("The account is unlocked."))
    return redirect("user-edit", pk)


@require_POST
def disconnect(request: HttpRequest, pk: int) -> HttpResponse:
    require_admin(actor_of(request))
    identities.disconnect(actor=actor_of(request), user=get_object_or_404(User, pk=pk))
    messages.success(request, _("The account is disconnected from the provider."))
    return redirect("user-edit", pk)


def _deliver_link(request: HttpRequest, user: User) -> HttpResponse:
    delivery = password_links.deliver_link(actor=actor_of(request), user=user)
    if delivery.path is None:
        message = _("The link is mailed to %(address)s. It works once, within three days.")
        messages.success(request, message % {"address": delivery.mailed_to})
        return redirect("users")
    if delivery.mail_error:
        messages.warning(request, delivery.mail_error)
    context = {
        "heading": _("Password link for %(name)s") % {"name": user},
        "explanation": _(
            "Pass this link on. It works once, within three days. "
            "A user sees a project once its manager has added them under Members."
        ),
        "secret": full_address(request, delivery.path),
        "back": reverse("users"),
    }
    response = render(request, "accounts/shown_once.html", context)
    add_never_cache_headers(response)
    return response
