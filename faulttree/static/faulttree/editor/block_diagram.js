// The editor of a block diagram: the outline, with groups for gates and blocks for events.
import { note } from "./fields.js";
import { figureFields } from "./leaf_form.js";
import { inputsOf } from "./outline/shape.js";
import { startOutlineEditor } from "./outline/start.js";
import { tree } from "./outline/tree.js";
import { element, say, setup } from "./page.js";
import { store } from "./store.js";

const NEW_LINK = { name: "link", kind: "link", start: "in", end: "out", direction: "both_ways" };

function gateSymbol(node) {
  if (node.kind === "m_of_n") return `${node.m || "m"}/${inputsOf(node).length}`;
  if (node.kind === "link") return `${node.start ?? ""} ${node.direction === "one_way" ? "→" : "↔"} ${node.end ?? ""}`;
  const word = setup.kinds[node.kind].split(":")[0];
  return node.kind === "standby" ? `${word} ${node.units || "n"}×` : word;
}

function offers(node, kind) {
  const inNetwork = tree.shape.nodes.get(store.selection.parent)?.kind === "network";
  return kind === node.kind || (kind === "link") === inNetwork;
}

function ownFields(node, place) {
  const help = setup.groupHelp[node.kind];
  return [help && note(element("span", { class: "hint" }, help)), figureFields(node, place)];
}

startOutlineEditor({
  newGate: "series",
  newLeaf: "revealed",
  gateName: say("groupName"),
  leafName: say("blockName"),
  holderUnder: (group) => (group.kind === "network" ? NEW_LINK : null),
  roleOf: (group, position) => setup.roles[group.kind]?.[position],
  gateSymbol,
  offers,
  ownFields,
});
