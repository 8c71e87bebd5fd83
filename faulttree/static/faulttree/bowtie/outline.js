// The bowtie as nested lists of buttons: lines, their barriers, and the escalation factors on those.
import { SEVERITIES, TAG_STYLES } from "../editor/findings.js";
import { byId, components, element, labelOf, say, shown, tasks } from "../editor/page.js";
import { store } from "../editor/store.js";
import { attached, barriersOf, escalationsOn, find, linesWith, listOf } from "./edits.js";

function figureOf(part) {
  if (part.kind === "task") return tasks.get(part.task)?.label;
  if (part.kind === "component") return components.get(part.component)?.label;
  return "factor" in part ? `× ${shown(part.factor)}` : shown(part.probability);
}

function row(name, line, role, ...details) {
  const { selection, findings } = store;
  const severity = SEVERITIES.find((one) => findings.some((finding) => finding.severity === one && finding.name === name));
  const attributes = {
    "aria-current": selection.name === name && selection.line === line ? "true" : undefined,
    "data-place": JSON.stringify([name, line]),
    click: () => store.select({ name, line }),
  };
  return element("button", attributes, element("span", { class: "hint" }, role), " ", element("strong", {}, name), " ", details,
    severity && element("span", { class: `tag ${TAG_STYLES[severity]}` }, say(`${severity}Mark`)));
}

function partRow(name, line) {
  const found = find(store.content, name);
  const count = linesWith(store.content, name).length;
  const figure = element("span", { class: "hint" }, found && figureOf(found.part));
  return row(name, line, say(found?.key ?? "barriers"), figure, count > 1 && element("span", { class: "tag" }, say("lineCount", { count })));
}

// A barrier's escalation factors are listed where it first stands.
function lineItem(line, seen) {
  const barrierItem = (name) => {
    const escalations = seen.has(name) ? [] : escalationsOn(store.content, name);
    seen.add(name);
    return element("li", {}, partRow(name, line.name), list(escalations.map((one) => lineItem(one, seen))));
  };
  return element("li", {}, partRow(line.name), list(barriersOf(line).map(barrierItem)));
}

const list = (items) => items.length > 0 && element("ul", {}, items);

export function drawOutline() {
  const { content } = store;
  const [outline, seen, placed] = [byId("bowtie-outline"), new Set(), attached(content)];
  const side = (key) => [element("h3", {}, say(`${key}Title`)), list(listOf(content, key).map((line) => lineItem(line, seen)))];
  // A merge can leave these behind.
  const loose = [...listOf(content, "barriers"), ...listOf(content, "escalations")].filter((part) => !placed.has(part.name));
  const focused = outline.contains(document.activeElement) && document.activeElement.dataset.place;
  const scrolled = outline.scrollTop;
  outline.replaceChildren(element("div", {},
    row(content.central_event, undefined, labelOf("central_event")), side("causes"), side("consequences"),
    loose.length > 0 && [element("h3", {}, say("unplaced")), list(loose.map((part) => element("li", {}, partRow(part.name))))]));
  outline.scrollTop = scrolled;
  [...outline.querySelectorAll("button")].find((button) => button.dataset.place === focused)?.focus();
}

export function moveWithArrows(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const rows = [...byId("bowtie-outline").querySelectorAll("button")];
  const next = rows[rows.indexOf(event.target) + step];
  next?.focus();
  next?.click();
}
