"""What the editor of a block diagram adds to the shell."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.editor_setups.tree import outline_words
from faulttree.models import Study
from faulttree.studies.block_diagram.groups import GROUP_KINDS
from faulttree.studies.block_diagram.network import BOTH_WAYS, ONE_WAY

FIELD_LABELS = {
    "m": gettext_lazy("Number that must work (m)"),
    "units": gettext_lazy("Number of units, with the running one"),
    "start": gettext_lazy("From point"),
    "end": gettext_lazy("To point"),
    "direction": gettext_lazy("Direction"),
}


def block_diagram_setup(study: Study) -> dict[str, Any]:
    return {
        "gateKinds": GROUP_KINDS,
        "kinds": {**group_words(), "undeveloped": _("Undeveloped")},
        "figures": {"m_of_n": ["m"], "standby": ["units"], "link": ["start", "end", "direction"]},
        "fields": {key: (str(label),) for key, label in FIELD_LABELS.items()},
        "choices": {"direction": [(BOTH_WAYS, _("Both ways")), (ONE_WAY, _("Only from the first point"))]},
        "roles": {
            "bridge": [_("upper left"), _("upper right"), _("lower left"), _("lower right"), _("middle")],
            "standby": [_("each unit")],
        },
        "groupHelp": _group_help(),
        "words": outline_words() | _words(),
    }


def group_words() -> dict[str, str]:
    """What stands before the colon is the short name."""
    return {
        "series": _("Series: all must work"),
        "parallel": _("Parallel: one must work"),
        "m_of_n": _("m out of n: at least m must work"),
        "standby": _("Cold standby: one runs, the others wait"),
        "bridge": _("Bridge: two routes with a crossing"),
        "network": _("Network: links between named points"),
        "link": _("Link: a series between two points"),
    }


def _group_help() -> dict[str, str]:
    return {
        "standby": _("Add one block with revealed failures: each unit is like it. One crew repairs them in turn."),
        "bridge": _("Add five blocks or groups. Their order gives their position; the middle one conducts both ways."),
        "network": _("Each block that you add gets a link. Select the link to give its two points."),
        "link": _("A network leads from the point “in” to the point “out”. Name the points between as you like."),
    }


def _words() -> dict[str, str]:
    return {
        "groupName": _("group"),
        "blockName": _("block"),
        "find": _("Find a block or group"),
        "selected": _("Selected block or group"),
        "gates": _("Groups"),
        "events": _("Blocks"),
        "loose": _("not connected"),
        "usedBy": _("One and the same in each of these groups; a change applies to all:"),
        "addUnder": _("Add to “%(name)s”"),
        "addNowhere": _("Wrap this block in a group to add more"),
        "pickTask": _("Insert a task in “%(name)s”"),
        "pickComponent": _("Insert a component in “%(name)s”"),
        "pickReused": _("Use a block or group again in “%(name)s”"),
        "pickGate": _("Move “%(name)s” to another group"),
        "added": _("Added “%(name)s” to “%(gate)s”."),
    }
