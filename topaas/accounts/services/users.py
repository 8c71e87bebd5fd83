"""Accounts and their passwords."""

from typing import Any

from django.contrib.auth.hashers import make_password
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from topaas.accounts import links
from topaas.accounts.access import require_admin
from topaas.accounts.models import User, normal_username
from topaas.accounts.services import locks
from topaas.audit.writing import change_record, create_record, require_edition, reread, service
from topaas.errors import InvalidInputError, NotFoundError, WrongStateError

PROFILE_FIELDS = {"full_name", "email", "organisation"}


def find_user(username: str) -> User:
    """The active user of that name."""
    name = normal_username(username)
    user = User.objects.filter(username=name, is_active=True).first() if name.isprintable() else None
    if user is None:
        message = _("There is no active user “%(name)s”. An administrator can add one.")
        raise InvalidInputError({"username": message % {"name": username}})
    return user


@service
def add_user(*, actor: User | None, username: str, **fields: Any) -> User:
    """The user has no password until a link from `issue_password_link` is used."""
    require_admin(actor)
    name = normal_username(username)
    if name.isprintable() and User.objects.filter(username=name).exists():
        raise InvalidInputError({"username": _("There is already a user “%(name)s”.") % {"name": name}})
    fields["email_confirmed"] = bool(fields.get("email")) and fields.get("email_confirmed", True)
    return create_record(actor, "user.created", User(username=name, password=make_password(None), **fields))


@service
def create_first_admin(*, token: str, username: str, password: str, **fields: Any) -> User:
    if not links.setup_token_is_valid(token):
        raise spent_link()
    user = add_user(actor=None, username=username, is_admin=True, **fields)
    return set_password(actor=user, user=user, password=password)


@service
def update_user(*, actor: User, user: User, edition: int | None = None, **changes: Any) -> User:
    user = reread(user)
    changed = {name for name, value in changes.items() if getattr(user, name) != value}
    if user != actor or changed - PROFILE_FIELDS:
        require_admin(actor)
    require_edition(user, edition)
    if user == actor and (own_rights := changed - PROFILE_FIELDS - {"email_confirmed"}):
        message = _("You cannot take this from yourself. Ask another administrator.")
        raise InvalidInputError(dict.fromkeys(own_rights, message))
    if not changes.get("email", user.email):
        changes["email_confirmed"] = False
    elif "email" in changed and "email_confirmed" not in changed:
        # A confirmed address opens the account, so a stolen session or token must not be able to supply one.
        changes["email_confirmed"] = actor.is_admin
    return change_record(actor, "user.changed", user, changes)


@service
def issue_password_link(*, actor: User | None, user: User) -> str:
    """The path of a new one-time link, which ends any earlier one."""
    require_admin(actor)
    user = reread(user)
    if not user.is_active:
        raise WrongStateError(_("This user is deactivated. Activate the account first."))
    return links.password_path(change_record(actor, "user.link_issued", user, {"link_issued_at": timezone.now()}))


@service
def set_password_by_link(*, user: User, token: str, password: str) -> User:
    if not links.password_token_is_valid(reread(user), token):
        raise spent_link()
    return set_password(actor=user, user=user, password=password)


@service
def set_password(*, actor: User | None, user: User, password: str) -> User:
    if user != actor:
        require_admin(actor)
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise InvalidInputError({"password": error.messages}) from None
    locks.forget_failures(actor=actor, user=user)
    changes = {"password": make_password(password), "password_set_at": timezone.now()}
    return change_record(actor, "user.password_set", reread(user), changes)


def spent_link() -> NotFoundError:
    return NotFoundError(_("This link has been used or has expired. Ask an administrator for a new one."))
