from django.utils.translation import gettext_lazy as _

from faulttree.models import LibraryComponent, Study

SEARCHED = [
    (_("Missions"), Study.objects.select_related("project"), ("name", "description")),
    (_("Components"), LibraryComponent.objects.select_related("project"), ("name", "description")),
]
