"""Walks over things that use each other, without recursion: a chain may be 10,000 deep."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


class CycleError(Exception):
    def __init__(self, path: list[str]) -> None:
        self.path = path
        """Starts and ends with the same name."""


def dependencies_first(uses: Mapping[str, Iterable[str]]) -> list[str]:
    """The keys, each after the keys that it uses. Names that are not keys are passed over."""
    done: dict[str, None] = {}
    for start in uses:
        path = {} if start in done else {start: iter(uses[start])}
        stack = list(path)
        while stack:
            used = next((name for name in path[stack[-1]] if name in uses and name not in done), None)
            if used is None:
                del path[stack[-1]]
                done[stack.pop()] = None
            elif used in path:
                raise CycleError([*stack[stack.index(used) :], used])
            else:
                path[used] = iter(uses[used])
                stack.append(used)
    return list(done)


def reachable(starts: Iterable[T], used_by: Callable[[T], Iterable[T]]) -> list[T]:
    """These and all that they use, each once and the nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for user in found:
        for used in used_by(user):
            if used not in seen:
                seen.add(used)
                found.append(used)
    return found
