// What belongs to the model as a whole. It is drawn only while open: an import can bring thousands of parameters.
import { box, choiceAt, fieldAt, fill, messageList, setAt, textAt } from "./fields.js";
import { hooks } from "./hooks.js";
import { byId, element, labelOf, say, setup, tasks } from "./page.js";
import { store } from "./store.js";

const panel = byId("settings");
const form = byId("settings-form");

export const heading = (key) => element("h3", { class: "wide" }, say(key));

function taskBoxes(group, index) {
  const path = ["diverse", index, "tasks"];
  const offered = new Set([...hooks.taskIds(store.content), ...group.tasks]);
  const boxes = [...tasks.values()].filter((task) => offered.has(task.id)).map((task) => {
    const toggle = ({ target }) => {
      const others = store.content.diverse[index].tasks.filter((id) => id !== task.id);
      setAt(path)(target.checked ? [...others, task.id] : others, target);
    };
    const checked = group.tasks.includes(task.id) ? "" : undefined;
    return element("label", {}, element("input", { type: "checkbox", checked, change: toggle }), task.label);
  });
  const choices = element("fieldset", {}, element("legend", {}, labelOf("tasks")), boxes.length ? boxes : say("noTasksYet"));
  return element("div", { class: "field" }, choices, messageList(path.join(".")));
}

function diverseGroup(group, index) {
  const remove = () => {
    setAt(["diverse"])(store.content.diverse.toSpliced(index, 1));
    byId("add-group").focus();
  };
  return box(
    `${say("diverse")} ${index + 1}`,
    `diverse.${index}`,
    textAt(["diverse", index, "name"]),
    taskBoxes(group, index),
    fieldAt(["diverse", index, "beta"]),
    fieldAt(["diverse", index, "unexpected_input_beta"]),
    element("p", { class: "wide" }, element("button", { class: "small", click: remove }, say("removeGroup"))),
  );
}

function addGroup() {
  const { diverse } = store.content;
  setAt(["diverse"])([...diverse, { name: "", tasks: [], beta: "", unexpected_input_beta: 1 }]);
  form.querySelector(`[name="diverse.${diverse.length}.name"]`).focus();
}

function draw() {
  if (!panel.open) return form.replaceChildren();
  const { diverse } = store.content;
  fill(form, [
    hooks.countsHours && fieldAt(["mission_time"]),
    fieldAt(["error_factor"]),
    hooks.countsHours && choiceAt(["formulas"], setup.choices.formulas),
    hooks.settings(),
    heading("diverse"),
    element("p", { class: "wide hint" }, say("diverseHint")),
    ...diverse.map(diverseGroup),
    element("p", { class: "wide" }, element("button", { id: "add-group", click: addGroup }, say("addGroup"))),
    hooks.laterSettings(),
  ]);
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
