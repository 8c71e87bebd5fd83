import { TAG_STYLES } from "../findings.js";
import { components, element, say, setup, shown, tasks } from "../page.js";
import { isGate } from "./shape.js";
import { vocabulary } from "./vocabulary.js";

const SYMBOLS = { task: "▣", component: "◉", house: "⌂", undeveloped: "◇" };

export function summaryOf(node) {
  if (isGate(node)) return "";
  const task = tasks.get(node.task);
  if (task) return `${task.claim} · ${task.label}`;
  if (node.kind === "fixed") return shown(node.probability);
  if (node.kind === "house" && node.probability !== undefined) return say(Number(node.probability) ? "true" : "false");
  return components.get(node.component)?.label ?? setup.kinds[node.kind];
}

function symbolOf(node) {
  if (!isGate(node)) return element("span", { class: "symbol", "aria-hidden": true }, SYMBOLS[node.kind] ?? "○");
  return element("span", { class: "symbol gate" }, vocabulary.gateSymbol(node));
}

export function rowElement(row, { index, indent, selected, severity }) {
  const { node } = row;
  const made = element(
    "div",
    {
      id: `outline-row-${index}`,
      role: "treeitem",
      "data-index": index,
      "data-name": node.name,
      "aria-level": row.level + 1,
      "aria-posinset": row.position + 1,
      "aria-setsize": row.siblings,
      "aria-selected": selected,
      "aria-expanded": row.open,
    },
    element("span", { class: "fold", "aria-hidden": true }, row.open === undefined ? "" : row.open ? "▾" : "▸"),
    symbolOf(node),
    element("span", { class: "name" }, node.name),
    row.role && element("span", { class: "tag" }, row.role),
    row.reused && element("span", { class: "tag" }, say("reused")),
    row.loose && element("span", { class: "tag" }, say("loose")),
    severity && element("span", { class: `tag ${TAG_STYLES[severity]}` }, say(`${severity}Mark`)),
    element("span", { class: "hint" }, [summaryOf(node), node.description].filter(Boolean).join(" · ")),
  );
  made.style.setProperty("--indent", indent);
  return made;
}
