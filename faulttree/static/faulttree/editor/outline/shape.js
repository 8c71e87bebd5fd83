// Who is under whom. Nothing here recurses: a chain of gates can be thousands deep.
import { setup } from "../page.js";

// Spreading a node keeps a symbol and JSON drops it, so a node is known across renames without the server seeing it.
const ID = Symbol("id");
const shapes = new WeakMap();
let lastId = 0;

export const idOf = (node) => (node[ID] ??= ++lastId);
export const isGate = (node) => setup.gateKinds.includes(node.kind);
export const takesInputs = (node) => isGate(node) || node.kind === "undeveloped";
export const inputsOf = (node) => [...new Set(node.inputs)];

export function shapeOf(content) {
  if (!shapes.has(content)) shapes.set(content, new Shape(content));
  return shapes.get(content);
}

class Shape {
  constructor({ nodes, top }) {
    nodes.forEach(idOf);
    this.nodes = new Map(nodes.map((node) => [node.name, node]));
    this.users = new Map(nodes.map((node) => [node.name, []]));
    for (const node of nodes) for (const name of inputsOf(node)) this.users.get(name)?.push(node.name);
    const unused = nodes.filter((node) => !this.users.get(node.name).length);
    this.topGates = unused.filter(isGate).map((node) => node.name);
    // A node unfolds at its home only: the gate under which it first stands, or null for a root.
    this.homes = new Map();
    this.roots = [];
    // All nodes come last, for gates in a cycle, which a merge can make.
    for (const name of [top, ...this.topGates, ...[...unused, ...nodes].map((node) => node.name)]) {
      if (this.nodes.has(name) && !this.homes.has(name)) this.#settle(name);
    }
  }

  #settle(root) {
    this.roots.push(root);
    const waiting = [[root, null]];
    while (waiting.length) {
      const [name, parent] = waiting.pop();
      if (this.homes.has(name)) continue;
      this.homes.set(name, parent);
      for (const input of this.inputs(name).reverse()) waiting.push([input, name]);
    }
  }

  inputs(name) {
    return inputsOf(this.nodes.get(name)).filter((input) => this.nodes.has(input));
  }

  // Both include the node itself.
  above = (name) => reach(name, (one) => this.users.get(one));
  below = (name) => reach(name, (one) => this.inputs(one));

  freeName(wanted) {
    let name = wanted;
    for (let number = 2; this.nodes.has(name); number++) name = `${wanted}_${number}`;
    return name;
  }
}

function reach(start, next) {
  const found = new Set([start]);
  for (const name of found) for (const other of next(name)) found.add(other);
  return found;
}
