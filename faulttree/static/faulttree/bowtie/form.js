// The fields of the selected part, and what can be done with it.
import { button, tools } from "../editor/controls.js";
import { fieldAt, fill, messageList, note, textAt, textField } from "../editor/fields.js";
import { showAtFields } from "../editor/findings.js";
import { leafAt } from "../editor/leaf_form.js";
import { byId, element, labelOf, say, tell } from "../editor/page.js";
import { pick } from "../editor/picker.js";
import { store } from "../editor/store.js";
import { added, barriersOf, find, freeName, isTaken, linesWith, listOf, removed, renamed, shifted, withBarriers } from "./edits.js";

// No figure is filled in: a default could end up in a safety case unseen.
export function add(key, fields, line) {
  const name = freeName(store.content, say(key));
  const content = added(store.content, key, { name, ...fields });
  store.edit(line ? withBarriers(content, line, (names) => [...names, name]) : content, { selection: { name, line } });
  const field = byId("selected").querySelector("input");
  field.focus();
  field.select();
}

function nameField(key, path) {
  return textField({ key, path, wide: true }, store.selection.name, (typed, control) => {
    const [from, to] = [store.selection.name, typed.trim()];
    const taken = to !== from && isTaken(store.content, to);
    control.setCustomValidity(taken ? say("nameTaken", { name: to }) : to ? "" : say("nameBlank"));
    if (to && !taken) store.edit(renamed(store.content, from, to), { typingIn: control, selection: { ...store.selection, name: to } });
    showAtFields();
  });
}

function reuseBarrier() {
  const line = store.selection.name;
  const present = barriersOf(find(store.content, line).part);
  const options = listOf(store.content, "barriers").filter(({ name }) => !present.includes(name)).map(({ name }) => ({ label: name }));
  pick(say("reuseBarrier"), options, ({ label }) => store.edit(withBarriers(store.content, line, (names) => [...names, label])));
}

function move(step) {
  const { content, selection: { name, line } } = store;
  if (line) return store.edit(withBarriers(content, line, (names) => shifted(names, names.indexOf(name), step)));
  const { key, index } = find(content, name);
  store.edit({ ...content, [key]: shifted(content[key], index, step) });
}

function remove() {
  const { name, line } = store.selection;
  store.edit(removed(store.content, name, line), { selection: { name: line } });
  tell("removed", { name });
  byId("bowtie-outline").querySelector("[aria-current]")?.focus();
}

function partTools(key, shared) {
  const own = key === "barriers"
    ? button("addEscalation", () => add("escalations", { barrier: store.selection.name, factor: "" }))
    : [button("addBarrier", () => add("barriers", { kind: "fixed" }, store.selection.name)), button("reuseBarrier", reuseBarrier)];
  const moves = key !== "escalations" && [button("earlier", () => move(-1)), button("later", () => move(1))];
  return tools(own, moves, button(shared ? "takeOff" : "remove", remove));
}

function partFields({ key, index, part }) {
  const path = [key, index];
  const lines = linesWith(store.content, part.name).map((line) => line.name);
  const figures = {
    causes: () => leafAt(path, { label: say("occurs") }),
    barriers: () => leafAt(path, { label: say("fails") }),
    consequences: () => fieldAt([...path, "damage"], { wide: true }),
    escalations: () => fieldAt([...path, "factor"], { wide: true }),
  };
  return [
    note(element("strong", {}, say(key))),
    nameField("name", `${path.join(".")}.name`),
    figures[key](),
    textAt([...path, "description"], { wide: true, lines: 2 }),
    lines.length > 1 && note(say("standsOn", { names: lines.join(", ") })),
    messageList(path.join(".")),
    partTools(key, lines.length > 1),
  ];
}

export function drawForm() {
  const { name, line } = store.selection;
  const found = find(store.content, name);
  // A merge can leave a line that names a barrier which is gone.
  const missing = line && tools(button("takeOff", remove));
  byId("selected").setAttribute("aria-label", found ? say(found.key) : labelOf("central_event"));
  fill(byId("selected"), found ? partFields(found) : [missing || nameField("central_event", "central_event")]);
}
