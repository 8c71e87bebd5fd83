"""How each kind of study appears in pages, API and PDF. Each is the `KIND` of the module of that name here."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from rest_framework.serializers import Serializer

from faulttree.diagram.base import Diagram
from faulttree.models import Study, StudyKind
from topaas.pdf.content import Block

if TYPE_CHECKING:
    from faulttree.reports.run import RunReport


@dataclass(frozen=True, kw_only=True)
class Kind:
    collection: str
    """Its place in the API, such as `trees`."""
    content_serializer: type[Serializer[Any]]
    new_content: Mapping[str, Any]
    purpose: Any
    """One sentence that helps to choose it."""
    diagram: type[Diagram]
    editor_template: str
    editor_setup: Callable[[Study], dict[str, Any]] = lambda study: {}
    """What its editor's script needs beyond what all get."""
    labels: Mapping[str, Any] = field(default_factory=dict)
    """Of its content's own lists and fields, for comparing versions."""
    headline_template: str = ""
    """Figures that come before the headline's own. It gets what the next template gets."""
    results_template: str = ""
    """Shown above what all kinds show. It gets `report`, and as `further` what the next field makes of that."""
    further: Callable[["RunReport"], Any] = lambda report: None
    pdf_blocks: Callable[["RunReport"], Iterable[Block]] = lambda report: ()


@cache
def all_kinds() -> dict[str, Kind]:
    return {code: import_module(f"{__name__}.{code}").KIND for code in StudyKind.values}
