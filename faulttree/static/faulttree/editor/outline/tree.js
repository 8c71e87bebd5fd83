// The store's content as gates and their inputs. The selection is a node, and the gate under which it was picked.
import { store } from "../store.js";
import { shapeOf } from "./shape.js";

export const tree = {
  get shape() {
    return shapeOf(store.content);
  },

  get node() {
    return this.shape.nodes.get(store.selection.name);
  },

  select: (name, parent) => store.select({ name, parent }),

  existing({ name, parent }) {
    const { nodes, users, homes, roots } = tree.shape;
    if (!nodes.has(name)) return { name: roots[0], parent: null };
    return { name, parent: users.get(name).includes(parent) ? parent : homes.get(name) };
  },
};
