// All parts in one list box, which a search narrows.
import { SEVERITIES } from "../editor/findings.js";
import { byId, contains, element, say, tasks } from "../editor/page.js";
import { store } from "../editor/store.js";
import { LISTS, listOf, RELATIONS } from "./edits.js";

const [list, search] = [byId("parts"), byId("find-part")];

export function selectNamed(key, name) {
  const index = LISTS.includes(key) ? store.content[key].findIndex((part) => part.name === name) : -1;
  if (index >= 0) store.select({ key, index });
}

export const focusList = () => list.focus();
export const focusForm = () => byId("selected").querySelector("input")?.focus();

export function showAll() {
  search.value = "";
}

function matches(part) {
  const variables = RELATIONS.flatMap((key) => listOf(part, key)).map(({ name }) => name);
  return [part.name, part.make, part.type, tasks.get(part.task)?.label, ...variables].some((text) => text && contains(text, search.value));
}

function group(key) {
  const findings = store.findings.filter((finding) => finding.key === key);
  const option = (part, index) => {
    const severity = SEVERITIES.find((one) => findings.some((finding) => finding.severity === one && finding.name === part.name));
    const text = [severity && `[${say(`${severity}Mark`)}]`, part.name, part.unit && `(${part.unit})`, part.task && "· SW"];
    return element("option", { value: `${key}.${index}`, class: severity }, text.filter(Boolean).join(" "));
  };
  const options = store.content[key].flatMap((part, index) => (matches(part) ? option(part, index) : []));
  return options.length ? element("optgroup", { label: `${say(`${key}Title`)} (${options.length})` }, options) : [];
}

function showSelection() {
  list.value = `${store.selection.key}.${store.selection.index}`;
}

function draw() {
  const scrolled = list.scrollTop;
  list.replaceChildren(...LISTS.flatMap(group));
  showSelection();
  list.scrollTop = scrolled;
  const found = search.value ? say("matches", { count: list.length }) : "";
  if (byId("parts-found").textContent !== found) byId("parts-found").textContent = found;
}

function choose({ value }) {
  const [key, index] = value.split(".");
  store.select({ key, index: Number(index) });
}

function onSearchKey(event) {
  if (!["Enter", "ArrowDown"].includes(event.key) || !list.length) return;
  event.preventDefault();
  const named = ({ value }) => {
    const [key, index] = value.split(".");
    return store.content[key][index].name.toLowerCase() === search.value.trim().toLowerCase();
  };
  choose([...list.options].find(named) ?? list.options[0]);
  focusList();
}

export function startList() {
  store.on("edit findings", draw);
  store.on("select", showSelection);
  search.addEventListener("input", draw);
  search.addEventListener("keydown", onSearchKey);
  list.addEventListener("change", () => choose(list));
  list.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    focusForm();
  });
  byId("selected").addEventListener("keydown", ({ key }) => key === "Escape" && focusList());
  draw();
}
