// The events of an imported file. Their figures can be changed here; the gates' logic is only shown.
import { box, choiceField, fill, note } from "../editor/fields.js";
import { leafAt } from "../editor/leaf_form.js";
import { byId, labelOf, say, setup } from "../editor/page.js";
import { store } from "../editor/store.js";

let shown = 0;

export function drawNode(index = shown) {
  const { nodes } = store.content;
  byId("own-nodes").hidden = !nodes.length;
  if (!nodes.length) return;
  shown = Math.min(index, nodes.length - 1);
  const node = nodes[shown];
  const editable = setup.leafKinds.includes(node.kind) || node.kind === "expression";
  const fields = editable
    ? leafAt(["nodes", shown], { kinds: [...new Set([...setup.leafKinds, node.kind])] })
    : note(setup.kinds[node.kind], node.k && ` (k = ${node.k})`, node.inputs && `. ${labelOf("inputs")}: ${node.inputs.join(", ")}`);
  const options = nodes.map(({ name }, at) => [at, name]);
  fill(byId("node-form"), [
    choiceField({ key: "shown", label: say("gateOrEvent") }, options, shown, (at) => drawNode(at)),
    box(node.name, `nodes.${shown}`, node.description && note(node.description), fields),
  ]);
}
