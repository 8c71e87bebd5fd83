// The fields of something that fails: a number, a component with its own figures, a project component or a task.
import { changeAt, choiceField, figureField, note } from "./fields.js";
import { components, element, say, setup, tasks } from "./page.js";
import { valueAt } from "./paths.js";
import { store } from "./store.js";

// All that a leaf has held, so that trying another kind loses no figure. JSON drops a symbol.
const HELD = Symbol("held");
const RECORD_KEYS = { task: ["task", "host"], component: ["component"] };

const keysOf = (kind) => setup.figures[kind] ?? RECORD_KEYS[kind] ?? [];
const linkTo = (record, key) => element("a", { href: record.url, target: "_blank" }, say(key));

export const heldBy = (leaf) => leaf[HELD] ?? {};

export const taskFacts = (task) => [
  say("claim", task),
  ...task.flags.flatMap((flag) => [" ", element("span", { class: "tag caution" }, flag)]),
];

// What is no figure, such as a name, stays.
export function withKind(leaf, kind) {
  // The state of a house event is no probability.
  const held = leaf.kind === "house" ? heldBy(leaf) : { ...heldBy(leaf), ...leaf };
  const changed = { ...leaf, kind, [HELD]: held };
  for (const key of ["probability", ...keysOf(leaf.kind)]) delete changed[key];
  for (const key of keysOf(kind)) changed[key] = held[key];
  return changed;
}

// A place is { path, change }: the text under which findings come, and a function of (old => new, typingIn).
export function figureFields(leaf, { path, change }) {
  const about = (key, more) => ({ key, path: `${path}.${key}`, ...more });
  const set = (key, value, typingIn) => change((old) => ({ ...old, [key]: value }), typingIn);
  const choice = (key, options, more) => choiceField(about(key, more), options, leaf[key], (value) => set(key, value));
  const recordField = (key, records, blank = "choose") => {
    const offered = [...records.values()].filter((record) => !record.archived || record.id === leaf[key]);
    return choice(key, [[undefined, say(blank)], ...offered.map((record) => [record.id, record.label])], { wide: true });
  };
  const [task, component] = [tasks.get(leaf.task), components.get(leaf.component)];
  const ownField = (key) => {
    if (key === "task") return [recordField(key, tasks), task && note(taskFacts(task), " ", linkTo(task, "openTask"))];
    if (key === "host") return recordField(key, components, "ownHosts");
    if (key === "component") return [recordField(key, components), component && note(component.detail, ". ", linkTo(component, "openComponent"))];
    if (setup.choices[key]) return choice(key, [[undefined, say("choose")], ...setup.choices[key]]);
    return figureField(about(key), leaf[key], (value, control) => set(key, value, control));
  };
  const keys = keysOf(leaf.kind);
  const folded = keys.filter((key) => setup.lifetimeKeys.includes(key));
  const fold = () =>
    element(
      "details",
      { class: "wide", open: folded.some((key) => (leaf[key] ?? "") !== "") ? "" : undefined },
      element("summary", {}, say("otherLifetimes")),
      element("div", { class: "editor-fields" }, folded.map(ownField)),
    );
  return [keys.filter((key) => !folded.includes(key)).map(ownField), folded.length > 0 && fold()];
}

// The choice of kind and its fields, for the object at a path of the content.
export function leafAt(path, { kinds = setup.leafKinds, label } = {}) {
  const leaf = valueAt(store.content, path);
  const place = { path: path.join("."), change: changeAt(path) };
  const options = kinds.map((kind) => [kind, setup.kinds[kind]]);
  const setKind = (kind) => place.change((old) => withKind(old, kind));
  return [choiceField({ key: "kind", path: `${place.path}.kind`, label, wide: true }, options, leaf.kind, setKind), figureFields(leaf, place)];
}
