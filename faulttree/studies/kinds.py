"""Read, check and compile a study of any kind. A kind is the package of that name here, with a `reading.read`."""

from collections.abc import Iterable
from dataclasses import replace
from importlib import import_module
from typing import Any

from faulttree.studies.document import Document
from faulttree.studies.figures import Figures
from faulttree.studies.tree.checking import check_tree
from faulttree.studies.tree.compiling import CompiledTree, compile_tree
from faulttree.studies.tree.document import TreeDocument
from topaas.errors import InvalidInputError


def read_study(kind: str, content: Any) -> Document:
    """Raises InvalidInputError with every fault under its path."""
    document: Document = import_module(f"faulttree.studies.{kind}.reading").read(content)
    return document


def check_study(document: Document, figures: Figures) -> CompiledTree:
    tree = document.as_tree(figures)
    try:
        return _of(document, check_tree(tree, figures))
    except InvalidInputError as error:
        raise InvalidInputError(_by_own_path(document, tree, error.errors.items())) from None


def compile_study(kind: str, content: Any, figures: Figures) -> CompiledTree:
    """For content that was checked when it was saved."""
    document = read_study(kind, content)
    return _of(document, compile_tree(document.as_tree(figures), figures))


def _of(document: Document, compiled: CompiledTree) -> CompiledTree:
    return replace(compiled, source=document, obstacles=document.obstacles(compiled))


def own_path(document: Document, tree: TreeDocument, path: str) -> str:
    """From a path in the equivalent tree to one in the document."""
    part, _dot, rest = path.partition(".")
    index, dot, field = rest.partition(".")
    if tree is document or part != "nodes":
        return path
    origin = document.path_of(tree.nodes[int(index)].name) if index else ""
    return origin and f"{origin}{dot}{field}"


def _by_own_path(
    document: Document, tree: TreeDocument, errors: Iterable[tuple[str, list[str]]]
) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path, messages in errors:
        found.setdefault(own_path(document, tree, path) or "content", []).extend(messages)
    return found
