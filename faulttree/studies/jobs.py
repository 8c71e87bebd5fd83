"""What a child process works out."""

from collections.abc import Mapping
from typing import Any

from assessments.method import read_scheme
from faulttree.engine.limits import Limits, Progress
from faulttree.studies.figures import Figures
from faulttree.studies.options import Options
from faulttree.studies.tree.calculation import calculate, probabilities_with
from faulttree.studies.tree.compiling import compile_tree
from faulttree.studies.tree.reading import read_tree
from topaas.multilingual import by_language


def perform(job: Mapping[str, Any], limits: Limits, progress: Progress | None = None) -> dict[str, Any]:
    """Raises TopaasError. A result's `mission` holds `probability` and `exact`, and its warnings every language.

    A job with `instead` asks only for the probability now, and with those figures in place of its own.
    """
    tree = compile_tree(read_tree(job["content"]), Figures.from_data(job["figures"]))
    if "instead" in job:
        return probabilities_with(tree, Figures.from_data(job["instead"]), limits)
    result = calculate(
        tree,
        Options(**job["options"]),
        schemes={int(pk): read_scheme(content) for pk, content in job["schemes"].items()},
        previous=job["previous_figures"] and Figures.from_data(job["previous_figures"]),
        limits=limits,
        progress=progress,
    )
    return result | {"warnings": [{**one, "message": by_language(one["message"])} for one in result["warnings"]]}
