"""What needs attention among the missions."""

from collections.abc import Collection, Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from faulttree.missions import Standing, standings
from faulttree.models import Study
from topaas.attention.finding import Find, Item, Topic
from topaas.notation import format_number


def _standings_in(projects: Collection[int]) -> list[Standing]:
    return standings(Study.objects.filter(project__in=projects, archived_at=None))


def _over_target(projects: Collection[int]) -> Iterator[Find]:
    for standing in _standings_in(projects):
        outcome, study = standing.outcome, standing.study
        if outcome and outcome.target and outcome.verdict != "met":
            yield Find(outcome.target / outcome.probability, study.pk, study.project_id)


def _stale(projects: Collection[int]) -> Iterator[Find]:
    for standing in _standings_in(projects):
        if standing.run and standing.stale:
            yield Find(standing.run.created_at.timestamp(), standing.study.pk, standing.study.project_id)


def _describe(ids: Sequence[int]) -> dict[int, Item]:
    found = standings(Study.objects.filter(pk__in=ids).select_related("project"))
    return {one.study.pk: Item(one.study, one.study.project, one.study.name, _figures(one)) for one in found}


def _figures(standing: Standing) -> str:
    """With all that a list of missions says beside the figure."""
    run, target = standing.run, standing.study.target
    assert run is not None
    parts = {
        str(standing.outcome): True,
        _("target %(figure)s") % {"figure": format_number(target or 0)}: target,
        _("Stale"): standing.stale,
        _("Provisional"): run.drafts,
        _("In doubt"): run.doubtful,
        run.formulas_text: run.formulas_text,
    }
    return " · ".join(text for text, applies in parts.items() if applies)


TOPICS = [
    Topic(
        "over_target",
        gettext_lazy("Missions over target"),
        gettext_lazy("The last result is over the target, or has a bound that is. The furthest over come first."),
        _over_target,
        _describe,
    ),
    Topic(
        "stale",
        gettext_lazy("Stale runs"),
        gettext_lazy("The model or one of its figures changed after the last run. Run it again before you rely on it."),
        _stale,
        _describe,
    ),
]
