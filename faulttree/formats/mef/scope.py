"""What a name means where it stands: a local path first, then a public name, then a full path."""

from typing import NamedTuple

Path = tuple[str, ...]


class Symbol(NamedTuple):
    name: str
    """In the model; that in the file may differ."""
    kind: str
    """The tag that refers to it."""
    unit: str = ""


class Scope:
    """One name space. Events share one; parameters have their own."""

    def __init__(self) -> None:
        self._public: dict[str, Symbol] = {}
        self._by_path: dict[str, Symbol] = {}

    def add(self, path: Path, name: str, symbol: Symbol, *, private: bool = False) -> bool:
        """False if that name or path stands for another element already."""
        taken = []
        if not private:
            taken += [self._public.setdefault(name, symbol), self._by_path.get(name, symbol)]
        if path:
            full = ".".join((*path, name))
            taken += [self._by_path.setdefault(full, symbol), self._public.get(full, symbol)]
        # Model itself reports two elements of the same name, and with both their places.
        return all(other.name == symbol.name for other in taken)

    def find(self, path: Path, reference: str, kind: str = "") -> Symbol | None:
        local = self._by_path.get(".".join((*path, reference)))
        for symbol in (local, self._public.get(reference), self._by_path.get(reference)):
            if symbol and kind in ("", symbol.kind):
                return symbol
        return None

    def further_out(self, path: Path, reference: str) -> Symbol | None:
        """What an enclosing container calls so. The standard does not look there, but an author may expect it to."""
        for depth in range(len(path) - 1, 0, -1):
            if symbol := self._by_path.get(".".join((*path[:depth], reference))):
                return symbol
        return None
