// The tree as a list that folds. Only the rows in view are in the page.
import { rowElement } from "./outline_row.js";
import { byId, contains, say, tasks } from "../page.js";
import { idOf } from "./shape.js";
import { store } from "../store.js";
import { tree } from "./tree.js";
import { vocabulary } from "./vocabulary.js";

const ROW_HEIGHT = 32;
const SPARE_ROWS = 6;
const OPEN_UP_TO_NODES = 150;
const LEVELS_KEPT_INDENTED = 4;

const outline = byId("outline");
const canvas = outline.firstElementChild;
const search = byId("outline-search");
const folds = new Map();
let openByDefault = store.content.nodes.length <= OPEN_UP_TO_NODES;
let rows = [];

const isSelected = (row) => row.node.name === store.selection.name && row.parent === store.selection.parent;
const select = (row) => row && tree.select(row.node.name, row.parent);

function treeRows() {
  const { shape } = tree;
  const found = [];
  const waiting = [];
  const queue = (names, parent, level) => {
    for (let position = names.length - 1; position >= 0; position--) {
      waiting.push({ node: shape.nodes.get(names[position]), parent, level, position, siblings: names.length });
    }
  };
  queue(shape.roots, null, 0);
  while (waiting.length) {
    const row = waiting.pop();
    const { name, inputs } = row.node;
    row.reused = shape.users.get(name).length > 1;
    row.role = row.parent !== null && vocabulary.roleOf(shape.nodes.get(row.parent), row.position);
    row.loose = row.level === 0 && row.position > 0;
    if (inputs?.length && shape.homes.get(name) === row.parent) {
      row.open = folds.get(idOf(row.node)) ?? (openByDefault || row.level === 0);
    }
    if (row.open) queue(shape.inputs(name), name, row.level + 1);
    found.push(row);
  }
  return found;
}

function foundRows() {
  const text = (node) => `${node.name} ${node.description ?? ""} ${tasks.get(node.task)?.label ?? ""}`;
  const nodes = store.content.nodes.filter((node) => contains(text(node), search.value));
  const { homes } = tree.shape;
  return nodes.map((node, position) => ({ node, parent: homes.get(node.name), level: 0, position, siblings: nodes.length }));
}

function draw() {
  const first = Math.max(0, Math.floor(outline.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
  const inView = rows.slice(first, first + Math.ceil(outline.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
  // Deep in a chain, the indent that all rows share is dropped.
  const shared = Math.max(0, Math.min(...inView.map((row) => row.level)) - LEVELS_KEPT_INDENTED);
  const severities = new Map(store.findings.toReversed().map((finding) => [finding.nodeId, finding.severity]));
  const drawn = inView.map((row, offset) =>
    rowElement(row, {
      index: first + offset,
      indent: row.level - shared,
      selected: isSelected(row),
      severity: severities.get(idOf(row.node)),
    }),
  );
  canvas.style.paddingTop = `${first * ROW_HEIGHT}px`;
  canvas.replaceChildren(...drawn);
  outline.setAttribute("aria-activedescendant", canvas.querySelector("[aria-selected=true]")?.id ?? "");
}

function list() {
  rows = search.value ? foundRows() : treeRows();
  byId("outline-found").textContent = search.value ? say("matches", { count: rows.length }) : "";
  canvas.style.paddingTop = 0;
  canvas.style.height = `${rows.length * ROW_HEIGHT}px`;
  draw();
}

function revealSelection() {
  const { homes, nodes } = tree.shape;
  for (let gate = store.selection.parent; gate !== null; gate = homes.get(gate)) folds.set(idOf(nodes.get(gate)), true);
  list();
  const top = rows.findIndex(isSelected) * ROW_HEIGHT;
  if (top < 0) return;
  outline.scrollTop = Math.max(Math.min(outline.scrollTop, top), top + ROW_HEIGHT - outline.clientHeight);
  draw();
}

function fold(row, open) {
  folds.set(idOf(row.node), open);
  select(row);
}

function foldAll(open) {
  folds.clear();
  openByDefault = open;
  search.value = "";
  tree.select(open ? store.selection.name : tree.shape.roots[0]);
}

function walk(key) {
  const index = rows.findIndex(isSelected);
  const row = rows[index];
  const page = Math.floor(outline.clientHeight / ROW_HEIGHT);
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key];
  if (step) select(rows[Math.max(0, Math.min(rows.length - 1, index + step))]);
  else if (key === "ArrowRight" && row) {
    if (row.open === undefined) tree.select(row.node.name);
    else if (row.open) select(rows[index + 1]);
    else fold(row, true);
  } else if (key === "ArrowLeft" && row) {
    if (row.open) fold(row, false);
    else if (row.parent !== null) tree.select(row.parent);
  } else return false;
  return true;
}

export function startOutline() {
  outline.style.setProperty("--row-height", `${ROW_HEIGHT}px`);
  outline.addEventListener("scroll", draw);
  new ResizeObserver(draw).observe(outline);
  outline.addEventListener("keydown", (event) => !event.altKey && walk(event.key) && event.preventDefault());
  // Not on click: a check that comes in between press and release replaces the row.
  outline.addEventListener("mousedown", (event) => {
    const row = rows[event.target.closest("[role=treeitem]")?.dataset.index];
    if (!row) return;
    event.preventDefault();
    outline.focus({ preventScroll: true });
    if (row.open !== undefined && event.target.matches(".fold")) fold(row, !row.open);
    else select(row);
  });
  search.addEventListener("input", () => {
    outline.scrollTop = 0;
    revealSelection();
  });
  search.addEventListener("keydown", (event) => {
    if (!["Enter", "ArrowDown"].includes(event.key)) return;
    event.preventDefault();
    select(rows[0]);
    outline.focus();
  });
  byId("expand-all").addEventListener("click", () => foldAll(true));
  byId("collapse-all").addEventListener("click", () => foldAll(false));
  store.on("edit", ({ typed }) => {
    if (!typed) search.value = "";
    revealSelection();
  });
  store.on("select", revealSelection);
  store.on("findings", draw);
  list();
}
