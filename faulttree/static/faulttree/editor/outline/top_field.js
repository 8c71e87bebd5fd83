import { choiceAt } from "../fields.js";
import { say } from "../page.js";
import { store } from "../store.js";
import { tree } from "./tree.js";

// Only where there is something to choose.
export function topField() {
  const { top } = store.content;
  const { topGates } = tree.shape;
  if (topGates.length < 2 && (!top || top === topGates[0])) return null;
  const options = [["", say("choose")], ...[...new Set([top, ...topGates])].filter(Boolean).map((name) => [name, name])];
  return choiceAt(["top"], options);
}
