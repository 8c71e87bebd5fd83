"""The steps as they stand in the form. Each field is named by its path, so a refusal finds its place."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from faulttree.studies.tree.scenario import DEEPEST, MOST_PATHS, MOST_STEPS, STEP_FIELDS, too_many_steps
from topaas.errors import InvalidInputError

Step = dict[str, Any]


class Draft:
    def __init__(self, posted: Mapping[str, Any]) -> None:
        self._posted = posted
        self._chains: dict[str, list[Step]] = {}
        self._places: dict[str, tuple[list[Step], int]] = {}
        self.steps = self._read("steps")

    def _read(self, path: str) -> list[Step]:
        chain = self._chains[path] = []
        while (kind := self._posted.get(f"{path}.{len(chain)}.kind")) in STEP_FIELDS:
            here = f"{path}.{len(chain)}"
            step = {"kind": kind} | {key: self._posted.get(f"{here}.{key}", "") for key in STEP_FIELDS[kind]}
            if kind == "alternatives":
                count = next((count for count in range(MOST_PATHS + 1) if str(count) == step["paths"]), 0)
                paths = range(count if _depth(here) <= DEEPEST else 0)
                step["paths"] = [self._read(f"{here}.paths.{index}") for index in paths]
            self._places[here] = chain, len(chain)
            chain.append(step)
        return chain

    def apply(self, action: str) -> str:
        """Does what a button asks, such as `up steps.2`. Returns the path of the step or chain to focus on."""
        verb, _space, path = action.partition(" ")
        if verb in STEP_FIELDS and path in self._chains:
            self._require_room(path)
            self._chains[path].append(_new_step(verb))
            return f"{path}.{len(self._chains[path]) - 1}"
        if verb == "remove-path" and path in self._chains and path != "steps":
            return self._remove_path(path)
        if path not in self._places:
            return ""
        (chain, index), parent = self._places[path], path.rpartition(".")[0]
        if verb == "remove":
            del chain[index]
            return parent
        if verb in ("up", "down"):
            to = min(max(index + (1 if verb == "down" else -1), 0), len(chain) - 1)
            chain.insert(to, chain.pop(index))
            return f"{parent}.{to}"
        return self._add_path(path) if verb == "add-path" else ""

    def _add_path(self, path: str) -> str:
        """A single step first becomes a path of its own."""
        chain, index = self._places[path]
        if chain[index]["kind"] != "alternatives":
            self._require_room(path)
            chain[index] = {"kind": "alternatives", "paths": [[chain[index]]]}
        paths = chain[index]["paths"]
        if len(paths) >= MOST_PATHS:
            raise InvalidInputError({f"{path}.paths": _("Give from 2 to %(most)s paths.") % {"most": MOST_PATHS}})
        paths.append([])
        return f"{path}.paths.{len(paths) - 1}"

    def _remove_path(self, path: str) -> str:
        """The steps of a last path take the place of the alternatives."""
        owner, _paths, number = path.rpartition(".paths.")
        chain, index = self._places[owner]
        paths = chain[index]["paths"]
        del paths[int(number)]
        if len(paths) != 1:
            return owner
        chain[index : index + 1] = paths[0]
        return owner if paths[0] else owner.rpartition(".")[0]

    def _require_room(self, path: str) -> None:
        if len(self._places) >= MOST_STEPS:
            raise InvalidInputError({path: too_many_steps()})


def _new_step(kind: str) -> Step:
    return {"kind": kind, "paths": [[], []]} if kind == "alternatives" else {"kind": kind}


def _depth(path: str) -> int:
    return path.count(".paths.")
