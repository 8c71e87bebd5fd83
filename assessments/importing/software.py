"""The modules and tasks that rows name: matched by name, and added or changed once."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from assessments.importing.columns import MODULE_FIELDS, TASK_FIELDS
from assessments.importing.reading import Entry
from assessments.models import Module, Task
from assessments.services import software
from assessments.services.software import check_unexpected_input
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError
from topaas.importing.fields import same_text, text_key
from topaas.importing.plan import Item, Outcome, RowOutcome
from topaas.importing.wording import described, shown


@dataclass
class Subject:
    """A module or task, with what the file says of it."""

    record: Any
    """Unsaved if it is new, until the commit saves it."""
    parent: "Subject | None" = None
    stated: dict[str, tuple[Any, Entry]] = field(default_factory=dict)
    first: tuple[Entry, RowOutcome] | None = None

    def value(self, name: str) -> Any:
        """As it will be after the import."""
        return self.stated[name][0] if name in self.stated else getattr(self.record, name)

    @property
    def module_version(self) -> str:
        return str((self.parent or self).value("version"))


class Software:
    def __init__(self, actor: User, project: Project) -> None:
        self._actor, self._project = actor, project
        modules = {module.pk: Subject(module) for module in project.modules.filter(archived_at=None)}
        self._known: dict[tuple[str, ...], Subject] = {_key(one.record.name): one for one in modules.values()}
        for task in project.tasks.filter(archived_at=None, module__archived_at=None):
            module = modules[task.module_id]
            self._known[_key(module.record.name, task.name)] = Subject(task, module)
        self._named: list[Subject] = []

    def task_of(self, entry: Entry) -> Subject | None:
        return self._known.get(_key(entry.values.get("module", ""), entry.values.get("task", "")))

    def take(self, entry: Entry, row: RowOutcome) -> None:
        """Note what a row says. Later rows may say more, so `settle` decides."""
        if "module" not in entry.values:
            return
        names = [entry.values["module"]]
        module = self._known.setdefault(_key(*names), Subject(Module(name=names[0])))
        self._state(module, entry, row)
        if "task" in entry.values:
            names.append(entry.values["task"])
            self._state(self._known.setdefault(_key(*names), Subject(Task(name=names[1]), module)), entry, row)

    def settle(self) -> None:
        """Give each module and task its item, in the first row that names it."""
        for subject in self._named:
            assert subject.first
            entry, row = subject.first
            item = self._changed(subject) if subject.record.pk else self._added(subject)
            row.items.append(item)
            if subject.parent and item.save:
                _check_task(subject, entry, row)

    def _state(self, subject: Subject, entry: Entry, row: RowOutcome) -> None:
        if subject.first is None:
            subject.first = entry, row
            self._named.append(subject)
        for name, column in (TASK_FIELDS if subject.parent else MODULE_FIELDS).items():
            if (value := entry.values.get(column.name)) is None:
                continue
            if name == "version" and "revision" in entry.values:
                # An export gives the version that each revision assessed. It is no reason to change a module.
                if not subject.record.pk:
                    subject.record.version = value
                continue
            earlier, source = subject.stated.setdefault(name, (value, entry))
            if not _same(earlier, value):
                message = _("Row %(row)s gives “%(value)s” for this. Make them equal, or leave one empty.")
                details = {"row": source.row.place.row, "value": shown(subject.record, name, earlier)}
                row.problems.append(entry.problem(column.name, message % details))

    def _added(self, subject: Subject) -> Item:
        values = {name: subject.value(name) for name in ("name", *(TASK_FIELDS if subject.parent else MODULE_FIELDS))}
        details = described(subject.record, {name: value for name, value in values.items() if name != "name"})
        if not subject.parent and "external_interface" not in subject.stated:
            details[-1] = _("External interface: yes, as the file does not say")
        return _item(subject, Outcome.NEW, details=details, values=values, save=partial(self._create, subject, values))

    def _changed(self, subject: Subject) -> Item:
        record = subject.record
        new = {name: value for name, (value, _by) in subject.stated.items() if not _same(value, getattr(record, name))}
        if not new:
            return _item(subject, Outcome.EXISTING, values={"id": record.pk})
        old = {name: getattr(record, name) for name in new}
        return _item(
            subject,
            Outcome.CHANGED,
            details=described(record, new, old),
            values={"id": record.pk, **new},
            replaces=old,
            save=partial(self._update, subject, new),
        )

    def _create(self, subject: Subject, values: dict[str, Any]) -> None:
        if subject.parent:
            subject.record = software.create_task(actor=self._actor, module=subject.parent.record, **values)
        else:
            subject.record = software.create_module(actor=self._actor, project=self._project, **values)

    def _update(self, subject: Subject, changes: dict[str, Any]) -> None:
        if subject.parent:
            software.update_task(actor=self._actor, task=subject.record, **changes)
        else:
            software.update_module(actor=self._actor, module=subject.record, **changes)


def _key(*names: str) -> tuple[str, ...]:
    return tuple(map(text_key, names))


def _same(one: object, other: object) -> bool:
    return same_text(one, other) if isinstance(one, str) and isinstance(other, str) else one == other


def _item(subject: Subject, outcome: Outcome, **more: Any) -> Item:
    return Item(type(subject.record), _("Task") if subject.parent else _("Module"), outcome, **more)


def _check_task(task: Subject, first: Entry, row: RowOutcome) -> None:
    try:
        check_unexpected_input(task.record, {name: task.value(name) for name in TASK_FIELDS})
    except InvalidInputError as error:
        _value, entry = task.stated.get("unexpected_input_probability", (None, first))
        row.problems += [entry.problem(name, " ".join(messages)) for name, messages in error.errors.items()]
