from typing import Any

from django.utils.translation import gettext_lazy as _
from rest_framework import serializers

from faulttree.api.content import SettingsSerializer, objects_field
from faulttree.diagram.bowtie.diagram import BowtieDiagram
from faulttree.editor_setups.bowtie import editor_setup
from faulttree.kinds import Kind
from faulttree.reports.bowtie import pdf_blocks, result_tables
from faulttree.studies.bowtie.parts import LEAF_KINDS
from faulttree.studies.bowtie.reading import read
from faulttree.studies.schema import ATTRIBUTES, ID, NUMBER, TEXT, list_schema

_LEAF: dict[str, dict[str, Any]] = {
    "kind": {"type": "string", "enum": list(LEAF_KINDS)},
    "description": TEXT,
    "probability": NUMBER,
    **dict.fromkeys(("task", "host", "component"), ID),
    "attributes": ATTRIBUTES,
}
_NAMES = list_schema(TEXT)
_Causes = objects_field(["kind"], **_LEAF, barriers=_NAMES)
_Barriers = objects_field(["kind"], **_LEAF)
_Consequences = objects_field([], description=TEXT, damage=NUMBER, barriers=_NAMES)
_Escalations = objects_field(["barrier", "factor"], description=TEXT, barrier=TEXT, factor=NUMBER, barriers=_NAMES)


class BowtieContentSerializer(SettingsSerializer):
    central_event = serializers.CharField(source="content.central_event", help_text="Its name.")
    causes = _Causes(source="content.causes")
    barriers = _Barriers(source="content.barriers", required=False, help_text="Each once; lines name them.")
    consequences = _Consequences(source="content.consequences", required=False)
    escalations = _Escalations(source="content.escalations", required=False)


_NEW = {"central_event": "Central event", "causes": [{"name": "Cause 1", "kind": "fixed", "probability": 1}]}

KIND = Kind(
    collection="bowties",
    content_serializer=BowtieContentSerializer,
    new_content=read(_NEW).as_data(),
    purpose=_("Show the barriers between causes, one central event and its consequences, and what each is worth."),
    diagram=BowtieDiagram,
    editor_template="faulttree/bowtie/editor.html",
    editor_setup=editor_setup,
    labels={
        "central_event": _("Central event"),
        "causes": _("Cause"),
        "barriers": _("Barriers"),
        "barrier": _("Barrier"),
        "consequences": _("Consequence"),
        "escalations": _("Escalation factor"),
        "damage": _("Damage"),
        "factor": _("Factor"),
    },
    results_template="faulttree/bowtie/results.html",
    further=result_tables,
    pdf_blocks=pdf_blocks,
)
