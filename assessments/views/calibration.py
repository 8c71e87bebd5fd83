from base64 import b64encode
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from assessments.calibration import plots, wording
from assessments.calibration.comparing import Pair
from assessments.calibration.refit_report import RefitReport
from assessments.models import ObservationKind
from assessments.services import calibration, schemes
from assessments.services.calibration import Scope
from topaas.accounts import access
from topaas.accounts.models import Project, User
from topaas.errors import InvalidInputError
from topaas.notation import format_bound, format_probability, format_upper_bound
from topaas.plots import MEDIA_TYPES
from topaas.web.downloads import download
from topaas.web.forms import form_page
from topaas.web.incoming import actor_of

MOST_ROWS = 100


class ScopeForm(forms.Form):
    project = forms.TypedChoiceField(label=gettext_lazy("Project"), coerce=int, empty_value=None, required=False)
    scheme = forms.TypedChoiceField(label=gettext_lazy("Scheme"), coerce=int)

    def __init__(self, actor: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        projects = access.visible(Project.objects.filter(archived_at=None), actor).order_by("name")
        fields: Any = self.fields
        fields["project"].choices = [("", _("All your projects")), *projects.values_list("pk", "name")]
        fields["scheme"].choices = [(one.pk, str(one)) for one in schemes.published_schemes()]


class RefitForm(ScopeForm):
    draft_without_gain = forms.BooleanField(
        label=gettext_lazy("Make a draft scheme even if there is no gain"), required=False
    )


def calibration_page(request: HttpRequest) -> HttpResponse:
    scope = _scope(request)
    own = [_comparison(scope, name) for name in ("expert", "observed")]
    context = {"own": own, "reference": _comparison(scope, "reference"), "most_rows": MOST_ROWS}
    return render(request, "assessments/calibration/comparisons.html", _frame(scope) | context)


def factors_page(request: HttpRequest) -> HttpResponse:
    scope = _scope(request)
    factors = [
        {
            "spread": spread,
            "influence": influence,
            "r": None if influence.trend.r is None else wording.decimals(influence.trend.r),
            "obstacle": wording.obstacle_text(influence.trend) if influence.trend.obstacle else "",
            "plots": {name: _links(scope, name, factor=spread.factor.number) for name in calibration.FACTOR_PLOTS},
        }
        for spread, influence in calibration.by_factor(scope)
    ]
    context = {"factors": factors, "assessments": scope.assessment_count}
    return render(request, "assessments/calibration/factors.html", _frame(scope) | context)


def plot_file(request: HttpRequest, name: str, extension: str) -> FileResponse:
    return plot_response(_scope(request), name, extension, _number(request, "factor"))


def plot_response(scope: Scope, name: str, extension: str, factor: int | None) -> FileResponse:
    content = calibration.plot(scope, name, extension, factor)
    number = f"-{factor}" if name in calibration.FACTOR_PLOTS else ""
    response = download(content, f"topaas-calibration-{name}{number}.{extension}", MEDIA_TYPES[extension])
    # matplotlib's SVG holds its colours in style attributes.
    response["Content-Security-Policy"] += "; style-src 'unsafe-inline'"
    return response


def refit_page(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    access.require_admin(actor)
    scope = _scope(request)

    def submit(fields: dict[str, Any]) -> HttpResponse:
        report = calibration.refit_scheme(actor=actor, **fields)
        used = calibration.scope_of(actor=actor, project=fields["project"], scheme=fields["scheme"])
        context = {"scope_query": urlencode(_filters(used)), **_refit_context(report, used.source)}
        return render(request, "assessments/calibration/refit_result.html", context)

    context = {
        "scope_query": urlencode(_filters(scope)),
        "button": _("Refit the scores"),
        "limits": {"cases": calibration.MOST_CASES, "scores": calibration.MOST_SCORES},
    }
    return form_page(
        request,
        lambda *posted, **options: RefitForm(actor, *posted, **options),
        submit,
        context,
        initial=_filters(scope),
        template="assessments/calibration/refit.html",
    )


def _refit_context(report: RefitReport, source: str) -> dict[str, Any]:
    rows = report.rows
    # A refit is not stored, so its plot travels in the page.
    drawn = [(row.name, row.score) for row in rows if row.score.modules]
    files = {extension: plots.scores_plot(drawn, source, extension) for extension in MEDIA_TYPES if drawn}
    return {
        "report": report,
        "source": source,
        "rows": [(row, *map(wording.decimals, (row.score.fitted, row.score.low, row.score.high))) for row in rows],
        "plot": {kind: f"data:{MEDIA_TYPES[kind]};base64,{b64encode(file).decode()}" for kind, file in files.items()},
        "most_drawn": plots.MOST_SCORES_DRAWN,
    }


def _scope(request: HttpRequest) -> Scope:
    project, scheme = _number(request, "project"), _number(request, "scheme")
    return calibration.scope_of(actor=actor_of(request), project=project, scheme=scheme)


def _number(request: HttpRequest, name: str) -> int | None:
    text = request.GET.get(name, "")
    if text and not (text.isdecimal() and len(text) < 19):
        raise InvalidInputError({name: _("In the address, “%(name)s” must be a whole number.") % {"name": name}})
    return int(text) if text else None


def _filters(scope: Scope) -> dict[str, int]:
    return {"scheme": scope.scheme.pk} | ({"project": scope.project.pk} if scope.project else {})


def _frame(scope: Scope) -> dict[str, Any]:
    return {
        "filters": ScopeForm(scope.actor, initial=_filters(scope)),
        "scope_query": urlencode(_filters(scope)),
        "sample_text": wording.sample_text(scope.sample),
    }


def _links(scope: Scope, name: str, **more: int) -> dict[str, str]:
    query = urlencode(_filters(scope) | more)
    return {extension: f"{reverse('calibration-plot', args=[name, extension])}?{query}" for extension in MEDIA_TYPES}


def _comparison(scope: Scope, name: str) -> dict[str, Any]:
    found = calibration.agreement(scope, name)
    pairs = found.pairs if name == "reference" else sorted(found.pairs, key=_worst_first)
    return {
        "name": name,
        "title": calibration.comparison_title(name),
        "agreement": found,
        "r": None if found.trend.r is None else wording.decimals(found.trend.r, 4),
        "bias": None if found.bias is None else wording.decimals(found.bias),
        "line": wording.line_text(found.trend, expert=name != "observed"),
        "findings": wording.agreement_text(found),
        "plot": _links(scope, name),
        "rows": [(pair, ObservationKind(pair.kind).label, *_observed_text(pair)) for pair in pairs[:MOST_ROWS]],
    }


def _worst_first(pair: Pair) -> tuple[bool, float]:
    return pair.contradiction != "too_optimistic", -(pair.observed or 0) / pair.model


def _observed_text(pair: Pair) -> tuple[str, str]:
    figure = format_probability(pair.observed) if pair.observed else ""
    if pair.interval is None:
        return figure, ""
    if not figure:
        return format_upper_bound(pair.interval.high), ""
    return figure, f"{format_bound(pair.interval.low, upper=False)} – {format_bound(pair.interval.high, upper=True)}"


urlpatterns = [
    path("calibration/", calibration_page, name="calibration"),
    path("calibration/factors/", factors_page, name="calibration-factors"),
    path("calibration/refit/", refit_page, name="calibration-refit"),
    path("calibration/plots/<slug:name>.<slug:extension>", plot_file, name="calibration-plot"),
]
