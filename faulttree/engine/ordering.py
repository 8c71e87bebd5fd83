"""Put things after all that they depend on, without recursion: a chain may be 10,000 deep."""

from collections.abc import Iterable, Mapping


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
