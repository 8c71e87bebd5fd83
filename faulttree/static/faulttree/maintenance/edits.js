// Changes to a supply network. Each gives new content.
import { withValue } from "../editor/paths.js";

export const LISTS = ["kpis", "variables", "components"];
export const RELATIONS = ["provides", "requires"];

export const listOf = (part, key) => part[key] ?? [];
export const inserted = (content, key, index, part) => ({ ...content, [key]: content[key].toSpliced(index, 0, part) });

function withAmounts(content, how) {
  const within = (part) => ({ ...part, ...Object.fromEntries(RELATIONS.filter((key) => part[key]).map((key) => [key, how(part[key])])) });
  return { ...content, kpis: content.kpis.map(within), components: content.components.map(within) };
}

export function renamed(content, key, index, name) {
  const old = content[key][index].name;
  const changed = withValue(content, [key, index, "name"], name);
  if (key === "variables") return withAmounts(changed, (amounts) => amounts.map((one) => (one.name === old ? { ...one, name } : one)));
  return key === "kpis" && content.top === old ? { ...changed, top: name } : changed;
}

export function removed(content, key, index) {
  const { name } = content[key][index];
  const rest = { ...content, [key]: content[key].toSpliced(index, 1) };
  if (key === "variables") return withAmounts(rest, (amounts) => amounts.filter((one) => one.name !== name));
  return key === "kpis" && content.top === name ? { ...rest, top: "" } : rest;
}

export function strategyRenamed(content, path, index, name) {
  const component = content.components[path[1]];
  const changed = withValue(content, [...path, "strategies", index, "name"], name);
  return component.current_strategy === component.strategies[index].name ? withValue(changed, [...path, "current_strategy"], name) : changed;
}
