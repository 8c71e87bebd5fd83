"""What to enter for each figure, in the form and in the template."""

from django.utils.translation import gettext_lazy as _

FIGURE_HINTS = {
    "probability": _("Per demand, from 0 to 1, such as 1e-4."),
    "failure_rate": _("Such as 2e-6 per hour. Give this or the MTBF."),
    "mtbf": _("The mean time for which it works between failures."),
    "repair_time": _("From finding the failure until the item works again."),
    "test_interval": _("From one test to the next. A year is 8760 hours."),
    "test_duration": _("The time for which a test takes the item out of service, or 0."),
    "weibull_shape": _("Also called a or β. Above 1 the item wears out."),
    "weibull_scale": _("Also called η: the age by which 63 in 100 have failed. Give this or b."),
    "weibull_b": _("As in R = exp(−b·tᵃ). Mind the unit of t for which it holds."),
    "gamma_shape": _("Also called k."),
    "gamma_scale": _("This is 1/λ. The mean life is shape × scale."),
    "normal_mean": _("The mean life μ."),
    "normal_deviation": _("The standard deviation σ of the life."),
    "initial_age": _("Its age at the start of the mission, when it is known to work. Leave empty for a new item."),
    "planned_downtime": _("The time each year for which planned maintenance takes the item out of service."),
}
