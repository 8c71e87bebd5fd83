"""What the editor of an event tree adds to the shell."""

from typing import Any

from django.db.models import F
from django.urls import reverse
from django.utils.translation import gettext as _

from faulttree.editor_setups.tree import tree_setup
from faulttree.ledger import PART_KINDS
from faulttree.models import Study, Version
from faulttree.studies.event_tree.reading import MOST_QUESTIONS, MOST_STATES, read
from faulttree.studies.expressions import expression_data, expression_text
from faulttree.studies.tree.document import COMPONENT_KINDS


def event_tree_setup(study: Study) -> dict[str, Any]:
    tree = read(study.content)
    current = Version.objects.filter(
        project=study.project, study__kind__in=PART_KINDS, number=F("study__version_number")
    )
    versions = sorted(current.select_related("study"), key=lambda version: version.study.name.casefold())
    offered = [one.study for one in versions if not one.study.archived or one.study_id in tree.uses.studies]
    expressions = (basis.leaf.expression for basis in tree.bases if basis.leaf)
    return {
        "branchKinds": [
            *COMPONENT_KINDS,
            "task",
            "component",
            "model",
            *["node"] * bool(tree.own.nodes),
            "undeveloped",
        ],
        "branchExpressions": [(expression_data(one), expression_text(one)) for one in expressions if one is not None],
        "figures": {kind: [kind] for kind in ("model", "node", "states", "expression")},
        "choices": {
            "model": [(one.pk, f"{one.name} ({one.get_kind_display()})") for one in offered],
            "node": [(name, name) for name in tree.own.by_name],
        },
        "models": {one.pk: reverse("study", args=[one.pk]) for one in offered},
        "modelTasks": {one.study_id: one.task_ids for one in versions},
        "mostQuestions": MOST_QUESTIONS,
        "mostStates": MOST_STATES,
        "kinds": tree_setup(study)["kinds"] | _kind_words(),
        "fields": _field_words(),
        "words": _script_words(),
    }


def _kind_words() -> dict[str, str]:
    return {
        "model": _("Fault tree or block diagram"),
        "node": _("Imported gate or event"),
        "states": _("Several states, each with a probability"),
    }


def _field_words() -> dict[str, tuple[str, ...]]:
    return {
        "initiator": (_("Initiator"),),
        "initiator_node": (_("Imported gate or event that must occur as well"),),
        "model": (_("Model"),),
        "node": (_("Imported gate or event"),),
        "success_label": (_("Word for “Works”"),),
        "failure_label": (_("Word for “Fails”"),),
        "outcome": (_("Outcome"),),
        "damage": (_("Damage"),),
        "unwanted": (_("Unwanted"),),
        "damage_unit": (_("Unit of damage"), _("Such as € or hours.")),
    }


def _script_words() -> dict[str, str]:
    return {
        "success": _("Works"),
        "failure": _("Fails"),
        "initiator": _("Initiator"),
        "probability": _("Its probability"),
        "frequency": _("Or times per year"),
        "question": _("Question"),
        "questionNumber": _("Question %(number)s"),
        "stateNumber": _("State %(number)s"),
        "outcomeNumber": _("Outcome %(number)s"),
        "decidedBy": _("Its failure is given by"),
        "openModel": _("Open the model"),
        "statesHint": _("List the states from good to bad. Their probabilities sum to 1."),
        "addState": _("Add a state"),
        "remove": _("Remove"),
        "addException": _("Use another figure on this path"),
        "removeException": _("Remove this exception"),
        "exceptionAfter": _("Exception after %(path)s"),
        "after": _("After this branch"),
        "afterInitiator": _("After the initiator"),
        "splitNew": _("Split on a new question"),
        "splitKnown": _("Split on an existing question"),
        "insertNew": _("Insert a new question"),
        "insertKnown": _("Insert an existing question"),
        "endHere": _("End the path here"),
        "keepOnly": _("Skip the question and keep this branch"),
        "shortened": _("Branches were removed. Undo brings them back."),
        "sequenceName": _("Name of the sequence"),
        "noOutcome": _("No outcome yet"),
        "newOutcome": _("End in a new outcome"),
        "addOutcome": _("Add an outcome"),
        "ifDamage": _("If it has damage"),
        "yes": _("Yes"),
        "no": _("No"),
        "gateOrEvent": _("Gate or event"),
    }
