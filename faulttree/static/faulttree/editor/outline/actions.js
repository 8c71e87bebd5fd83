// The buttons and keys that change the tree's structure.
import * as edits from "./edits.js";
import { taskFacts } from "../leaf_form.js";
import { nameField } from "./node_form.js";
import { summaryOf } from "./outline_row.js";
import { byId, say, setup, tell } from "../page.js";
import { pick } from "../picker.js";
import { takesInputs } from "./shape.js";
import { store } from "../store.js";
import { tree } from "./tree.js";
import { vocabulary } from "./vocabulary.js";

const MOST_NAMED = 8;

// With an event selected, new things go beside it.
const target = () => (takesInputs(tree.node) ? tree.node.name : store.selection.parent);
const hasTarget = () => target() !== null;
const inUse = (records) => records.filter((record) => !record.archived);

function editName() {
  nameField().focus();
  nameField().select();
}

// The content, and the gate in it that takes a new input for this one.
function roomUnder(gate, input) {
  const holder = vocabulary.holderUnder(tree.shape.nodes.get(gate));
  if (!holder || tree.shape.nodes.get(input)?.kind === holder.kind) return [store.content, gate];
  const name = tree.shape.freeName(holder.name === input ? `${input}_${holder.name}` : holder.name);
  return [edits.add(store.content, gate, { ...holder, name }), name];
}

function add(wanted, fields) {
  const [gate, name] = [target(), tree.shape.freeName(wanted)];
  const [content, parent] = roomUnder(gate, name);
  store.edit(edits.add(content, parent, { name, ...fields }), { selection: { name, parent } });
  tell("added", { name, gate });
  editName();
}

function pickNode(title, offered, then) {
  const facts = (node) => [summaryOf(node) || setup.kinds[node.kind], node.description].filter(Boolean).join(" · ");
  const options = store.content.nodes.filter(offered).map((node) => ({ label: node.name, facts: facts(node) }));
  pick(title, options, ({ label }) => then(label));
}

function insertTask() {
  const options = inUse(setup.tasks).map((task) => ({ ...task, facts: taskFacts(task) }));
  pick(say("pickTask", { name: target() }), options, (task) => add(task.name, { kind: "task", task: task.id }));
}

function insertComponent() {
  const options = inUse(setup.components).map((component) => ({ ...component, facts: component.detail }));
  pick(say("pickComponent", { name: target() }), options, ({ name, id }) => add(name, { kind: "component", component: id }));
}

function reuse() {
  const gate = target();
  const barred = new Set([...tree.shape.above(gate), ...tree.shape.inputs(gate)]);
  pickNode(say("pickReused", { name: gate }), (node) => !barred.has(node.name), (name) => {
    const [content, parent] = roomUnder(gate, name);
    store.edit(edits.link(content, parent, name), { selection: { name, parent } });
    tell("added", { name, gate });
  });
}

function move() {
  const { name } = store.selection;
  const barred = new Set([...tree.shape.below(name), ...tree.shape.users.get(name)]);
  pickNode(say("pickGate", { name }), (node) => takesInputs(node) && !barred.has(node.name), (gate) => {
    const [content, parent] = roomUnder(gate, name);
    store.edit(edits.move(content, store.selection, parent), { selection: { name, parent } });
    tell("moved", { name, gate });
  });
}

function wrap() {
  const name = tree.shape.freeName(vocabulary.gateName);
  store.edit(edits.wrap(store.content, store.selection, name), { selection: { ...store.selection, name } });
  editName();
}

function remove() {
  const { name, parent } = store.selection;
  const { content, gone } = edits.remove(store.content, store.selection);
  store.edit(content, { selection: { name: parent } });
  const names = gone.slice(0, MOST_NAMED).map((one) => `“${one}”`).join(", ");
  if (gone.length) tell("removed", { names: gone.length > MOST_NAMED ? `${names}, … (${gone.length})` : names });
  else tell("unlinked", { name, gate: parent });
  byId("outline").focus();
}

function shifting(step) {
  const possible = () => {
    const { name, parent } = store.selection;
    const inputs = parent === null ? [] : tree.shape.inputs(parent);
    return inputs.length > 1 && inputs[inputs.indexOf(name) + step] !== undefined;
  };
  return [() => store.edit(edits.shift(store.content, store.selection, step)), possible];
}

const isTop = () => store.selection.name === tree.shape.roots[0];
const isLooseMember = () => store.selection.parent === null && tree.node.kind === "member";

// Each is [do it, whether it applies now].
const ACTIONS = {
  addGate: [() => add(vocabulary.gateName, { kind: vocabulary.newGate, inputs: [] }), hasTarget],
  addEvent: [() => add(vocabulary.leafName, { kind: vocabulary.newLeaf }), hasTarget],
  insertTask: [insertTask, hasTarget],
  insertComponent: [insertComponent, hasTarget],
  reuse: [reuse, hasTarget],
  wrap: [wrap, () => true],
  move: [move, () => store.selection.parent !== null || tree.shape.roots.length > 1],
  up: shifting(-1),
  down: shifting(1),
  remove: [remove, () => (store.selection.parent !== null || !isTop()) && !isLooseMember()],
  editName: [editName, () => true],
};

function perform(action) {
  const [run, applies] = ACTIONS[action];
  if (applies()) run();
}

export function startActions() {
  const buttons = byId("editor").querySelectorAll(".editor-tools [data-action]");
  const refresh = () => {
    // Not `disabled`, which would drop the focus from a button that was just used.
    for (const button of buttons) button.setAttribute("aria-disabled", !ACTIONS[button.dataset.action][1]());
    byId("add-under").textContent = hasTarget() ? say("addUnder", { name: target() }) : say("addNowhere");
  };
  for (const button of buttons) button.addEventListener("click", () => perform(button.dataset.action));
  byId("outline").addEventListener("keydown", (event) => {
    const keys = event.altKey ? { ArrowUp: "up", ArrowDown: "down" } : { Delete: "remove", Enter: "editName", F2: "editName" };
    if (!keys[event.key]) return;
    event.preventDefault();
    perform(keys[event.key]);
  });
  store.on("edit select", refresh);
  refresh();
}
