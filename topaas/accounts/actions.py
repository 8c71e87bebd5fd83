"""What the history calls each action of this app."""

from django.utils.translation import gettext_lazy

ACTIONS = {
    "user.created": gettext_lazy("User created"),
    "user.changed": gettext_lazy("User changed"),
    "user.link_issued": gettext_lazy("Password link issued"),
    "user.reset_requested": gettext_lazy("Password reset requested"),
    "user.password_set": gettext_lazy("Password set"),
    "user.locked": gettext_lazy("Account locked"),
    "user.unlocked": gettext_lazy("Account unlocked"),
    "user.provider_connected": gettext_lazy("Connected to the sign-in provider"),
    "user.provider_disconnected": gettext_lazy("Disconnected from the sign-in provider"),
    "token.created": gettext_lazy("Token created"),
    "token.revoked": gettext_lazy("Token revoked"),
    "project.created": gettext_lazy("Project created"),
    "project.changed": gettext_lazy("Project changed"),
    "project.floor_changed": gettext_lazy("Floor changed"),
    "project.archived": gettext_lazy("Project archived"),
    "project.restored": gettext_lazy("Project restored"),
    "member.added": gettext_lazy("Member added"),
    "member.role_changed": gettext_lazy("Role changed"),
    "member.removed": gettext_lazy("Member removed"),
}
