"""What the bowtie editor's script needs."""

from typing import Any

from django.utils.translation import gettext as _

from faulttree.engine.formulas import FORMULAS, formulas_label
from faulttree.models import Study
from faulttree.studies.bowtie.parts import LEAF_KINDS


def editor_setup(_study: Study) -> dict[str, Any]:
    return {
        "leafKinds": list(LEAF_KINDS),
        "figures": {"fixed": ["probability"]},
        "choices": {"formulas": [(one, formulas_label(one)) for one in FORMULAS if one != "pairs"]},
        "kinds": {"fixed": _("A number")},
        "fields": {
            "central_event": (_("Central event"), _("The moment at which control is lost. The target applies to it.")),
            "damage": (_("Damage (optional)"), _("In any one unit, such as euros.")),
            "factor": (_("Factor"), _("1 or more. It multiplies the probability that the barrier fails, up to 1.")),
        },
        "words": {
            "causes": _("Cause"),
            "barriers": _("Barrier"),
            "consequences": _("Consequence"),
            "escalations": _("Escalation factor"),
            "causesTitle": _("Causes"),
            "consequencesTitle": _("Consequences"),
            "addBarrier": _("Add a barrier"),
            "reuseBarrier": _("Use an existing barrier"),
            "addEscalation": _("Add an escalation factor"),
            "occurs": _("Its probability in the period"),
            "fails": _("How often it fails"),
            "earlier": _("Move up"),
            "later": _("Move down"),
            "remove": _("Remove"),
            "takeOff": _("Take off this line"),
            "removed": _("“%(name)s” is removed. Undo brings it back."),
            "standsOn": _("This is one event on all its lines: %(names)s."),
            "lineCount": _("%(count)s lines"),
            "unplaced": _("On no line"),
        },
    }
