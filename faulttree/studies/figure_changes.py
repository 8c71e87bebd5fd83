"""How a project's figures have changed between two moments, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from faulttree.studies.figures import Figures, TaskFigure
from topaas.i18n import gettext as _
from topaas.notation import format_apart, format_number, format_probability


@dataclass(frozen=True)
class Change:
    code: str
    """`version`, `part`, `floor`, `decision_logic`, `unexpected_input`, `standing`, `dependencies` or `component`."""
    message: str
    task: int | None = None
    component: int | None = None
    probability_without: float | None = None
    """The mission's probability with only this figure at its earlier value."""

    @property
    def effect(self) -> str:
        if self.probability_without is None:
            return ""
        return _("Without this change: %(p)s.") % {"p": format_probability(self.probability_without, 3)}


def figure_changes(old: Figures, new: Figures) -> Iterator[Change]:
    """What comes or goes with another version or dependency is not listed again."""
    if old.floor != new.floor:
        message = _("The project's floor went from %(old)s to %(new)s.")
        yield Change("floor", message % {"old": format_number(old.floor), "new": format_number(new.floor)})
    yield from _study_changes(old, new)
    for pk, task in new.tasks.items():
        if pk in old.tasks:
            for code, message in _task_changes(old.tasks[pk], task):
                yield Change(code, f"{task}: {message}", task=pk)
    for pk, component in new.components.items():
        then = old.components.get(pk, component)
        if then.failure != component.failure:
            yield Change("component", _("%(name)s: its figures changed.") % {"name": component}, component=pk)
        elif then.doubts != component.doubts:
            message = _("%(name)s: whether its failure records contradict its figures has changed.")
            yield Change("standing", message % {"name": component}, component=pk)
        elif then.archived != component.archived:
            yield Change("standing", _("%(name)s: it was archived or restored.") % {"name": component}, component=pk)


def _study_changes(old: Figures, new: Figures) -> Iterator[Change]:
    for pk, study in new.studies.items():
        then = old.studies.get(pk, study)
        if then.content != study.content:
            message = _("%(name)s went from version %(old)s to version %(new)s.")
            yield Change("part", message % {"name": study, "old": then.version, "new": study.version})
        elif then.archived != study.archived:
            yield Change("standing", _("%(name)s: it was archived or restored.") % {"name": study})


def source_of(task: TaskFigure) -> str:
    if task.revision is None:
        return _("task archived") if "archived" in task.flags else _("no approved assessment")
    source = _("revision %(number)s, not approved") if "draft" in task.flags else _("revision %(number)s")
    return source % {"number": task.revision}


def _task_changes(old: TaskFigure, new: TaskFigure) -> Iterator[tuple[str, str]]:
    if (old.decision_logic, source_of(old), old.options) != (new.decision_logic, source_of(new), new.options):
        before, after = format_apart(old.decision_logic, new.decision_logic)
        message = _("decision logic was %(old)s (%(old_source)s), and is %(new)s (%(new_source)s).")
        values = {"old": before, "new": after, "old_source": source_of(old), "new_source": source_of(new)}
        yield "decision_logic", message % values
    if old.unexpected_input != new.unexpected_input:
        before, after = (
            _("missing") if p is None else format_number(p) for p in (old.unexpected_input, new.unexpected_input)
        )
        yield "unexpected_input", _("unexpected input was %(old)s, and is %(new)s.") % {"old": before, "new": after}
    if ("due" in old.flags) != ("due" in new.flags) and old.assessment == new.assessment:
        yield "standing", _("its module's version changed.")
    if ("contradicted" in old.flags) != ("contradicted" in new.flags):
        yield "standing", _("whether observations contradict its figure has changed.")
    if (old.libraries, old.library_components, old.hosts) != (new.libraries, new.library_components, new.hosts):
        yield "dependencies", _("its module's libraries or hosts changed.")
