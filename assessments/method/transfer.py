"""Take answers from one scheme to another. An option's number alone says nothing there: its wording does."""

from assessments.method.scheme import UNKNOWN, Factor, Scheme
from assessments.method.scoring import Answers, nvt_reason
from topaas.i18n import gettext as _


def transfer(old_scheme: Scheme, new_scheme: Scheme, options: Answers) -> tuple[dict[int, int], dict[int, str]]:
    """The answers that mean the same in the new scheme, numbered as there, and why each of the others does not."""
    kept, dropped = {}, {}
    for number, option in options.items():
        old, new = old_scheme.by_number[number], new_scheme.by_number.get(number)
        if new is None:
            dropped[number] = factor_is_gone()
        elif new.title != old.title:
            dropped[number] = _("In the new scheme this factor is worded differently: “%(title)s”.") % {
                "title": new.title
            }
        elif same := _same_option(old, new, option):
            kept[number] = same
        else:
            dropped[number] = _("The new scheme has no option with the same wording.")
    ruled_out = {number: why for number in kept if (why := nvt_reason(new_scheme, kept, number, kept[number]))}
    kept = {number: option for number, option in kept.items() if number not in ruled_out}
    return kept, dict(sorted((dropped | ruled_out).items()))


def factor_is_gone() -> str:
    return _("The new scheme does not have this factor.")


def _same_option(old: Factor, new: Factor, number: int) -> int | None:
    alike = [option.number for option in new.options if option.label == old.option(number).label]
    if number in alike:
        return number
    # An option moves when another is put in before it. "Unknown" has its meaning from its place.
    return alike[0] if len(alike) == 1 and UNKNOWN not in (number, alike[0]) else None
