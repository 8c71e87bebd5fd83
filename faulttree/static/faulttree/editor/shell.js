// Starts what the editors of all kinds of model share, and ties it to the diagram.
import { startBackup } from "./backup.js";
import { startChecking } from "./checking.js";
import { showAtFields } from "./findings.js";
import { hooks } from "./hooks.js";
import { byId, say, tell } from "./page.js";
import { save } from "./saving.js";
import { startSettingsForm } from "./settings_form.js";
import { store } from "./store.js";
import { showSummary } from "./summary.js";

const undo = () => store.undo() && tell("undone");
const redo = () => store.redo() && tell("redone");

function showHistory() {
  byId("undo").setAttribute("aria-disabled", !store.past.length);
  byId("redo").setAttribute("aria-disabled", !store.future.length);
  byId("unsaved").textContent = store.changed ? say("unsaved") : "";
}

function onShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || byId("editor").inert || document.querySelector("dialog[open]")) return;
  // A text field has an undo of its own.
  const history = event.target.matches("input, textarea") ? {} : { z: event.shiftKey ? redo : undo, y: redo };
  const command = { ...history, s: save }[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  command();
}

function tieToDiagram() {
  const diagram = document.querySelector("[data-diagram]");
  const send = (type, detail) => diagram.dispatchEvent(new CustomEvent(`diagram:${type}`, { detail }));
  let drawn = store.content;
  store.on("findings", () => {
    const valid = !store.findings.some((finding) => finding.severity === "errors");
    byId("diagram-behind").hidden = valid;
    if (!valid || drawn === store.content) return;
    drawn = store.content;
    send("show", { content: drawn });
    send("select", { name: store.selection.name });
  });
  store.on("select", () => send("select", { name: store.selection.name }));
  diagram.addEventListener("diagram:picked", ({ detail }) => hooks.picked(detail.name));
}

// `start` draws the kind's own forms. For the rest, see hooks.js.
export function startEditor({ start, ...ownHooks }) {
  Object.assign(hooks, ownHooks);
  store.select({});
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  byId("save-form").addEventListener("submit", (event) => {
    event.preventDefault();
    save();
  });
  document.addEventListener("keydown", onShortcut);
  // Coming back after a save would show the page as it was left: locked, and on an old version.
  window.addEventListener("pageshow", ({ persisted }) => persisted && byId("editor").inert && location.reload());
  store.on("edit", () => {
    tell(null);
    showHistory();
  });
  store.on("findings", () => {
    showAtFields();
    showSummary();
  });
  showHistory();
  start();
  startSettingsForm();
  tieToDiagram();
  startBackup();
  startChecking();
}
