// Somebody else saved first: say who, let the user settle what both changed, and merge without saving.
import { byId, components, element, labelOf, learnExpressions, routes, say, setup, shown, tasks, tell } from "./page.js";
import { post, showFailure } from "./server.js";
import { store } from "./store.js";

const dialog = byId("conflict");
const form = dialog.querySelector("form");

function valueText(key, value) {
  if (Array.isArray(value)) return value.map((one) => valueText(key, one)).join(", ");
  if (key === "kind") return setup.kinds[value] ?? value;
  if (value && typeof value === "object" && !value.operator && !value.parameter) return `${value.name ?? ""} (${sideText(value)})`.trim();
  const records = { task: tasks, tasks, host: components, component: components }[key];
  return records?.get(value)?.label ?? setup.choices[key]?.find(([choice]) => choice === value)?.[1] ?? shown(value);
}

const alike = (one, other) => JSON.stringify(one) === JSON.stringify(other);

// Of a list of named parts, such as strategies, what the other side has too would only hide the difference.
function ownField([key, value], other) {
  if (!value?.[0]?.name || !other?.[key]) return [[key, value]];
  const own = value.filter((part) => !other[key].some((one) => alike(one, part)));
  return alike(value, other[key]) ? [] : [[key, own.length ? own : value]];
}

function sideText(side, other) {
  if (!side) return say("gone");
  const fields = Object.entries(side).filter(([key]) => key !== "name").flatMap((field) => ownField(field, other));
  return fields.map(([key, value]) => `${labelOf(key)}: ${valueText(key, value) || "–"}`).join("; ");
}

function clashChoice(clash, index) {
  const option = (side, word) =>
    element(
      "label",
      {},
      element("input", { type: "radio", name: `clash-${index}`, value: side, required: "" }),
      element("strong", {}, say(word)),
      ` · ${sideText(clash[side], clash[side === "mine" ? "theirs" : "mine"])}`,
    );
  const legend = element("legend", {}, clash.part ? clash.name : labelOf(clash.name));
  const doubt = (clash.both_added && "bothAdded") || (clash.maybe_renamed && "maybeRenamed");
  const caution = doubt && element("p", { class: "notice warning" }, say(doubt));
  const options = [option("mine", "keepMine"), option("theirs", "keepTheirs")];
  return element("div", { class: "field" }, element("fieldset", {}, legend, caution, options));
}

async function merge({ base, clashes }) {
  const theirs = clashes.filter((_clash, index) => form.elements[`clash-${index}`].value === "theirs");
  const { content } = store;
  const body = { content, version: store.base.version, onto: base.version, keep_theirs: theirs.map(({ key }) => key) };
  const reply = await post(routes.merge, body);
  if (!reply.ok) return showFailure(reply);
  learnExpressions(reply.answer.expressions);
  store.edit(reply.answer.content, { base });
  tell("merged", { number: base.version });
}

// `whileBusy` keeps the user from editing until the merged model is there.
export function showConflict(conflict, whileBusy) {
  learnExpressions(conflict.expressions);
  const saveItem = (save) => element("li", {}, say("savedBy", save), save.comment && ` “${save.comment}”`);
  byId("conflict-saves").replaceChildren(...conflict.saves.map(saveItem));
  byId("conflict-compare").href = conflict.compare;
  byId("conflict-clashes").hidden = !conflict.clashes.length;
  byId("conflict-clashes").lastElementChild.replaceChildren(...conflict.clashes.map(clashChoice));
  form.onsubmit = ({ submitter }) => {
    if (submitter.value === "merge") whileBusy(() => merge(conflict));
  };
  dialog.showModal();
}
