"""The pages that come before a sign-in."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from topaas.accounts import links
from topaas.accounts.forms import PasswordForm, SetupForm
from topaas.accounts.models import User
from topaas.accounts.services import users
from topaas.web import interrupted
from topaas.web.forms import form_page


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    redirect_authenticated_user = True

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            interrupted=interrupted.SESSION_KEY in self.request.session,
            provider_name=settings.OIDC_PROVIDER and settings.OIDC_PROVIDER.name,
            **kwargs,
        )


@login_not_required
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not links.setup_token_is_valid(token):
        raise users.spent_link()

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return _welcome(request, users.create_first_admin(token=token, **fields))

    context = {
        "heading": _("Create the administrator"),
        "explanation": _("This is the first account. With it you can start a project and invite the other users."),
        "button": _("Create and sign in"),
    }
    return form_page(request, SetupForm, submit, context)


@login_not_required
def set_password(request: HttpRequest, pk: int, token: str) -> HttpResponse:
    user = User.objects.filter(pk=pk).first()
    if user is None or not links.password_token_is_valid(user, token):
        raise users.spent_link()

    def submit(fields: dict[str, Any]) -> HttpResponse:
        return _welcome(request, users.set_password_by_link(user=user, token=token, **fields))

    context = {
        "heading": _("Choose a password for %(name)s") % {"name": user},
        "button": _("Save and sign in"),
    }
    return form_page(request, PasswordForm, submit, context)


def _welcome(request: HttpRequest, user: User) -> HttpResponse:
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    messages.success(request, _("Your password is set, and you are signed in."))
    return redirect("home")
