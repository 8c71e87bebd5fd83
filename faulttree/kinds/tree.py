from django.utils.translation import gettext_lazy as _

from faulttree.api.content import TreeContentSerializer
from faulttree.diagram.tree.diagram import TreeDiagram
from faulttree.editor_setups.tree import tree_setup
from faulttree.kinds import Kind
from faulttree.studies.tree.edits import NEW_TREE

KIND = Kind(
    collection="trees",
    content_serializer=TreeContentSerializer,
    new_content=NEW_TREE.as_data(),
    purpose=_("Reason from the failure of the mission down to its causes."),
    diagram=TreeDiagram,
    editor_template="faulttree/editor/tree.html",
    editor_setup=tree_setup,
)
