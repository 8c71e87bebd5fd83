"""What importing each row would do. A row with a known name is that component."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from faulttree.engine.components import FIELDS, LIFETIMES, OPTIONAL, REQUIRED
from faulttree.library.entering import entered_figures
from faulttree.library.facts import ComponentFacts
from faulttree.library.sheet_reading import Entry, read_entries
from faulttree.models import LibraryComponent
from faulttree.services import components
from faulttree.studies.reliability.units import worded
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError
from topaas.importing.fields import text_key
from topaas.importing.originals import first_states
from topaas.importing.plan import Item, Outcome, Plan, RowOutcome
from topaas.importing.service import Planner
from topaas.importing.upload import Upload
from topaas.tables import Problem
from topaas.tables.problems import excerpt

_STORED = ("kind", *FIELDS, "time_units", "sources", "source", "description")
_FAILING = [figure for figures in LIFETIMES.values() for figure in figures]
"""These stand in for each other, so a row that gives one of them replaces them all."""


def read_components(actor: User, project: Project, upload: Upload) -> Planner:
    entries, notes = read_entries(upload)
    return lambda: Plan(list(_rows(actor, project, entries)), notes)


def _rows(actor: User, project: Project, entries: list[Entry]) -> Iterator[RowOutcome]:
    stored, originals = list(project.components.order_by("pk")), first_states(project, LibraryComponent)
    present = {text_key(one.name): one for one in stored if not one.archived}
    archived = {text_key(one.name) for one in stored if one.archived}
    renamed = {text_key(originals[one.pk]["name"]): one for one in present.values() if one.pk in originals}
    seen: dict[str, Entry] = {}
    for entry in entries:
        row = RowOutcome(entry.row.place, entry.fields["name"], problems=list(entry.problems))
        key = text_key(row.subject)
        if row.problems:
            pass
        elif (first := seen.setdefault(key, entry)) is not entry:
            if first.fields | {"name": key} == entry.fields | {"name": key}:
                row.remarks.append(_("This repeats row %(row)s.") % {"row": first.row.place.row})
            else:
                message = _("Row %(row)s has this name too, with other values. Give each item a name of its own.")
                row.problems.append(Problem(entry.row.at("name"), message % {"row": first.row.place.row}))
        elif key not in present and key in renamed:
            message = _("This component is now called “%(name)s”. Use that name to change it.")
            row.remarks.append(message % {"name": renamed[key].name})
        else:
            if key not in present and key in archived:
                row.remarks.append(_("An archived component has this name. This row adds another."))
            _plan(actor, present.get(key) or LibraryComponent(project=project, name=row.subject), entry, row)
        yield row


def _plan(actor: User, component: LibraryComponent, entry: Entry, row: RowOutcome) -> None:
    fields = _arguments(entry)
    try:
        changes = components.checked_changes(component, fields)
    except InvalidInputError as error:
        for field, messages in error.errors.items():
            column = f"{field.removeprefix('sources.')}_source" if field.startswith("sources.") else field
            row.problems += (Problem(entry.row.at(column), message) for message in messages)
        return
    old = {name: getattr(component, name) for name in _STORED}
    result = LibraryComponent(pk=component.pk, **old | changes)
    values = {name: getattr(result, name) for name in _STORED if getattr(result, name) != old[name]}
    item = Item(LibraryComponent, _("Component"), Outcome.EXISTING)
    if component.pk is None:
        item.outcome, item.values = Outcome.NEW, {"name": component.name, **values}
        item.details = [f"{label}: {excerpt(text)}" for label, text in _words(result).items() if text]
        item.save = partial(
            components.create_component, actor=actor, project=component.project, name=row.subject, **fields
        )
    elif values:
        item.outcome, item.values, item.replaces = Outcome.CHANGED, values, {name: old[name] for name in values}
        before, empty = _words(component), _("(empty)")
        item.details = [
            f"{label}: {before[label] or empty} → {text or empty}"
            for label, text in _words(result).items()
            if text != before[label]
        ]
        item.save = partial(components.update_component, actor=actor, component=component, **fields)
    if item.save:
        row.remarks += (warning["message"] for warning in ComponentFacts(result).warnings)
    row.items.append(item)


def _arguments(entry: Entry) -> dict[str, Any]:
    """A figure whose column the file lacks stays as it is, unless it no longer fits."""
    fields = {name: value for name, value in entry.fields.items() if name != "name"}
    unfit = {*FIELDS} - {*REQUIRED[fields["kind"]], *OPTIONAL[fields["kind"]]}
    replaced = _FAILING if any(fields.get(figure) for figure in _FAILING) else []
    return dict.fromkeys([*unfit, *replaced]) | fields


def _words(component: LibraryComponent) -> dict[str, str]:
    """By label."""
    label, entered = LibraryComponent.label_of, entered_figures(component, FIELDS)
    words = {label("kind"): component.get_kind_display()}
    for figure in FIELDS:
        words[label(figure)] = worded(figure, entered[figure]) if figure in entered else ""
        words[f"{_('Source')} ({label(figure)})"] = component.sources.get(figure, "")
    return words | {label(name): getattr(component, name) for name in ("source", "description")}
