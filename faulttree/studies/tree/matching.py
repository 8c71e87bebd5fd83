"""Which task or component a gate or event may stand for. These are suggestions: somebody must accept them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from faulttree.engine.ordering import dependencies_first
from faulttree.studies.tree.document import Node, TreeDocument
from faulttree.studies.tree.links import NO_LINK, Catalogue, Target, link_of
from faulttree.studies.tree.mapping import removed_by

Reason = Literal["exported", "earlier", "name", "copy", "description"]
_WORD = re.compile(r"[^\W\d_]+|\d+")
_COPY = re.compile(r"[a-z]|\d{1,2}|i{2,3}")
_BEFORE = ("sw", "software", "task", "taak")
_AFTER = ("sw", "software", "fails", "failure", "faalt", "falen", "fout")
_CAUSES = (["decision", "logic"], ["unexpected", "input"], ["beslislogica"], ["onverwachte", "invoer"])


@dataclass(frozen=True)
class Suggestion:
    target: Target
    reason: Reason


def suggest(document: TreeDocument, catalogue: Catalogue, earlier: TreeDocument | None = None) -> dict[str, Suggestion]:
    """A name that fits several tasks gets none. A gate gets none by name if something below it has one."""
    nodes = [node for node in document.nodes if node.kind not in ("task", "component")]
    found = {node.name: known for node in nodes if (known := _known(node, catalogue, earlier))}
    removed, index = removed_by(document, found), _index(catalogue)
    open_nodes = {node.name: node for node in nodes if node.name not in found and node.name not in removed}
    holds_one = {*found, *(document.by_name.keys() - {node.name for node in nodes})}
    for name in dependencies_first({node.name: node.inputs for node in document.nodes}):
        node = document.by_name[name]
        link = link_of(node)
        eligible = name in open_nodes and node.kind != "house" and (link == NO_LINK or link.task or link.component)
        if not link.task and not holds_one.isdisjoint(node.inputs):
            holds_one.add(name)
        elif eligible and (match := _by_name(node, index)):
            found[name] = match
            holds_one.add(name)
    removed = removed_by(document, found)
    return {node.name: found[node.name] for node in nodes if node.name in found and node.name not in removed}


def _known(node: Node, catalogue: Catalogue, earlier: TreeDocument | None) -> Suggestion | None:
    link, before = link_of(node), earlier.by_name.get(node.name) if earlier else None
    candidates: tuple[tuple[Literal["task", "component"], int | None, Reason], ...] = (
        ("task", catalogue.task_ids.get(link.task or ()), "exported"),
        ("component", catalogue.component_ids.get(link.component or ""), "exported"),
        ("task", before.task if before else None, "earlier"),
        ("component", before.component if before else None, "earlier"),
    )
    for kind, pk, reason in candidates:
        if pk is not None and Target(kind, pk) in catalogue.names:
            return Suggestion(Target(kind, pk), reason)
    return None


def _index(catalogue: Catalogue) -> dict[str, set[Target]]:
    index = defaultdict(set)
    for pk, (module, task) in catalogue.tasks.items():
        for name in (f"{module} {task}", f"{task} {module}", module, task):
            index["".join(_words(name))].add(Target("task", pk))
    for pk, name in catalogue.components.items():
        index["".join(_words(name))].add(Target("component", pk))
    index.pop("", None)
    return dict(index)


def _by_name(node: Node, index: dict[str, set[Target]]) -> Suggestion | None:
    for key, reason, tasks_only in _keys(node):
        # Pump-A and Pump-B are two pumps, whereas INWIN-A and INWIN-B are one program.
        targets = [target for target in index.get(key, ()) if target.kind == "task" or not tasks_only]
        if len(targets) == 1:
            return Suggestion(targets[0], reason)
    return None


def _keys(node: Node) -> Iterator[tuple[str, Reason, bool]]:
    """The closest reading first."""
    texts: tuple[tuple[str, Reason, Reason], ...] = (
        (node.name, "name", "copy"),
        (node.name.rpartition(".")[2], "name", "copy"),
        (node.description, "description", "description"),
    )
    for text, reason, as_copy in texts:
        words = _words(text)
        yield "".join(words), reason, False
        words = _bare(words)
        yield "".join(words), reason, True
        if len(words) > 1 and _COPY.fullmatch(words[-1]):
            yield "".join(_bare(words[:-1])), as_copy, True


def _bare(words: list[str]) -> list[str]:
    """Without the words that only say that software fails."""
    for cause in _CAUSES:
        if words[-len(cause) :] == cause:
            words = words[: -len(cause)]
    while words and words[-1] in _AFTER:
        words = words[:-1]
    return words[1:] if words and words[0] in _BEFORE else words


def _words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return _WORD.findall(letters if letters.isascii() else "".join(c for c in letters if not unicodedata.combining(c)))
