"""Forms whose figures each have a unit, and perhaps a source."""

from collections.abc import Sequence
from typing import Any, ClassVar, cast

from django import forms
from django.utils.translation import gettext as _

from faulttree.engine.components import lifetime_name
from faulttree.library.entering import entered_figures
from faulttree.models import FailureRecord, LibraryComponent
from faulttree.studies.reliability.units import Entered, unit_words
from topaas.audit.models import Record
from topaas.web.forms import EditForm


class FiguresForm(EditForm):
    """Beside the field `mtbf` stands `unit.mtbf`."""

    figure_names: ClassVar[Sequence[str]]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.make_fields()

    def make_fields(self) -> None:
        for name in self.figure_names:
            if words := unit_words(name):
                label = _("Unit of: %(figure)s") % {"figure": self.fields[name].label}
                self.fields[f"unit.{name}"] = forms.ChoiceField(
                    label=label, choices=words, required=False, widget=forms.Select({"aria-label": label})
                )

    def figures(self) -> list[dict[str, Any]]:
        """For faulttree/components/figure.html."""
        return [
            {
                "field": self[name],
                **{key: self[part] for key in ("unit", "sources") if (part := f"{key}.{name}") in self.fields},
            }
            for name in self.figure_names
        ]

    @classmethod
    def arguments(cls, cleaned: dict[str, Any]) -> dict[str, Any]:
        """For the service."""
        fields = {name: value for name, value in cleaned.items() if "." not in name}
        for name in cls.figure_names:
            if fields[name] is not None:
                fields[name] = Entered(fields[name] + 0.0, cleaned.get(f"unit.{name}") or "hours")
        return fields


class _AsTyped:
    def __init__(self, record: LibraryComponent | FailureRecord, figures: Sequence[str]) -> None:
        self._record, self._figures = record, figures

    def __getattr__(self, name: str) -> Any:
        record = self._record
        part, _dot, figure = name.partition(".")
        if name in self._figures:
            return next((entered.value for entered in entered_figures(record, [name]).values()), None)
        if part == "unit":
            return record.time_units.get(figure, "hours")
        if isinstance(record, LibraryComponent) and part == "sources":
            return record.sources.get(figure, "")
        if isinstance(record, LibraryComponent) and name == "lifetime":
            return lifetime_name(record.failure)
        return getattr(record, name)


def as_typed(record: LibraryComponent | FailureRecord, form: type[FiguresForm]) -> Record:
    """The record as `form_page` must see it: with the form's fields as attributes, in the units that were entered."""
    return cast(Record, _AsTyped(record, form.figure_names))
