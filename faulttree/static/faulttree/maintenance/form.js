// The fields of the selected KPI, variable or component, and what can be done with it.
import { button, nameAt, tools } from "../editor/controls.js";
import { fieldAt, fill, messageList, textAt } from "../editor/fields.js";
import { freeName } from "../editor/names.js";
import { byId, element, labelOf, say, tell } from "../editor/page.js";
import { store } from "../editor/store.js";
import { amountsBox, usersOf } from "./amounts.js";
import { inserted, removed, renamed } from "./edits.js";
import { focusForm, focusList, showAll } from "./list.js";
import { softwareFields } from "./software.js";
import { strategiesBox } from "./strategies.js";

function insert(key, index, part) {
  showAll();
  store.edit(inserted(store.content, key, index, part), { selection: { key, index } });
  store.select(store.selection);
  focusForm();
  document.activeElement.select();
}

// No figure is filled in: a default could end up in a safety case unseen.
export function add(key) {
  const parts = store.content[key];
  const own = key === "components" && { current_strategy: say("runToFailure"), strategies: [{ name: say("runToFailure") }] };
  insert(key, parts.length, { name: freeName(parts, (number) => `${labelOf(key)} ${number}`), ...own });
}

function duplicate() {
  const { key, index } = store.selection;
  const parts = store.content[key];
  const name = freeName(parts, (number) => `${parts[index].name.replace(/ \d+$/, "")} ${number}`, 2);
  insert(key, index + 1, { ...parts[index], name });
  tell("duplicated", { name });
}

function remove() {
  const { key, index, name } = store.selection;
  store.edit(removed(store.content, key, index));
  tell(key === "variables" ? "removedVariable" : "removed", { name });
  focusList();
}

const FIELDS = {
  kpis: (path) => [
    ["unplanned_downtime_cost", "planned_downtime_cost", "budget", "max_probability"].map((key) => fieldAt([...path, key])),
    amountsBox(path, "requires"),
  ],
  variables: (path) => [textAt([...path, "unit"]), usersOf(store.selection.name)],
  components: (path) => [
    ["make", "type"].map((key) => textAt([...path, key])),
    ["downtime", "repair_cost"].map((key) => fieldAt([...path, key])),
    strategiesBox(path),
    amountsBox(path, "provides"),
    amountsBox(path, "requires"),
    softwareFields(path),
  ],
};

export function drawForm() {
  const { key, index } = store.selection;
  if (!key) return fill(byId("selected"), []);
  byId("selected").setAttribute("aria-label", labelOf(key));
  fill(byId("selected"), [
    element("h2", { class: "wide" }, labelOf(key)),
    nameAt([key], index, (content, name) => renamed(content, key, index, name), { wide: true }),
    messageList(`${key}.${index}`),
    FIELDS[key]([key, index]),
    tools(button("duplicate", duplicate), button("remove", remove)),
  ]);
}
