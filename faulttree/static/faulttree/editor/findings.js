// The server's errors, obstacles and warnings, at the fields that they are about.
import { byId, element } from "./page.js";
import { idOf } from "./shape.js";
import { store } from "./store.js";

export const SEVERITIES = ["errors", "obstacles", "warnings"];

// A node's index holds only for the content that was sent, so it is turned into the node's id at once.
export function findingsIn(answer, content) {
  return SEVERITIES.flatMap((severity) =>
    answer[severity].map(({ path, message }) => {
      const [part, index, ...rest] = path.split(".");
      const node = part === "nodes" && content.nodes[index];
      return { severity, message, path: node ? ["node", ...rest].join(".") : path, nodeId: node ? idOf(node) : null };
    }),
  );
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
  if (list) (controlOf(list) ?? list.parentElement.querySelector("input, select"))?.focus();
}

export function showAtFields() {
  const lists = messageLists();
  const show = (list, severity, message) => list?.append(element("li", { class: severity }, message));
  for (const list of lists.values()) {
    list.replaceChildren();
    if (controlOf(list)?.validationMessage) show(list, "errors", controlOf(list).validationMessage);
  }
  const prefix = `“${store.node.name}”: `;
  for (const { nodeId, path, severity, message } of store.findings) {
    if (nodeId !== null && nodeId !== idOf(store.node)) continue;
    show(listFor(path, lists), severity, nodeId && message.startsWith(prefix) ? message.slice(prefix.length) : message);
  }
  for (const list of lists.values()) controlOf(list)?.setAttribute("aria-invalid", Boolean(list.querySelector(".errors")));
}
