// A component's strategies, one a row, with the current one chosen.
import { button, nameAt, tools } from "../editor/controls.js";
import { box, fieldAt, messageList, setAt } from "../editor/fields.js";
import { focusField } from "../editor/findings.js";
import { freeName } from "../editor/names.js";
import { element, labelOf, say } from "../editor/page.js";
import { valueAt } from "../editor/paths.js";
import { store } from "../editor/store.js";
import { listOf, strategyRenamed } from "./edits.js";
import { compactRow, focusButton, removeButton } from "./rows.js";

const FIGURES = ["mtbf", "tasks_per_year", "cost_per_task"];

function add(path) {
  const component = valueAt(store.content, path);
  const others = listOf(component, "strategies");
  const name = freeName(others, (number) => `${labelOf("strategies")} ${number}`);
  setAt(path)({ ...component, strategies: [...others, { name }], current_strategy: others.length ? component.current_strategy : name });
  focusField([...path, "strategies", others.length, "name"].join("."));
  document.activeElement.select();
}

// Another strategy never becomes the current one by itself: it might flatter today's figure.
function remove(path, index, control) {
  const component = valueAt(store.content, path);
  const strategies = component.strategies.toSpliced(index, 1);
  if (strategies.length && component.strategies[index].name === component.current_strategy) {
    return control.parentElement.lastElementChild.replaceChildren(element("li", { class: "obstacles", role: "alert" }, say("stillCurrent")));
  }
  setAt(path)({ ...component, strategies, current_strategy: strategies.length ? component.current_strategy : "" });
  focusButton("addStrategy");
}

function row(path, index) {
  const at = [...path, "strategies", index];
  const current = [...path, "current_strategy"];
  const nameNow = () => valueAt(store.content, at).name;
  const checked = valueAt(store.content, current) === nameNow() ? "" : undefined;
  const radio = element("input", { type: "radio", name: current.join("."), checked, change: () => setAt(current)(nameNow(), radio) });
  const label = `${labelOf("strategies")} ${index + 1}`;
  return compactRow(
    at,
    label,
    element("label", { class: "current" }, radio, element("span", {}, say("current"))),
    nameAt(at.slice(0, -1), index, (content, name) => strategyRenamed(content, path, index, name)),
    FIGURES.map((key) => fieldAt([...at, key])),
    removeButton(label, ({ target }) => remove(path, index, target)),
  );
}

export function strategiesBox(path) {
  const strategies = listOf(valueAt(store.content, path), "strategies");
  // Each field has its own label for a screen reader.
  const titles = [say("current"), ...["name", ...FIGURES].map(labelOf)].map((title) => element("span", {}, title));
  const made = box(
    say("strategiesTitle"),
    [...path, "strategies"].join("."),
    strategies.length > 0 && element("div", { class: "wide compact-row titles", "aria-hidden": "true" }, titles),
    strategies.map((_strategy, index) => row(path, index)),
    messageList([...path, "current_strategy"].join(".")),
    tools(button("addStrategy", () => add(path))),
  );
  made.classList.add("strategies");
  return made;
}
