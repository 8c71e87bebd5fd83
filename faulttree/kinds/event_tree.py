from django.utils.translation import gettext_lazy as _

from faulttree.api.event_trees import EventTreeContentSerializer
from faulttree.diagram.event_tree.diagram import EventTreeDiagram
from faulttree.editor_setups.event_tree import event_tree_setup
from faulttree.kinds import Kind
from faulttree.reports import event_tree as report
from faulttree.studies.event_tree.reading import read

KIND = Kind(
    collection="event-trees",
    content_serializer=EventTreeContentSerializer,
    new_content=read({"sequences": [{"name": "S1"}]}).as_data(),
    purpose=_("Follow an initiating event through what works or fails, to its outcomes and their risk."),
    diagram=EventTreeDiagram,
    editor_template="faulttree/event_tree/editor.html",
    editor_setup=event_tree_setup,
    labels={
        "initiator": _("Initiator"),
        "initiator_node": _("Imported gate or event that must occur as well"),
        "frequency": _("Per year"),
        "damage_unit": _("Unit of damage"),
        "questions": _("Question"),
        "sequences": _("Sequence"),
        "outcomes": _("Outcome"),
        "model": _("Model"),
        "node": _("Imported gate or event"),
        "states": _("States"),
        "cases": _("Exceptions"),
        "success_label": _("Word for “Works”"),
        "failure_label": _("Word for “Fails”"),
        "path": _("Path"),
        "outcome": _("Outcome"),
        "damage": _("Damage"),
        "unwanted": _("Unwanted"),
    },
    results_template="faulttree/event_tree/results.html",
    further=report.EventTreeReport,
    pdf_blocks=report.pdf_blocks,
)
