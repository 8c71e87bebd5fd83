"""What the editor of a fault tree adds to the shell."""

from typing import Any

from django.utils.translation import gettext as _

from faulttree.models import Study
from faulttree.studies.tree.document import GATE_KINDS


def tree_setup(study: Study) -> dict[str, Any]:
    return {"gateKinds": GATE_KINDS, "kinds": _kind_words(), "words": outline_words()}


def _kind_words() -> dict[str, str]:
    return {
        "or": _("OR: any input"),
        "and": _("AND: all inputs"),
        "atleast": _("At least k inputs"),
        "not": _("NOT: the opposite of its input"),
        "xor": _("XOR: an odd number of inputs"),
        "nand": _("NAND: not all inputs"),
        "nor": _("NOR: no input"),
        "house": _("House event"),
        "undeveloped": _("Undeveloped"),
        "expression": _("Imported expression"),
        "member": _("Member of a common-cause group"),
    }


def outline_words() -> dict[str, str]:
    return {
        "find": _("Find a gate or event"),
        "selected": _("Selected gate or event"),
        "gates": _("Gates"),
        "events": _("Events"),
        "true": _("True: it has occurred"),
        "false": _("False: it has not occurred"),
        "reused": _("reused"),
        "loose": _("not under the top"),
        "usedBy": _("The same event under each of these gates; a change applies to all:"),
        "addUnder": _("Add under “%(name)s”"),
        "addNowhere": _("Select a gate to add to"),
        "pickTask": _("Insert a task under “%(name)s”"),
        "pickComponent": _("Insert a component under “%(name)s”"),
        "pickReused": _("Reuse a gate or event under “%(name)s”"),
        "pickGate": _("Move “%(name)s” to another gate"),
        "matches": _("Found: %(count)s"),
        "added": _("Added “%(name)s” under “%(gate)s”."),
        "moved": _("Moved “%(name)s” to “%(gate)s”."),
        "unlinked": _("Removed “%(name)s” from “%(gate)s”. It is still used elsewhere."),
        "removed": _("Removed from the model: %(names)s. Undo brings it back."),
        "parameters": _("Parameters"),
        "ccfGroups": _("Common-cause groups"),
        "factor": _("Factor %(number)s"),
    }
