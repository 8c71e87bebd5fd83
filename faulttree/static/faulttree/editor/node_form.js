// The form of the selected node, with only the fields of its kind.
import { changeNode, rename } from "./edits.js";
import { choiceField, figureField, fill, messageList, textField } from "./fields.js";
import { showAtFields } from "./findings.js";
import { byId, components, element, labelOf, say, setup, tasks } from "./page.js";
import { idOf, isGate, withIdOf } from "./shape.js";
import { store } from "./store.js";

const IMPORTED_KINDS = ["expression", "member"];
const OWN_KEYS = { atleast: ["k"], task: ["task", "host"], component: ["component"], expression: ["expression"] };
const MOST_USERS_SHOWN = 12;

const form = byId("node-form");
// What the node has held since it was selected, so that trying another kind loses no figure.
let held = { id: null };

const about = (key, more) => ({ key, path: `node.${key}`, ...more });
const keysOf = (kind) => setup.figures[kind] ?? OWN_KEYS[kind] ?? [];
const change = (how, typingIn) => store.edit(changeNode(store.content, store.node.name, how), { typingIn });
const typed = (key) => (value, control) => change((node) => ({ ...node, [key]: value }), control);
const chosen = (key) => (value) => change((node) => ({ ...node, [key]: value }));

export const nameField = () => form.querySelector("[name='node.name']");

function setName(text, control, original) {
  const name = text.trim();
  const taken = name !== store.node.name && store.shape.nodes.has(name);
  // Two nodes of one name could not be told apart again, so such a name never enters the tree.
  control.setCustomValidity(taken ? say("nameTaken", { name }) : name ? "" : say("nameBlank"));
  const valid = control.validity.valid ? name : original;
  const selection = { ...store.selection, name: valid };
  store.edit(rename(store.content, store.node.name, valid), { selection, typingIn: control });
  showAtFields();
}

function setKind(kind) {
  change((node) => {
    // The state of a house event is no probability.
    if (node.kind !== "house") Object.assign(held.values, node);
    const { name, description, attributes } = node;
    const own = Object.fromEntries(keysOf(kind).map((key) => [key, held.values[key]]));
    return withIdOf(node, { name, kind, description, attributes, ...own, inputs: isGate({ kind }) ? node.inputs : undefined });
  });
}

function kindOptions(node) {
  const offered = (kind) => {
    if (node.kind === "member") return kind === "member";
    if (node.inputs?.length) return isGate({ kind });
    return !IMPORTED_KINDS.includes(kind) || kind === held.kind;
  };
  const option = (kind) => [kind, setup.kinds[kind], say(isGate({ kind }) ? "gates" : "events")];
  return Object.keys(setup.kinds).filter(offered).map(option);
}

function recordField(key, records, node, blank = "choose") {
  const offered = [...records.values()].filter((record) => !record.archived || record.id === node[key]);
  const options = [[undefined, say(blank)], ...offered.map((record) => [record.id, record.label])];
  return choiceField(about(key, { wide: true }), options, node[key], chosen(key));
}

const note = (...children) => element("p", { class: "wide" }, ...children);
const linkTo = (record, key) => element("a", { href: record.url, target: "_blank" }, say(key));

export const taskFacts = (task) => [
  say("claim", task),
  ...task.flags.flatMap((flag) => [" ", element("span", { class: "tag caution" }, flag)]),
];

function ownFields(node) {
  const [task, component] = [tasks.get(node.task), components.get(node.component)];
  switch (node.kind) {
    case "task":
      return [
        recordField("task", tasks, node),
        task && note(taskFacts(task), " ", linkTo(task, "openTask")),
        recordField("host", components, node, "ownHosts"),
      ];
    case "component":
      return [recordField("component", components, node), component && note(component.detail, ". ", linkTo(component, "openComponent"))];
    case "house": {
      const states = [[undefined, say("choose")], [1, say("true")], [0, say("false")]];
      return [choiceField(about("probability", { label: labelOf("state") }), states, node.probability, chosen("probability"))];
    }
    default:
      return keysOf(node.kind).map((key) => figureField(about(key), node[key], typed(key)));
  }
}

function usersNote(node) {
  const users = store.shape.users.get(node.name);
  const button = (gate) => element("button", { class: "small", click: () => store.select(gate) }, gate);
  const buttons = users.slice(0, MOST_USERS_SHOWN).flatMap((gate) => [" ", button(gate)]);
  return users.length > 1 && note(say("usedBy"), buttons, users.length > MOST_USERS_SHOWN && " …");
}

function draw() {
  const { node } = store;
  if (held.id !== idOf(node)) held = { id: idOf(node), kind: node.kind, values: {} };
  const attributes = node.attributes?.map(({ name, value = "" }) => `${name} = ${value}`).join("; ");
  fill(form, [
    textField(about("name", { wide: true }), node.name, (text, control) => setName(text, control, node.name)),
    choiceField(about("kind", { wide: true }), kindOptions(node), node.kind, setKind),
    ...ownFields(node),
    textField(about("description", { lines: 2, wide: true }), node.description, typed("description")),
    attributes && note(`${labelOf("attributes")}: ${attributes}`),
    usersNote(node),
    messageList("node"),
  ]);
  showAtFields();
}

export function startNodeForm() {
  store.on("select edit", ({ typed }) => typed || draw());
  draw();
}
