// Each edit gives new content and leaves the old as it was, which is all that undo needs.
import { vocabulary } from "./vocabulary.js";
import { inputsOf, isGate, shapeOf } from "./shape.js";

const swapped = (names, old, name) => names.map((one) => (one === old ? name : one));

export function changeNode(content, name, change) {
  return { ...content, nodes: content.nodes.map((node) => (node.name === name ? change(node) : node)) };
}

const changeInputs = (content, gate, change) =>
  changeNode(content, gate, (node) => ({ ...node, inputs: change(node.inputs ?? []) }));

const unlink = (content, gate, name) => changeInputs(content, gate, (names) => names.filter((one) => one !== name));

// An undeveloped event becomes an OR.
export const link = (content, gate, name) =>
  changeNode(content, gate, (node) => ({
    ...node,
    kind: isGate(node) ? node.kind : vocabulary.newGate,
    inputs: [...(node.inputs ?? []), name],
  }));

export const add = (content, gate, node) => link({ ...content, nodes: [...content.nodes, node] }, gate, node.name);

export const move = (content, { name, parent }, gate) => link(unlink(content, parent, name), gate, name);

export const shift = (content, { name, parent }, step) =>
  changeNode(content, parent, (node) => {
    const inputs = inputsOf(node);
    const from = inputs.indexOf(name);
    const other = inputs[from + step];
    return { ...node, inputs: node.inputs.map((one) => (one === name ? other : one === other ? name : one)) };
  });

export function wrap(content, { name, parent }, gate) {
  const top = content.top === name ? gate : content.top;
  const linked = changeInputs(content, parent, (names) => swapped(names, name, gate));
  return { ...linked, top, nodes: [...linked.nodes, { name: gate, kind: vocabulary.newGate, inputs: [name] }] };
}

export function rename(content, old, name) {
  const named = changeNode(content, old, (node) => ({ ...node, name }));
  const follow = (part, key) => (part[key]?.includes(old) ? { ...part, [key]: swapped(part[key], old, name) } : part);
  return {
    ...content,
    top: content.top === old ? name : content.top,
    nodes: named.nodes.map((node) => follow(node, "inputs")),
    ccf_groups: content.ccf_groups?.map((group) => follow(group, "members")),
  };
}

// What nothing uses any more goes too. A common-cause group still uses its members.
export function remove(content, { name, parent }) {
  const unlinked = unlink(content, parent, name);
  const shape = shapeOf(unlinked);
  const members = new Set(content.ccf_groups?.flatMap((group) => group.members));
  const gone = new Set();
  const waiting = [name];
  for (const one of waiting) {
    if (gone.has(one) || members.has(one) || !shape.users.get(one).every((user) => gone.has(user))) continue;
    gone.add(one);
    for (const input of shape.inputs(one)) waiting.push(input);
  }
  const nodes = unlinked.nodes.filter((node) => !gone.has(node.name));
  return { content: { ...unlinked, nodes, top: gone.has(content.top) ? "" : content.top }, gone: [...gone] };
}
