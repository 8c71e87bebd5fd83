"""What the search page looks at: a heading, the rows, and their columns. Other apps add a module like this."""

from django.utils.translation import gettext_lazy as _

from assessments.models import Module, Task
from topaas.accounts.models import Project

SEARCHED = [
    (_("Projects"), Project.objects.all(), ("name", "description")),
    (_("Modules"), Module.objects.select_related("project"), ("name", "description", "supplier")),
    (_("Tasks"), Task.objects.select_related("module__project"), ("name", "description", "module__name")),
]
