"""The sets of formulas that an analysis can use. docs/repairable.md describes them."""

from typing import Literal, get_args

from topaas.i18n import gettext as _

Formulas = Literal["default", "first_order", "pairs"]
FORMULAS: tuple[Formulas, ...] = get_args(Formulas)


def formulas_label(formulas: str) -> str:
    return {
        "default": _("Default"),
        "first_order": _("First-order forms"),
        "pairs": _("Pairs tested one after the other"),
    }[formulas]
