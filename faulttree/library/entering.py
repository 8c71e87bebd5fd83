"""A service takes a figure as a number of hours, or as `Entered` in another unit."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from faulttree.engine.components import FIELDS
from faulttree.models import FailureRecord, LibraryComponent
from faulttree.studies.reliability.units import Entered, as_entered, in_hours, unit_words
from topaas.errors import InvalidInputError
from topaas.text import clean_text

SOURCE_LENGTH = 1000


def entered_figures(record: LibraryComponent | FailureRecord, figures: Sequence[str]) -> dict[str, Entered]:
    """Those that it has."""
    shape = getattr(record, "weibull_shape", None)
    return {
        figure: as_entered(figure, value, record.time_units.get(figure, "hours"), shape)
        for figure in figures
        if (value := getattr(record, figure)) is not None
    }


def with_hours(
    record: LibraryComponent | FailureRecord, figures: Sequence[str], changes: Mapping[str, Any]
) -> dict[str, Any]:
    """The changes as they are stored. A figure that is sent back in hours, as it was read, keeps its unit."""
    old_shape = getattr(record, "weibull_shape", None)
    shape = changes.get("weibull_shape", old_shape)
    shape = shape.value if isinstance(shape, Entered) else shape
    entered = entered_figures(record, figures)
    stored = {key: value for key, value in changes.items() if key not in figures}
    for figure in figures:
        follows_shape = figure == "weibull_b" and shape != old_shape
        given = changes.get(figure, entered.get(figure) if follows_shape else getattr(record, figure))
        if given is None:
            entered.pop(figure, None)
        elif isinstance(given, Entered):
            if given.unit != "hours" and given.unit not in unit_words(figure):
                raise InvalidInputError({figure: _("This figure cannot have that unit.")})
            entered[figure], given = given, in_hours(figure, given, shape)
        elif follows_shape or given != getattr(record, figure):
            entered[figure] = Entered(given)
        stored[figure] = given
    return stored | {"time_units": {figure: one.unit for figure, one in entered.items() if one.unit != "hours"}}


def with_sources(component: LibraryComponent, changes: Mapping[str, Any]) -> dict[str, Any]:
    """For what `with_hours` returns. Sources are merged by figure, and go when their figure changes or goes."""
    sources = {}
    standing = {one: text for one, text in component.sources.items() if changes[one] == getattr(component, one)}
    for figure, text in (standing | changes.get("sources", {})).items():
        try:
            text = clean_text(text or "", max_length=SOURCE_LENGTH, single_line=True)
        except ValueError as error:
            raise InvalidInputError({f"sources.{figure}": str(error)}) from None
        if text and figure in FIELDS and changes[figure] is not None:
            sources[figure] = text
        elif text and text != component.sources.get(figure):
            raise InvalidInputError({f"sources.{figure}": _("This is a source for a figure that is not given.")})
    adopted = component.mtbf_adopted and sources.get("mtbf") == component.sources.get("mtbf")
    if adopted and changes["mtbf"] != component.mtbf:
        # The records are not the source of a figure that was typed over theirs.
        del sources["mtbf"]
        adopted = False
    return {**changes, "sources": sources, "mtbf_adopted": adopted}
