// What a component or KPI provides and requires, and the same seen from a variable.
import { button, tools } from "../editor/controls.js";
import { box, fieldAt, note, setAt } from "../editor/fields.js";
import { focusField } from "../editor/findings.js";
import { freeName } from "../editor/names.js";
import { element, labelOf, say, shown } from "../editor/page.js";
import { valueAt, withValue } from "../editor/paths.js";
import { pick } from "../editor/picker.js";
import { store } from "../editor/store.js";
import { inserted, listOf } from "./edits.js";
import { focusForm, selectNamed } from "./list.js";
import { compactRow, focusButton, removeButton } from "./rows.js";

const MOST_USERS = 30;

function linkTo(key, name) {
  const click = () => {
    selectNamed(key, name);
    focusForm();
  };
  return element("button", { class: "link", click }, name);
}

const amountsAt = (path) => valueAt(store.content, path) ?? [];

function add(path) {
  const { variables } = store.content;
  const present = amountsAt(path);
  const options = variables.filter(({ name }) => !present.some((one) => one.name === name)).map(({ name, unit }) => ({ label: name, name, facts: unit }));
  pick(say(`add_${path.at(-1)}`), [{ label: say("newVariable") }, ...options], (option) => {
    const name = option.name ?? freeName(variables, (number) => `${labelOf("variables")} ${number}`);
    const content = option.name ? store.content : inserted(store.content, "variables", variables.length, { name });
    store.edit(withValue(content, path, [...present, { name }]));
    focusField([...path, present.length, "amount"].join("."));
  });
}

export function amountsBox(owner, key) {
  const path = [...owner, key];
  const units = new Map(store.content.variables.map(({ name, unit }) => [name, unit]));
  const row = ({ name }, index) => {
    const remove = () => {
      setAt(path)(amountsAt(path).toSpliced(index, 1));
      focusButton(`add_${key}`);
    };
    const unit = element("span", { class: "hint" }, units.get(name));
    return compactRow([...path, index], name, linkTo("variables", name), fieldAt([...path, index, "amount"]), unit, removeButton(name, remove));
  };
  const made = box(labelOf(key), path.join("."), amountsAt(path).map(row), tools(button(`add_${key}`, () => add(path))));
  made.classList.add("amounts");
  return made;
}

export function usersOf(variable) {
  const users = (relation, word) => {
    const found = ["kpis", "components"].flatMap((key) =>
      store.content[key].flatMap((part) => listOf(part, relation).filter(({ name }) => name === variable).map(({ amount }) => [key, part.name, amount])));
    const links = found.slice(0, MOST_USERS).map(([key, name, amount], index) => [index > 0 && ", ", linkTo(key, name), ` (${shown(amount) || "?"})`]);
    const rest = found.length > MOST_USERS && `. ${say("more", { count: found.length - MOST_USERS })}`;
    return note(element("strong", {}, `${say(word)}: `), found.length ? links : "–", rest);
  };
  return [users("provides", "providedBy"), users("requires", "requiredBy")];
}
