// What the server put in the page, and small means to build and word it.
export const byId = (id) => document.getElementById(id);
export const setup = JSON.parse(byId("editor-setup").textContent);
export const routes = byId("editor").dataset;
export const tasks = new Map(setup.tasks.map((task) => [task.id, task]));
export const components = new Map(setup.components.map((component) => [component.id, component]));

const expressionTexts = new Map();
const decimalSign = (0.5).toLocaleString(document.documentElement.lang)[1];

export const say = (key, values = {}) => setup.words[key].replace(/%\((\w+)\)s/g, (_all, name) => values[name]);
export const labelOf = (key) => setup.fields[key]?.[0] ?? key;
export const contains = (text, query) => text.toLowerCase().includes(query.trim().toLowerCase());

export function tell(key, values) {
  byId("told").textContent = key ? say(key, values) : "";
}

// Children that are strings become text, never markup.
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value !== undefined) made.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) made.append(child);
  return made;
}

export function learnExpressions(pairs) {
  for (const [expression, text] of pairs) expressionTexts.set(JSON.stringify(expression), text);
}

export const isFormula = (value) => value === "mission-time" || (typeof value === "object" && value !== null);

// A stored number with all its digits; what was typed stays as it was typed.
export function shown(value) {
  if (isFormula(value)) return expressionTexts.get(JSON.stringify(value)) ?? JSON.stringify(value);
  if (typeof value !== "number") return value ?? "";
  return (value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value)).replace(".", decimalSign);
}

learnExpressions(setup.expressions);
