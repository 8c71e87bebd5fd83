"""A stored study, compiled."""

from dataclasses import replace

from faulttree.ledger import current_figures
from faulttree.models import Run, Version
from faulttree.studies.kinds import compile_study
from faulttree.studies.tree.compiling import CompiledTree


def compiled_now(version: Version) -> CompiledTree:
    """With today's approved figures."""
    return compile_study(version.study.kind, version.data, current_figures(version.project, version.uses))


def compiled_for(run: Run) -> CompiledTree:
    """With the figures that the run used."""
    tree = compile_study(run.study.kind, run.version.data, run.figures)
    return replace(tree, top=run.result_data["mission"]["top"]) if run.result_data else tree
