// The form of the selected node, with only the fields of its kind.
import { choiceField, fill, messageList, note, textField } from "../fields.js";
import { showAtFields } from "../findings.js";
import { figureFields, withKind } from "../leaf_form.js";
import { byId, element, labelOf, say, setup } from "../page.js";
import { store } from "../store.js";
import { changeNode, rename } from "./edits.js";
import { isGate } from "./shape.js";
import { tree } from "./tree.js";
import { vocabulary } from "./vocabulary.js";

const MOST_USERS_SHOWN = 12;

const form = byId("node-form");

const about = (key, more) => ({ key, path: `node.${key}`, ...more });
const change = (how, typingIn) => store.edit(changeNode(store.content, tree.node.name, how), { typingIn });
const typed = (key) => (value, control) => change((node) => ({ ...node, [key]: value }), control);
const place = { path: "node", change };

export const nameField = () => form.querySelector("[name='node.name']");

function setName(text, control, original) {
  const name = text.trim();
  const taken = name !== tree.node.name && tree.shape.nodes.has(name);
  // Two nodes of one name could not be told apart again, so such a name never enters the tree.
  control.setCustomValidity(taken ? say("nameTaken", { name }) : name ? "" : say("nameBlank"));
  const valid = control.validity.valid ? name : original;
  const selection = { ...store.selection, name: valid };
  store.edit(rename(store.content, tree.node.name, valid), { selection, typingIn: control });
  showAtFields();
}

const setKind = (kind) => change((node) => ({ ...withKind(node, kind), inputs: isGate({ kind }) ? node.inputs : undefined }));

function kindOptions(node) {
  const offered = (kind) => (!node.inputs?.length || isGate({ kind })) && vocabulary.offers(node, kind);
  const option = (kind) => [kind, setup.kinds[kind], say(isGate({ kind }) ? "gates" : "events")];
  return [...new Set([...setup.gateKinds, ...Object.keys(setup.kinds)])].filter(offered).map(option);
}

function usersNote(node) {
  const users = tree.shape.users.get(node.name);
  const button = (gate) => element("button", { class: "small", click: () => tree.select(gate) }, gate);
  const buttons = users.slice(0, MOST_USERS_SHOWN).flatMap((gate) => [" ", button(gate)]);
  return users.length > 1 && note(say("usedBy"), buttons, users.length > MOST_USERS_SHOWN && " …");
}

function draw() {
  const { node } = tree;
  const attributes = node.attributes?.map(({ name, value = "" }) => `${name} = ${value}`).join("; ");
  fill(form, [
    textField(about("name", { wide: true }), node.name, (text, control) => setName(text, control, node.name)),
    choiceField(about("kind", { wide: true }), kindOptions(node), node.kind, setKind),
    vocabulary.ownFields(node, place) ?? figureFields(node, place),
    textField(about("description", { lines: 2, wide: true }), node.description, typed("description")),
    attributes && note(`${labelOf("attributes")}: ${attributes}`),
    usersNote(node),
    messageList("node"),
  ]);
}

export function startNodeForm() {
  store.on("select edit", ({ typed }) => typed || draw());
  draw();
}
