"""The observations of an assessment's task and module version, as a few columns of the wide form."""

from collections import defaultdict
from itertools import groupby
from operator import itemgetter
from statistics import geometric_mean
from typing import Any, NamedTuple

from assessments.method.agreement import least_claim, may_overlap, pooled
from assessments.method.binomial import exact_interval
from assessments.models import Observation
from assessments.models.observation import COUNTED, ObservationKind
from topaas.tables.writer import Cell

_ESTIMATED = (ObservationKind.EXPERT, ObservationKind.GROWTH)
_OF_A_POOL = ("demands", "failures", "low", "high")
COLUMNS = (
    "observations",
    *(f"{kind}_probability" for kind in _ESTIMATED),
    *(f"{kind}_{figure}" for kind in COUNTED for figure in _OF_A_POOL),
    *("periods_may_overlap", "contradicted"),
)


class Summary(NamedTuple):
    figures: tuple[Cell, ...]
    least_claim: float | None
    """A claim below this is contradicted. None without observations."""

    def cells(self, claim: float) -> tuple[Cell, ...]:
        return *self.figures, None if self.least_claim is None else claim < self.least_claim


NOTHING = Summary((0, *[None] * (len(COLUMNS) - 2)), None)


def summaries_in(project_ids: set[int]) -> dict[tuple[int, str], Summary]:
    """By task and module version."""
    fields = ("task_id", "module_version", "kind", "probability", "demands", "failures", "period_start", "period_end")
    rows = Observation.objects.filter(project_id__in=project_ids, archived_at=None).order_by(*fields[:2])
    groups = groupby(rows.values_list(*fields, named=True).iterator(), itemgetter(0, 1))
    return {subject: _summary(list(observed)) for subject, observed in groups}


def _summary(observed: list[Any]) -> Summary:
    by_kind = defaultdict(list)
    for row in observed:
        by_kind[row.kind].append(row)
    figures: list[Cell] = [len(observed)]
    figures += [_mean([row.probability for row in by_kind[kind]]) if by_kind[kind] else None for kind in _ESTIMATED]
    overlaps = []
    for kind in COUNTED:
        counts = [(row.demands, row.failures) for row in by_kind[kind]]
        if not counts:
            figures += [None] * len(_OF_A_POOL)
            continue
        pool = pooled(counts)
        interval = exact_interval(*pool)
        figures += [*pool, interval.low, interval.high]
        overlaps.append(may_overlap((row.period_start, row.period_end) for row in by_kind[kind]))
    return Summary((*figures, any(overlaps) if overlaps else None), least_claim(observed))


def _mean(probabilities: list[float]) -> float:
    # A single figure must come out as it went in, not by way of a logarithm.
    return probabilities[0] if len(set(probabilities)) == 1 else geometric_mean(probabilities)
