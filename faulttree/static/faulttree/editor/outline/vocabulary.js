// What a kind of model that is edited as an outline says of its nodes. `startOutlineEditor` fills it in.
export const vocabulary = {
  newGate: "",
  newLeaf: "fixed",
  // The node that each input of this gate must have round it, if any.
  holderUnder: (_gate) => null,
  gateName: "",
  leafName: "",
  // The short text on a gate's row.
  gateSymbol: (_node) => "",
  // The kinds that a node can be changed to.
  offers: (_node, _kind) => true,
  // Fields in place of those of `setup.figures`, or nothing.
  ownFields: (_node, _place) => null,
  // What the node at this position is to its gate.
  roleOf: (_gate, _position) => "",
};
