// The outcomes, with their damage.
import { button, nameAt, row, tools } from "../editor/controls.js";
import { choiceAt, fieldAt, fill, setAt, textAt } from "../editor/fields.js";
import { focusField } from "../editor/findings.js";
import { freeName } from "../editor/names.js";
import { byId, say } from "../editor/page.js";
import { store } from "../editor/store.js";
import { removeOutcome, renameOutcome } from "./edits.js";

export const newOutcome = () => ({ name: freeName(store.content.outcomes, (number) => say("outcomeNumber", { number })) });

function outcomeRow(_outcome, index) {
  const path = ["outcomes", index];
  return row(
    path.join("."),
    nameAt(["outcomes"], index, (content, name) => renameOutcome(content, index, name), { label: say("outcomeNumber", { number: index + 1 }) }),
    fieldAt([...path, "damage"]),
    choiceAt([...path, "unwanted"], [[undefined, say("ifDamage")], [true, say("yes")], [false, say("no")]]),
    textAt([...path, "description"]),
    button("remove", () => store.edit(removeOutcome(store.content, index)), "addOutcome"),
  );
}

function add() {
  setAt(["outcomes"])([...store.content.outcomes, newOutcome()]);
  focusField(`outcomes.${store.content.outcomes.length - 1}.name`);
  document.activeElement.select();
}

export function drawOutcomes() {
  fill(byId("outcome-forms"), [store.content.outcomes.map(outcomeRow), tools(button("addOutcome", add)), textAt(["damage_unit"])]);
}
