// The editor of a model whose content is a flat list of nodes, shown as an outline.
import { startEditor } from "../shell.js";
import { store } from "../store.js";
import { startActions } from "./actions.js";
import { startNodeForm } from "./node_form.js";
import { startOutline } from "./outline.js";
import { idOf } from "./shape.js";
import { tree } from "./tree.js";
import { vocabulary } from "./vocabulary.js";

// A node's index holds only for the content that was sent, so it is turned into the node's id at once.
function locate(path, content) {
  const [part, index, ...rest] = path.split(".");
  const node = part === "nodes" && content.nodes[index];
  return node ? { path: ["node", ...rest].join("."), nodeId: idOf(node) } : { path, nodeId: null };
}

function reveal({ nodeId }) {
  const node = store.content.nodes.find((one) => idOf(one) === nodeId);
  if (node) tree.select(node.name);
}

function start() {
  startOutline();
  startNodeForm();
  startActions();
}

export function startOutlineEditor(ownVocabulary, ownHooks = {}) {
  Object.assign(vocabulary, ownVocabulary);
  startEditor({
    existing: tree.existing,
    picked: (name) => tree.shape.nodes.has(name) && tree.select(name),
    isInView: ({ nodeId }) => nodeId === null || nodeId === idOf(tree.node),
    locate,
    reveal,
    start,
    ...ownHooks,
  });
}
