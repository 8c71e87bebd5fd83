// The editor of a fault tree.
import { box, choiceField, fieldAt } from "./fields.js";
import { heldBy } from "./leaf_form.js";
import { inputsOf } from "./outline/shape.js";
import { startOutlineEditor } from "./outline/start.js";
import { topField } from "./outline/top_field.js";
import { element, labelOf, say, setup } from "./page.js";
import { heading } from "./settings_form.js";
import { store } from "./store.js";

function offers(node, kind) {
  if (node.kind === "member" || kind === "member") return kind === node.kind;
  return kind !== "expression" || "expression" in node || "expression" in heldBy(node);
}

function stateField(node, { path, change }) {
  const states = [[undefined, say("choose")], [1, say("true")], [0, say("false")]];
  const about = { key: "probability", path: `${path}.probability`, label: labelOf("state") };
  return choiceField(about, states, node.probability, (probability) => change((old) => ({ ...old, probability })));
}

function parameterField({ name, unit, description }, index) {
  const label = [name, unit && `(${unit})`, description && `· ${description}`].filter(Boolean).join(" ");
  return fieldAt(["parameters", index, "expression"], { label, path: `parameters.${index}` });
}

function commonCauseGroup(group, index) {
  const factor = (_value, at) => fieldAt(["ccf_groups", index, "factors", at], { label: say("factor", { number: at + 1 }) });
  return box(
    `${group.name} (${group.model})`,
    `ccf_groups.${index}`,
    element("p", { class: "wide" }, `${labelOf("members")}: ${group.members.join(", ")}`),
    fieldAt(["ccf_groups", index, "probability"]),
    (group.factors ?? []).map(factor),
  );
}

function importedSettings() {
  const { parameters, ccf_groups: groups } = store.content;
  return [
    parameters.length > 0 && heading("parameters"),
    parameters.map(parameterField),
    groups.length > 0 && heading("ccfGroups"),
    groups.map(commonCauseGroup),
  ];
}

Object.assign(setup.figures, { atleast: ["k"], expression: ["expression"] });
startOutlineEditor(
  {
    newGate: "or",
    gateName: "gate",
    leafName: "event",
    gateSymbol: (node) => (node.kind === "atleast" ? `${node.k || "k"}/${inputsOf(node).length}` : setup.kinds[node.kind].split(":")[0]),
    offers,
    ownFields: (node, place) => (node.kind === "house" ? stateField(node, place) : null),
  },
  { settings: topField, laterSettings: importedSettings },
);
