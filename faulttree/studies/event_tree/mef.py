"""Event trees from and to Open-PSA MEF."""

from collections.abc import Sequence
from itertools import starmap

from faulttree.engine.problems import ModelError
from faulttree.formats.mef.decoding import decode, is_xml
from faulttree.formats.mef.event_trees import LAYER
from faulttree.formats.mef.nodes import parse
from faulttree.studies.event_tree.mef_reading import read_mef
from faulttree.studies.event_tree.mef_writing import write_mef

__all__ = ["has_event_tree", "read_mef", "write_mef"]


def has_event_tree(files: Sequence[tuple[bytes, str]]) -> bool:
    """From (content, name) pairs. A file that cannot be read has none."""
    try:
        xml = [(content, name) for content, name in files if is_xml(content)]
        # Spares a fault tree from being parsed both here and by its own reader.
        if not any(tag in text for text in starmap(decode, xml) for tag in LAYER):
            return False
        roots = starmap(parse, xml)
        return any(child.tag in LAYER for root in roots for child in root.children)
    except ModelError:
        return False
