// The editor of a supply network: a list of its parts, and the form of the one that is selected.
import { choiceAt } from "../editor/fields.js";
import { byId, say, setup } from "../editor/page.js";
import { startEditor } from "../editor/shell.js";
import { store } from "../editor/store.js";
import { LISTS } from "./edits.js";
import { add, drawForm } from "./form.js";
import { selectNamed, startList } from "./list.js";

// A selection is a list and a place in it, so that it outlasts a new name.
function existing({ key, index = 0 }) {
  key = [key, ...LISTS].find((one) => store.content[one]?.length);
  if (!key) return {};
  index = Math.min(index, store.content[key].length - 1);
  return { key, index, name: store.content[key][index].name };
}

function locate(path, content) {
  const [key, index] = path.split(".");
  return { path, key, name: content[key]?.[index]?.name };
}

function settings() {
  const { kpis, top } = store.content;
  // A merge can leave a top that is gone.
  const names = [...new Set([...kpis.map(({ name }) => name), top])].filter(Boolean);
  return [
    choiceAt(["top"], [["", say("likeliest")], ...names.map((name) => [name, name])], { wide: true }),
    choiceAt(["cost_form"], setup.choices.cost_form, { wide: true }),
  ];
}

startEditor({
  existing,
  locate,
  settings,
  countsHours: false,
  picked: (pick) => selectNamed(...pick.split(/:(.*)/s)),
  reveal: ({ key, name }) => selectNamed(key, name),
  start() {
    for (const button of byId("editor").querySelectorAll("[data-add]")) button.addEventListener("click", () => add(button.dataset.add));
    store.on("edit select", ({ typed }) => typed || drawForm());
    startList();
    drawForm();
  },
});
