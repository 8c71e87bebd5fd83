// Form fields. `path` is where findings about a field are shown; `set` gets the value and the control.
import { showAtFields } from "./findings.js";
import { element, isFormula, labelOf, setup, shown } from "./page.js";
import { valueAt, withValue } from "./paths.js";
import { store } from "./store.js";

let lastId = 0;

export const messageList = (path) => element("ul", { class: "messages", id: `messages-${++lastId}`, "data-path": path });

function field(control, { key, path = key, label = labelOf(key), wide }) {
  const messages = messageList(path);
  const hint = setup.fields[key]?.[1] && element("p", { class: "hint", id: `hint-${lastId}` }, setup.fields[key][1]);
  control.id = `field-${lastId}`;
  control.name = path;
  control.setAttribute("aria-describedby", `${messages.id} ${hint?.id ?? ""}`.trim());
  const caption = element("label", { for: control.id }, label);
  return element("div", { class: wide ? "field wide" : "field" }, caption, control, hint, messages);
}

export function textField(about, value, set) {
  const control = element(about.lines ? "textarea" : "input", { rows: about.lines, autocomplete: "off" });
  control.value = shown(value);
  control.addEventListener("input", () => set(control.value, control));
  return field(control, about);
}

// An imported formula is kept as it is.
export function figureField(about, value, set) {
  if (!isFormula(value)) return textField(about, value, set);
  return field(element("output", { class: "formula" }, shown(value)), { ...about, wide: true });
}

// Options are [value, label, group]; `set` gets the value with its type.
export function choiceField(about, options, value, set) {
  const control = element("select");
  const groups = new Map();
  for (const [choice, label, group] of options) {
    if (group && !groups.has(group)) groups.set(group, control.appendChild(element("optgroup", { label: group })));
    (groups.get(group) ?? control).append(new Option(label, choice ?? "", false, choice === value));
  }
  control.addEventListener("change", () => set(options[control.selectedIndex][0], control));
  return field(control, about);
}

export const setAt = (path) => (value, typingIn) => store.edit(withValue(store.content, path, value), { typingIn });
export const changeAt = (path) => (how, typingIn) => setAt(path)(how(valueAt(store.content, path)), typingIn);

// The field for what the content holds at a path.
export function fieldAt(path, more = {}, make = figureField) {
  return make({ key: path.at(-1), path: path.join("."), ...more }, valueAt(store.content, path), setAt(path));
}

export const textAt = (path, more) => fieldAt(path, more, textField);
export const choiceAt = (path, options, more) =>
  fieldAt(path, more, (about, value, set) => choiceField(about, options, value, (choice) => set(choice)));

export const note = (...children) => element("p", { class: "wide" }, ...children);
export const box = (title, path, ...children) =>
  element("fieldset", { class: "wide editor-fields" }, element("legend", {}, title), ...children, messageList(path));

// Keeps the focus on the field of the same name.
export function fill(container, children) {
  const focused = container.contains(document.activeElement) && document.activeElement.name;
  container.replaceChildren(element("div", { class: "editor-fields" }, children));
  if (focused) container.querySelector(`[name="${focused}"]`)?.focus();
  showAtFields();
}
