"""XML as a tree of elements that know their line.

Expat opens no file or address of its own accord, and unlike libxml2 it counts lines past 65,535.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from xml.parsers import expat

from faulttree.engine.problems import ModelError, Remark
from faulttree.formats.draft import refusal, remark
from faulttree.formats.mef.decoding import decode, locator
from topaas.i18n import gettext as _

MAX_DEPTH = 100
_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[^\s#&;<>]+;")


@dataclass(slots=True)
class Node:
    tag: str
    attributes: dict[str, str]
    children: list["Node"]
    line: int = 0
    locate: Callable[[int], str] = str
    text: str = ""

    @property
    def place(self) -> str:
        return self.locate(self.line)

    def fault(self, code: str, message: str, **values: object) -> ModelError:
        return refusal(code, self.place, message, tag=self.tag, **values)

    def note(self, code: str, message: str, **values: object) -> Remark:
        return remark(code, self.place, message, tag=self.tag, **values)


def parse(content: bytes, file: str) -> Node:
    text = decode(content, file)
    # Nearly all text is indentation. It is gathered without a call into Python, and traced only if some is not.
    loose_text: set[str] = set()
    root = _Parser(text, file, loose_text.add).root()
    return _Parser(text, file, None).root() if "".join(loose_text).strip() else root


class _Parser:
    def __init__(self, text: str, file: str, on_text: Callable[[str], None] | None) -> None:
        self._text = text.lstrip()
        self._lines_skipped = text.count("\n", 0, len(text) - len(self._text))
        self._locate = locator(file)
        self._open = [Node("", {}, [])]
        self._label: list[str] = []
        self._expat = expat.ParserCreate("utf-8")
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._on_text = on_text or self._refuse_text
        self._expat.StartDoctypeDeclHandler = self._doctype
        self._expat.EntityDeclHandler = self._declaration
        self._expat.AttlistDeclHandler = self._declaration

    def root(self) -> Node:
        try:
            self._expat.Parse(self._text.encode("utf-8", "surrogatepass"), True)
        except expat.ExpatError as error:
            message = _("This is not well-formed XML: %(cause)s, at column %(column)s. Mend it, or export it again.")
            cause = expat.ErrorString(error.code)
            raise self._at(error.lineno).fault("xml", message, cause=cause, column=error.offset + 1) from None
        finally:
            del self._expat  # it refers back to this object, which would keep the whole tree alive
        return self._open[0].children.pop()

    def _at(self, line: int) -> Node:
        return Node(self._open[-1].tag, {}, [], line + self._lines_skipped, self._locate)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        node = Node(tag, attributes, [], self._expat.CurrentLineNumber + self._lines_skipped, self._locate)
        if len(self._open) > MAX_DEPTH:
            message = _("Elements are nested more than %(limit)s deep. Give the inner parts names of their own.")
            raise node.fault("too_deep", message, limit=MAX_DEPTH)
        if tag == "label":
            self._expat.CharacterDataHandler = self._label.append
        self._open[-1].children.append(node)
        self._open.append(node)

    def _end(self, tag: str) -> None:
        node = self._open.pop()
        if tag == "label":
            node.text = "".join(self._label).strip()
            self._label.clear()
            self._expat.CharacterDataHandler = self._on_text

    def _refuse_text(self, text: str) -> None:
        if text.strip():
            message = _("<%(tag)s> cannot hold the text “%(text)s”. Remove it, or make it a label or a comment.")
            raise self._at(self._expat.CurrentLineNumber).fault("stray_text", message, text=text.strip())

    def _doctype(self, _name: str, system: str | None, _public: str | None, has_subset: int) -> None:
        # With a DTD that it has not read, Expat drops an unknown entity from an attribute without a word.
        if (system is not None or has_subset) and (entity := _ENTITY.search(self._text)):
            message = _("The entity %(entity)s is not supported. Write out its text, and remove the DOCTYPE.")
            raise self._at(self._text.count("\n", 0, entity.start()) + 1).fault("dtd", message, entity=entity[0])

    def _declaration(self, *_details: object) -> None:
        message = _("A DOCTYPE that declares entities or attributes is not supported. Remove it.")
        raise self._at(self._expat.CurrentLineNumber).fault("dtd", message)
