// The bowtie editor: an outline, and the form of what is selected in it.
import { byId } from "../editor/page.js";
import { startEditor } from "../editor/shell.js";
import { store } from "../editor/store.js";
import { find, linesWith } from "./edits.js";
import { add, drawForm } from "./form.js";
import { drawOutline, moveWithArrows } from "./outline.js";

// A selection is a name and, for a barrier, the line on which it was chosen.
function existing({ name, line }) {
  const lines = linesWith(store.content, name).map((one) => one.name);
  if (lines.length) return { name, line: lines.includes(line) ? line : lines[0] };
  return { name: find(store.content, name) ? name : store.content.central_event };
}

function locate(path, content) {
  const [key, index] = path.split(".");
  return { path, name: key === "central_event" ? content[key] : content[key]?.[index]?.name };
}

startEditor({
  existing,
  locate,
  picked: (name) => store.select({ name }),
  reveal: ({ name }) => store.select({ name }),
  start() {
    byId("add-cause").addEventListener("click", () => add("causes", { kind: "fixed" }));
    byId("add-consequence").addEventListener("click", () => add("consequences", {}));
    byId("bowtie-outline").addEventListener("keydown", moveWithArrows);
    store.on("edit select findings", drawOutline);
    store.on("edit select", ({ typed }) => typed || drawForm());
    drawOutline();
    drawForm();
  },
});
