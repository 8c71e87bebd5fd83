"""A mission's fault tree, in which a node may be a software task."""
