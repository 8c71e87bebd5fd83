// What belongs to the tree as a whole. It is drawn only while open: an import can bring thousands of parameters.
import { withValue } from "./edits.js";
import { choiceField, figureField, fill, messageList, textField } from "./fields.js";
import { showAtFields } from "./findings.js";
import { byId, element, labelOf, say, tasks } from "./page.js";
import { store } from "./store.js";

const panel = byId("settings");
const form = byId("settings-form");

const setter = (path) => (value, typingIn) => store.edit(withValue(store.content, path, value), { typingIn });
const heading = (key) => element("h3", { class: "wide" }, say(key));
const box = (title, path, ...children) =>
  element("fieldset", { class: "wide editor-fields" }, element("legend", {}, title), ...children, messageList(path));

function fieldAt(path, more = {}, make = figureField) {
  const value = path.reduce((data, key) => data[key], store.content);
  return make({ key: path.at(-1), path: path.join("."), ...more }, value, setter(path));
}

function topField() {
  const { top } = store.content;
  const { topGates } = store.shape;
  if (topGates.length < 2 && (!top || top === topGates[0])) return null;
  const options = [["", say("choose")], ...[...new Set([top, ...topGates])].filter(Boolean).map((name) => [name, name])];
  return choiceField({ key: "top" }, options, top, setter(["top"]));
}

function taskBoxes(group, index) {
  const path = ["diverse", index, "tasks"];
  const offered = new Set([...store.content.nodes.map((node) => node.task), ...group.tasks]);
  const boxes = [...tasks.values()].filter((task) => offered.has(task.id)).map((task) => {
    const toggle = ({ target }) => {
      const others = store.content.diverse[index].tasks.filter((id) => id !== task.id);
      setter(path)(target.checked ? [...others, task.id] : others, target);
    };
    const checked = group.tasks.includes(task.id) ? "" : undefined;
    return element("label", {}, element("input", { type: "checkbox", checked, change: toggle }), task.label);
  });
  const choices = element("fieldset", {}, element("legend", {}, labelOf("tasks")), boxes.length ? boxes : say("noTasksYet"));
  return element("div", { class: "field" }, choices, messageList(path.join(".")));
}

function diverseGroup(group, index) {
  const remove = () => {
    setter(["diverse"])(store.content.diverse.toSpliced(index, 1));
    byId("add-group").focus();
  };
  return box(
    `${say("diverse")} ${index + 1}`,
    `diverse.${index}`,
    fieldAt(["diverse", index, "name"], {}, textField),
    taskBoxes(group, index),
    fieldAt(["diverse", index, "beta"]),
    fieldAt(["diverse", index, "unexpected_input_beta"]),
    element("p", { class: "wide" }, element("button", { class: "small", click: remove }, say("removeGroup"))),
  );
}

function addGroup() {
  const { diverse } = store.content;
  setter(["diverse"])([...diverse, { name: "", tasks: [], beta: "", unexpected_input_beta: 1 }]);
  form.querySelector(`[name="diverse.${diverse.length}.name"]`).focus();
}

function parameterField({ name, unit, description }, index) {
  const label = [name, unit && `(${unit})`, description && `· ${description}`].filter(Boolean).join(" ");
  return fieldAt(["parameters", index, "expression"], { label, path: `parameters.${index}` });
}

function commonCauseGroup(group, index) {
  const factor = (_value, at) => fieldAt(["ccf_groups", index, "factors", at], { label: say("factor", { number: at + 1 }) });
  return box(
    `${group.name} (${group.model})`,
    `ccf_groups.${index}`,
    element("p", { class: "wide" }, `${labelOf("members")}: ${group.members.join(", ")}`),
    fieldAt(["ccf_groups", index, "probability"]),
    (group.factors ?? []).map(factor),
  );
}

function draw() {
  if (!panel.open) return form.replaceChildren();
  const { diverse, parameters, ccf_groups: groups } = store.content;
  fill(form, [
    fieldAt(["mission_time"]),
    fieldAt(["error_factor"]),
    topField(),
    heading("diverse"),
    element("p", { class: "wide hint" }, say("diverseHint")),
    ...diverse.map(diverseGroup),
    element("p", { class: "wide" }, element("button", { id: "add-group", click: addGroup }, say("addGroup"))),
    parameters.length > 0 && heading("parameters"),
    ...parameters.map(parameterField),
    groups.length > 0 && heading("ccfGroups"),
    ...groups.map(commonCauseGroup),
  ]);
  showAtFields();
}

export function openSettings() {
  panel.open = true;
  draw();
}

export function startSettingsForm() {
  panel.addEventListener("toggle", () => panel.open === form.hasChildNodes() || draw());
  // Typing elsewhere counts: it may rename a top gate or a member.
  store.on("edit", ({ typed }) => (typed && form.contains(document.activeElement)) || draw());
}
