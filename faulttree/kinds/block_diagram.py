from django.utils.translation import gettext_lazy as _

from faulttree.api.content import SettingsSerializer, objects_field
from faulttree.diagram.block_diagram.diagram import BlockDrawing
from faulttree.editor_setups.block_diagram import FIELD_LABELS, block_diagram_setup
from faulttree.engine.components import FIELDS
from faulttree.kinds import Kind
from faulttree.reports.block_diagram import availability_blocks, availability_of
from faulttree.studies.block_diagram.document import BlockDiagram
from faulttree.studies.block_diagram.groups import BLOCK_KINDS, GROUP_KINDS
from faulttree.studies.schema import ATTRIBUTES, ID, NUMBER, TEXT, list_schema
from faulttree.studies.tree.document import Node

_Nodes = objects_field(
    ["kind"],
    kind={"type": "string", "enum": [*GROUP_KINDS, *BLOCK_KINDS]},
    inputs=list_schema(TEXT),
    **dict.fromkeys(("description", "start", "end", "direction"), TEXT),
    **dict.fromkeys(("m", "units", "task", "host", "component"), ID),
    **dict.fromkeys(FIELDS, NUMBER),
    attributes=ATTRIBUTES,
)


class BlockDiagramContentSerializer(SettingsSerializer):
    nodes = _Nodes(source="content.nodes", help_text="Blocks and groups. The one that is in no group is the system.")


KIND = Kind(
    collection="block-diagrams",
    content_serializer=BlockDiagramContentSerializer,
    new_content=BlockDiagram((Node("system", "undeveloped"),)).as_data(),
    purpose=_("Draw what must work, in series and in parallel, and get its availability."),
    diagram=BlockDrawing,
    editor_template="faulttree/editor/block_diagram.html",
    editor_setup=block_diagram_setup,
    labels={**FIELD_LABELS, "inputs": _("Parts")},
    headline_template="faulttree/block_diagram/headline.html",
    results_template="faulttree/block_diagram/results.html",
    further=availability_of,
    pdf_blocks=availability_blocks,
)
