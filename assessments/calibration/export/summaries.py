"""The observations of an assessment's task and module version, as a few columns of the wide form."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import geometric_mean
from typing import Any

from assessments.calibration.export.reading import Values
from assessments.method.agreement import contradicting, may_overlap, pooled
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
_NOTHING_OBSERVED = (0, *[None] * (len(COLUMNS) - 1))

ByKind = dict[str, list[Any]]


def observed_in(batch: list[Values]) -> dict[tuple[int, str], ByKind]:
    rows = Observation.objects.filter(task_id__in={values["task_id"] for values in batch}, archived_at=None)
    fields = ("task_id", "module_version", "kind", "probability", "demands", "failures", "period_start", "period_end")
    found: dict[tuple[int, str], ByKind] = defaultdict(dict)
    for row in rows.values_list(*fields, named=True):
        found[row.task_id, row.module_version].setdefault(row.kind, []).append(row)
    return found


def cells(observed: ByKind | None, claim: float) -> Sequence[Cell]:
    if not observed:
        return _NOTHING_OBSERVED
    found: list[Cell] = [sum(map(len, observed.values()))]
    found += [_mean([row.probability for row in observed[kind]]) if kind in observed else None for kind in _ESTIMATED]
    overlaps, contradictions = [], []
    for kind in COUNTED:
        if kind not in observed:
            found += [None] * len(_OF_A_POOL)
            continue
        counts = [(row.demands, row.failures) for row in observed[kind]]
        pool = pooled(counts)
        interval = exact_interval(*pool)
        found += [*pool, interval.low, interval.high]
        overlaps.append(may_overlap((row.period_start, row.period_end) for row in observed[kind]))
        contradictions.append(contradicting(counts, claim) is not None)
    return [*found, *(any(flags) if flags else None for flags in (overlaps, contradictions))]


def _mean(probabilities: list[float]) -> float:
    # A single figure must come out as it went in, not by way of a logarithm.
    return probabilities[0] if len(set(probabilities)) == 1 else geometric_mean(probabilities)
