from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from topaas.audit.models import NAME_LENGTH, TEXT_LENGTH, ArchivableRecord, Record


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        name = normal_username(username or "")
        # The database would choke on a NUL or a lone surrogate; no user has an empty name.
        return self.get(username=name if name.isprintable() else "")


def normal_username(name: str) -> str:
    """Lower case, so that "Anna" cannot pass for "anna"."""
    return AbstractBaseUser.normalize_username(name).strip().lower()


class User(Record, AbstractBaseUser):
    username = models.CharField(_("Username"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()])
    full_name = models.CharField(_("Full name"), max_length=NAME_LENGTH, blank=True)
    email = models.EmailField(_("Email address"), blank=True)
    email_confirmed = models.BooleanField(_("Address confirmed"), default=False)
    organisation = models.CharField(_("Organisation"), max_length=NAME_LENGTH, blank=True)
    is_admin = models.BooleanField(_("Administrator"), default=False)
    is_active = models.BooleanField(_("Active"), default=True)
    password_set_at = models.DateTimeField(_("Password set"), null=True, blank=True)
    link_issued_at = models.DateTimeField(_("Password link issued"), null=True, blank=True)
    oidc_issuer = models.CharField(_("Sign-in provider"), max_length=255, blank=True, default="")
    oidc_subject = models.CharField(_("Identity at the provider"), max_length=255, blank=True, default="")

    objects: ClassVar[UserManager] = UserManager()
    unlogged_fields = Record.unlogged_fields | {"password", "last_login"}
    USERNAME_FIELD = "username"

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["oidc_issuer", "oidc_subject"], condition=~models.Q(oidc_subject=""), name="one_account_each"
            )
        ]

    def __str__(self) -> str:
        return self.username

    @property
    def display_name(self) -> str:
        return f"{self.full_name} ({self.username})" if self.full_name else self.username


class Project(ArchivableRecord):
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    description = models.TextField(_("Description"), max_length=TEXT_LENGTH, blank=True)
    floor = models.FloatField(_("Floor"), default=1e-5)
    floor_reason = models.TextField(_("Reason for the floor"), max_length=TEXT_LENGTH, blank=True)

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(floor__gt=0, floor__lte=1), name="floor_in_range")]
        indexes = [models.Index(Lower("name"), name="project_by_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def log_project_id(self) -> int:
        return self.pk


class Role(models.TextChoices):
    """Each includes the ones before it."""

    VIEWER = "viewer", _("Viewer")
    ASSESSOR = "assessor", _("Assessor")
    REVIEWER = "reviewer", _("Reviewer")
    MANAGER = "manager", _("Manager")

    def includes(self, other: "Role") -> bool:
        return Role.values.index(self) >= Role.values.index(other)


class Membership(ArchivableRecord):
    project = models.ForeignKey(Project, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships", verbose_name=_("User"))
    role = models.CharField(_("Role"), max_length=16, choices=Role.choices)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "project"], name="one_membership")]

    def __str__(self) -> str:
        return self.user.username


class ApiToken(Record):
    user = models.ForeignKey(User, models.PROTECT, related_name="tokens", verbose_name=_("User"))
    name = models.CharField(_("Name"), max_length=NAME_LENGTH)
    digest = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(_("Read-only"), default=False)
    expires_at = models.DateTimeField(_("Expires"))
    revoked_at = models.DateTimeField(_("Revoked"), null=True, blank=True)

    unlogged_fields = Record.unlogged_fields | {"digest"}

    def __str__(self) -> str:
        return self.name

    @property
    def usable(self) -> bool:
        return self.revoked_at is None and timezone.now() < self.expires_at
