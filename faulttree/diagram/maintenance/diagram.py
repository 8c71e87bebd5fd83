from faulttree.diagram.tree.diagram import TreeDiagram

NetworkDiagram = TreeDiagram
