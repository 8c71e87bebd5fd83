from django.utils.translation import gettext_lazy as _

ACTIONS = {"audit.verified": _("Record checked: intact"), "audit.found_faulty": _("Record checked: not intact")}
