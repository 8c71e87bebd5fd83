from django.utils.translation import gettext_lazy as _

ACTIONS = {"audit.triggers_restored": _("Database triggers put back")}
