"""The part of the log that a user may read, and its filters."""

from datetime import date, datetime, time
from typing import Any

import django_filters
from django import forms
from django.db import connection
from django.db.models import BooleanField, F, Func, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from topaas.accounts import access
from topaas.accounts.models import User, normal_username
from topaas.api.fields import IdFilter
from topaas.audit.models import LogEntry
from topaas.audit.verification import Verdict, verify
from topaas.audit.wording import action_labels
from topaas.audit.writing import log_event

Entries = QuerySet[LogEntry]
FEW_PROJECTS = 25


def readable_entries(actor: User) -> Entries:
    """Entries outside any project, about accounts and tokens, are for administrators."""
    return access.visible(LogEntry.objects.all(), actor)


def entries_across_projects(actor: User) -> Entries:
    """The same. For a member of a few projects PostgreSQL would go through the whole log to fill a page."""
    entries = readable_entries(actor)
    if actor.is_admin or connection.vendor != "postgresql" or access.memberships_of(actor).count() > FEW_PROJECTS:
        return entries
    # An array is read first, from the index by project.
    numbers = Subquery(entries.values("pk"), template="ANY(ARRAY(%(subquery)s))")
    return LogEntry.objects.filter(Func(F("pk"), numbers, function="", arg_joiner=" = ", output_field=BooleanField()))


def verify_as(*, actor: User, expect: str = "") -> Verdict:
    access.require_admin(actor)
    verdict = verify(expect or None)
    log_event(actor, "audit.verified" if verdict.intact else "audit.found_faulty", note="\n".join(verdict.problems))
    return verdict


def check_year(day: date) -> None:
    # Nearer the ends of the calendar, converting between time zones overflows.
    if not 1900 < day.year < 9000:
        raise forms.ValidationError(_("Enter a date as year-month-day, such as 2026-03-31."))


def moment_on(day: date, clock: time) -> datetime:
    return datetime.combine(day, clock, clock.tzinfo or timezone.get_current_timezone())


def _date_filter(label: Any) -> django_filters.DateFilter:
    widget = forms.DateInput({"type": "date"})
    return django_filters.DateFilter(
        label=label, method="by_date", widget=widget, input_formats=["%Y-%m-%d"], validators=[check_year]
    )


class HistoryFilters(django_filters.FilterSet):
    project = IdFilter("project_id")
    actor = django_filters.CharFilter(label=gettext_lazy("Username"), method="by_actor")
    action = django_filters.ChoiceFilter(
        label=gettext_lazy("Action"),
        empty_label=gettext_lazy("All"),
        choices=lambda: sorted(action_labels().items(), key=lambda action: str(action[1])),
    )
    about = django_filters.CharFilter("record_label", "icontains", label=gettext_lazy("Name contains"))
    record_type = django_filters.CharFilter()
    record_id = IdFilter()
    since = _date_filter(gettext_lazy("From"))
    until = _date_filter(gettext_lazy("Up to and including"))

    def by_actor(self, entries: Entries, name: str, username: str) -> Entries:
        return entries.filter(actor_name=normal_username(username))

    def by_date(self, entries: Entries, name: str, day: date) -> Entries:
        if name == "since":
            return entries.filter(at__gte=moment_on(day, time.min))
        return entries.filter(at__lte=moment_on(day, time.max))
