"""What a child process works out."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from assessments.method.scheme_file import read_published_scheme
from faulttree.engine.limits import LimitError, Limits, Progress
from faulttree.engine.problems import ModelError
from faulttree.studies.figures import Figures
from faulttree.studies.kinds import compile_study
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate, figures_of
from faulttree.studies.tree.compiling import CompiledTree
from topaas.i18n import gettext as _
from topaas.multilingual import by_language

Job = Mapping[str, Any]
_SHORTEST_TURN = 0.05


def perform(job: Job, limits: Limits, progress: Progress | None = None) -> dict[str, Any]:
    """Raises TopaasError. A result's `mission` holds `probability` and `exact`, and its warnings every language.

    A job of `comparisons` asks of each study only its figure and risk, as it is and with the figures in `instead`.
    """
    if "comparisons" in job:
        return {"comparisons": list(_compare(job["comparisons"], limits))}
    result = calculate(
        _compiled(job),
        Options(**job["options"]),
        schemes={int(pk): read_published_scheme(content) for pk, content in job["schemes"].items()},
        previous=job["previous_figures"] and Figures.from_data(job["previous_figures"]),
        limits=limits,
        progress=progress,
    )
    return result | {"warnings": [{**one, "message": by_language(one["message"])} for one in result["warnings"]]}


def _compiled(job: Job) -> CompiledTree:
    tree = compile_study(job["kind"], job["content"], Figures.from_data(job["figures"]))
    if tree.obstacles:
        raise ModelError(tree.obstacles)
    return tree


def _compare(jobs: Sequence[Job], limits: Limits) -> Iterator[dict[str, Any]]:
    deadline = time.monotonic() + limits.seconds
    for done, job in enumerate(jobs):
        turn = replace(limits, seconds=max((deadline - time.monotonic()) / (len(jobs) - done) / 2, _SHORTEST_TURN))
        try:
            sides = {"before": job, "after": {**job, "figures": job["instead"]}}
            yield {name: figures_of(_compiled(side), turn) for name, side in sides.items()}
        except LimitError:
            yield {
                "problem": by_language(_("Too large to work out while you wait. Run it with drafts to see the effect."))
            }
        except ModelError as error:
            yield {"problem": by_language(str(error))}
