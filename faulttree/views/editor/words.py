"""The texts that the editor's script shows."""

from django.utils.translation import gettext as _

from faulttree.models import FailureKind


def kind_words() -> dict[str, str]:
    return {
        "or": _("OR: any input"),
        "and": _("AND: all inputs"),
        "atleast": _("At least k inputs"),
        "not": _("NOT: the opposite of its input"),
        "xor": _("XOR: an odd number of inputs"),
        "nand": _("NAND: not all inputs"),
        "nor": _("NOR: no input"),
        **{kind.value: str(kind.label) for kind in FailureKind},
        "task": _("Software task"),
        "component": _("Component of the project"),
        "house": _("House event"),
        "undeveloped": _("Undeveloped"),
        "expression": _("Imported expression"),
        "member": _("Member of a common-cause group"),
    }


def field_words() -> dict[str, tuple[str, ...]]:
    """Each field's label, and perhaps a hint."""
    return {
        "name": (_("Name"),),
        "kind": (_("Kind"),),
        "description": (_("Description"),),
        "inputs": (_("Inputs"),),
        "k": (_("Number of inputs that must occur (k)"),),
        "probability": (_("Probability"),),
        "state": (_("State"),),
        "failure_rate": (_("Failure rate (per hour)"),),
        "mtbf": (_("Or MTBF (hours)"),),
        "repair_time": (_("Repair time (hours)"),),
        "test_interval": (_("Test interval (hours)"),),
        "test_duration": (_("Test duration (hours)"),),
        "task": (_("Task"),),
        "host": (_("Host hardware of this copy"),),
        "component": (_("Component"),),
        "expression": (_("Expression"),),
        "attributes": (_("Attributes"),),
        "top": (_("Top event"),),
        "mission_time": (_("Mission time (hours)"), _("For components that are not repaired during the mission.")),
        "error_factor": (_("Error factor"), _("Of the TOPAAS figures, for the uncertainty band.")),
        "tasks": (_("Tasks"),),
        "beta": (_("Beta factor"), _("The share of decision-logic failures that all versions have in common.")),
        "unexpected_input_beta": (
            _("Beta factor for unexpected input"),
            _("1 means that the same input surprises all versions."),
        ),
        "members": (_("Members"),),
        "factors": (_("Factors"),),
    }


def script_words() -> dict[str, str]:
    return {
        "gates": _("Gates"),
        "events": _("Events"),
        "choose": _("Choose…"),
        "true": _("True: it has occurred"),
        "false": _("False: it has not occurred"),
        "ownHosts": _("As its module says"),
        "claim": _("Claimed probability: %(claim)s"),
        "openTask": _("Open the task"),
        "openComponent": _("Open the component"),
        "reused": _("reused"),
        "loose": _("not under the top"),
        "usedBy": _("The same event under each of these gates; a change applies to all:"),
        "addUnder": _("Add under “%(name)s”"),
        "addNowhere": _("Select a gate to add to"),
        "nameTaken": _("The name “%(name)s” is already in use here."),
        "nameBlank": _("A name cannot be blank."),
        "pickTask": _("Insert a task under “%(name)s”"),
        "pickComponent": _("Insert a component under “%(name)s”"),
        "pickReused": _("Reuse a gate or event under “%(name)s”"),
        "pickGate": _("Move “%(name)s” to another gate"),
        "nothingToPick": _("There is nothing to choose."),
        "more": _("%(count)s more are not shown."),
        "matches": _("Found: %(count)s"),
        "added": _("Added “%(name)s” under “%(gate)s”."),
        "moved": _("Moved “%(name)s” to “%(gate)s”."),
        "unlinked": _("Removed “%(name)s” from “%(gate)s”. It is still used elsewhere."),
        "removed": _("Removed from the tree: %(names)s. Undo brings it back."),
        "undone": _("Undone."),
        "redone": _("Redone."),
        "errors": _("Errors: mend these to save"),
        "obstacles": _("Needed before it can run"),
        "warnings": _("Worth a look"),
        "errorsMark": _("error"),
        "obstaclesMark": _("unfinished"),
        "warningsMark": _("note"),
        "checking": _("Checking…"),
        "hasErrors": _("Errors: %(count)s"),
        "hasObstacles": _("Can be saved, but not run yet"),
        "sound": _("No errors"),
        "unchecked": _("Not checked"),
        "unsaved": _("Unsaved changes"),
        "offline": _("The server does not answer. Your changes are still here, and are not saved yet."),
        "expired": _("Your sign-in has expired. Your changes are still here: sign in again in another tab, then save."),
        "notSaved": _("Nothing was saved. Mend the errors first."),
        "backup": _("This browser holds changes of %(time)s that were not saved."),
        "savedBy": _("%(user)s saved version %(number)s."),
        "keepMine": _("Keep mine"),
        "keepTheirs": _("Keep theirs"),
        "bothAdded": _("You both added this name. If they are different things, cancel and rename yours first."),
        "maybeRenamed": _(
            "One of you removed or renamed this, and the other gave it a new use. If it was renamed, keep it for now "
            "and put the renamed one in its place before you save: as two events it would count as independent."
        ),
        "gone": _("Removed"),
        "merged": _("Your changes are merged with version %(number)s. Look the tree over, then save."),
        "diverse": _("Diverse versions"),
        "diverseHint": _("Different tasks that do the same job. Copies of one task need no group: they fail together."),
        "addGroup": _("Add a group of diverse versions"),
        "removeGroup": _("Remove this group"),
        "noTasksYet": _("Insert the tasks into the tree first."),
        "parameters": _("Parameters"),
        "ccfGroups": _("Common-cause groups"),
        "factor": _("Factor %(number)s"),
    }
