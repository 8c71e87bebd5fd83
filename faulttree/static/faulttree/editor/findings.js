// The server's errors, obstacles and warnings, at the fields that they are about.
import { hooks } from "./hooks.js";
import { byId, element, labelOf, say } from "./page.js";
import { valueAt } from "./paths.js";
import { store } from "./store.js";

export const SEVERITIES = ["errors", "obstacles", "warnings"];
export const TAG_STYLES = { errors: "withdrawn", obstacles: "caution", warnings: "submitted" };

export function findingsIn(answer, content) {
  const located = (severity, finding) => {
    const { path } = finding;
    const message = withLabel(finding);
    return { severity, message, atField: withoutSubject(message, path, content), ...hooks.locate(path, content) };
  };
  return SEVERITIES.flatMap((severity) => answer[severity].map((finding) => located(severity, finding)));
}

// The server names a missing field by its key, as a file or the API has it.
function withLabel({ path, message }) {
  const key = path.split(".").at(-1);
  return message.replace(say("needed", { field: key }), () => say("needed", { field: labelOf(key) }));
}

// Next to its field, a message need not start with the name of what it is about.
function withoutSubject(message, path, content) {
  const keys = path.split(".");
  const names = keys.map((_key, index) => valueAt(content, keys.slice(0, index + 1))?.name).filter(Boolean);
  const prefixes = [...names, names.join(", ")].map((name) => `“${name}”: `);
  return message.slice(prefixes.find((prefix) => message.startsWith(prefix))?.length);
}

const messageLists = () => new Map([...byId("editor").querySelectorAll(".messages")].map((list) => [list.dataset.path, list]));
const controlOf = (list) => list.closest(".field")?.querySelector("input, select, textarea");

// The field itself, or else the nearest thing that holds it.
function listFor(path, lists) {
  const keys = path.split(".");
  while (keys.length && !lists.has(keys.join("."))) keys.pop();
  return lists.get(keys.join("."));
}

export function focusField(path) {
  const list = listFor(path, messageLists());
  for (let fold = list?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (list) (controlOf(list) ?? list.parentElement.querySelector("input, select"))?.focus();
}

export function showAtFields() {
  const lists = messageLists();
  const show = (list, severity, message) => list?.append(element("li", { class: severity }, message));
  for (const list of lists.values()) {
    list.replaceChildren();
    if (controlOf(list)?.validationMessage) show(list, "errors", controlOf(list).validationMessage);
  }
  for (const { path, severity, atField } of store.findings.filter(hooks.isInView)) show(listFor(path, lists), severity, atField);
  for (const list of lists.values()) controlOf(list)?.setAttribute("aria-invalid", Boolean(list.querySelector(".errors")));
}
