"""The texts that the editor's script shows."""

from django.utils.translation import gettext as _

from faulttree.engine.formulas import FORMULAS, formulas_label
from faulttree.models import FailureKind


def kind_words() -> dict[str, str]:
    """Of a leaf."""
    return {
        **{kind.value: str(kind.label) for kind in FailureKind},
        "task": _("Software task"),
        "component": _("Component of the project"),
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
        "weibull_shape": (_("Or Weibull shape a"),),
        "weibull_scale": (_("Weibull scale (hours)"),),
        "weibull_b": (_("Or Weibull b (t in hours)"),),
        "gamma_shape": (_("Or gamma shape k"),),
        "gamma_scale": (_("Gamma scale (hours)"),),
        "normal_mean": (_("Or normal mean (hours)"),),
        "normal_deviation": (_("Normal deviation (hours)"),),
        "initial_age": (_("Initial age (hours)"),),
        "planned_downtime": (_("Planned downtime (hours per year)"),),
        "task": (_("Task"),),
        "host": (_("Host hardware of this copy"),),
        "component": (_("Component"),),
        "expression": (_("Expression"),),
        "attributes": (_("Attributes"),),
        "top": (_("Top event"),),
        "mission_time": (_("Mission time (hours)"), _("For components that are not repaired during the mission.")),
        "error_factor": (_("Error factor"), _("Of the TOPAAS figures, for the uncertainty band.")),
        "formulas": (_("Formulas"), _("With another choice, a result also shows the default's figure.")),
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
        "choose": _("Choose…"),
        "otherLifetimes": _("A lifetime with wear: Weibull, gamma or normal"),
        "ownHosts": _("As its module says"),
        "claim": _("Claimed probability: %(claim)s"),
        "openTask": _("Open the task"),
        "openComponent": _("Open the component"),
        "nameTaken": _("The name “%(name)s” is already in use here."),
        "nameBlank": _("A name cannot be blank."),
        "nothingToPick": _("There is nothing to choose."),
        "more": _("%(count)s more are not shown."),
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
        "needed": _("The field “%(field)s” is needed."),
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
        "merged": _("Your changes are merged with version %(number)s. Look the model over, then save."),
        "diverse": _("Diverse versions"),
        "diverseHint": _("Different tasks that do the same job. Copies of one task need no group: they fail together."),
        "addGroup": _("Add a group of diverse versions"),
        "removeGroup": _("Remove this group"),
        "noTasksYet": _("Insert the tasks into the model first."),
    }


def choice_words() -> dict[str, list[tuple[str, str]]]:
    """The values and labels of each field that is chosen rather than typed."""
    return {
        "formulas": [(code, formulas_label(code)) for code in FORMULAS],
    }
