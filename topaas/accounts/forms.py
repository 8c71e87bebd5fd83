from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from topaas.accounts.models import Role
from topaas.accounts.services.tokens import DEFAULT_DAYS
from topaas.web.forms import EditForm, NumberField, long_text


def _password(label: Any, autocomplete: str, help_text: Any = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": autocomplete})
    return forms.CharField(label=label, help_text=help_text, strip=False, widget=widget)


class PasswordForm(forms.Form):
    password = _password(_("New password"), "new-password", _("At least 10 characters, and not a common one."))
    password_again = _password(_("New password, again"), "new-password")

    def clean(self) -> None:
        again = self.cleaned_data.pop("password_again", None)
        if again is not None and again != self.cleaned_data.get("password", again):
            self.add_error("password_again", _("The two passwords differ."))


class ChangePasswordForm(PasswordForm):
    current_password = _password(_("Current password"), "current-password")
    field_order = ["current_password"]


class ForgottenPasswordForm(forms.Form):
    name_or_address = forms.CharField(
        label=_("Username or email address"), max_length=254, widget=forms.TextInput({"autocomplete": "username"})
    )


class ProfileForm(EditForm):
    full_name = forms.CharField(label=_("Full name"), required=False)
    email = forms.EmailField(label=_("Email address"), required=False)
    organisation = forms.CharField(label=_("Organisation"), required=False)


class SetupForm(ProfileForm, PasswordForm):
    username = forms.CharField(label=_("Username"))
    field_order = ["username", "password", "password_again"]


class UserRightsForm(ProfileForm):
    is_admin = forms.BooleanField(
        label=_("Administrator"), required=False, help_text=_("Manages the accounts and every project.")
    )


class NewUserForm(UserRightsForm):
    username = forms.CharField(label=_("Username"))
    field_order = ["username"]


class EditUserForm(UserRightsForm):
    field_order = ["full_name", "email", "email_confirmed"]
    email_confirmed = forms.BooleanField(
        label=_("Address confirmed"),
        required=False,
        help_text=_("Whoever has a confirmed address can get into the account. One that you enter is confirmed."),
    )
    is_active = forms.BooleanField(
        label=_("Active"),
        required=False,
        help_text=_("A deactivated user cannot sign in or use a token. Their work stays in the record."),
    )


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What is the token for?"))
    days = NumberField(label=_("Days until it expires"), initial=DEFAULT_DAYS)
    read_only = forms.BooleanField(label=_("Read-only"), required=False)

    def clean_days(self) -> int:
        if not self.cleaned_data["days"].is_integer():
            raise forms.ValidationError(_("Enter a whole number."))
        return int(self.cleaned_data["days"])


class ProjectForm(EditForm):
    name = forms.CharField(
        label=_("Name"), help_text=_("The object that the software serves: a barrier, tunnel or lock.")
    )
    description = long_text(_("Description"))


class ProjectSettingsForm(ProjectForm):
    floor = NumberField(
        label=_("Floor"),
        help_text=_("No task in this project claims a lower probability. The method was calibrated down to 1e-5."),
    )
    floor_reason = long_text(_("Reason for the floor"), _("Needed when you change the floor. The change is logged."))


class MemberForm(forms.Form):
    username = forms.CharField(
        label=_("Username"), help_text=_("Of somebody who has an account. An administrator invites new users.")
    )
    role = forms.ChoiceField(
        label=_("Role"),
        initial=Role.ASSESSOR,
        widget=forms.RadioSelect,
        choices=[
            (Role.VIEWER, _("Viewer: reads and exports")),
            (Role.ASSESSOR, _("Assessor: also describes and assesses tasks")),
            (Role.REVIEWER, _("Reviewer: also checks the work of others")),
            (Role.MANAGER, _("Manager: also manages members and settings")),
        ],
    )
