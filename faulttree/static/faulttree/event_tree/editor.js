// The editor of an event tree: the paths as a list, and forms for the branch that is selected there or in the diagram.
import { fieldAt, fill, textAt } from "../editor/fields.js";
import { hooks } from "../editor/hooks.js";
import { byId, learnExpressions, say, setup } from "../editor/page.js";
import { startEditor } from "../editor/shell.js";
import { store } from "../editor/store.js";
import { drawBranch } from "./branch_form.js";
import { stateLabel } from "./labels.js";
import { branchAt, caseFor, everyBranch, grow, isFork, withTree } from "./forks.js";
import { drawNode } from "./node_form.js";
import { drawOutcomes } from "./outcome_forms.js";

const list = byId("paths");
const ownTasks = hooks.taskIds;
const branches = () => [...everyBranch(store.content.questions, grow(store.content))];
// As the diagram calls a branch.
const nameOf = (place) => `/${place.join("/")}`;
const selectFirst = (test) => {
  const found = branches().find(test);
  if (found) store.select({ place: found.place });
};

function listed({ branch, place, answers, fork }) {
  const question = fork && store.content.questions[fork.column];
  const start = fork ? `${question.name}: ${stateLabel(question, answers[question.name])}` : store.content.initiator || say("initiator");
  const end = isFork(branch) ? "" : ` → ${branch.outcome || say("noOutcome")} (${branch.name})`;
  return new Option(`${"\u2003".repeat(place.length)}${start}${end}`, nameOf(place));
}

function drawList() {
  const all = branches();
  const ends = all.filter(({ branch }) => !isFork(branch));
  list.replaceChildren(...all.map(listed));
  list.value = store.selection.name;
  const { sequences } = store.content;
  byId("broken").hidden = ends.length === sequences.length && ends.every(({ branch }) => branch.path);
}

function drawInitiator() {
  const figure = (key) => fieldAt([key], { label: say(key) });
  const node = store.content.initiator_node && textAt(["initiator_node"]);
  fill(byId("initiator"), [textAt(["initiator"]), figure("probability"), figure("frequency"), node]);
}

function draw({ typed } = {}) {
  drawList();
  // Never the form under a typing user. The branch's form does show the names of the outcomes.
  if (!typed || byId("outcomes").contains(document.activeElement)) drawBranch();
  if (typed) return;
  drawInitiator();
  drawOutcomes();
  drawNode();
}

function reveal({ path }) {
  const [part, index, inner, number] = path.split(".");
  const { questions, sequences } = store.content;
  if (part === "nodes" && index) drawNode(Number(index));
  if (part === "sequences") selectFirst(({ branch }) => branch === sequences[index]);
  if (part !== "questions" || !index) return;
  const fits = (answers) => inner !== "cases" || caseFor(questions[index], answers) === Number(number);
  const found = branches().find(({ branch, answers }) => branch.column === Number(index) && fits(answers));
  if (found) store.select({ place: [...found.place, 1] });
}

startEditor({
  start() {
    learnExpressions(setup.branchExpressions);
    store.on("edit", draw);
    store.on("select", () => {
      list.value = store.selection.name;
      drawBranch();
    });
    list.addEventListener("change", () => selectFirst(({ place }) => nameOf(place) === list.value));
    byId("mend").addEventListener("click", () => store.edit(withTree(store.content, grow(store.content))));
    draw();
  },
  existing({ place = [] }) {
    const root = grow(store.content);
    while (!branchAt(root, place)) place = place.slice(0, -1);
    return { place, name: nameOf(place) };
  },
  picked(name) {
    const column = store.content.questions.findIndex((question) => question.name === name);
    selectFirst(({ branch, place, fork }) => nameOf(place) === name || branch.name === name || fork?.column === column);
  },
  reveal,
  taskIds: (content) => [...ownTasks(content), ...modelTasks(content)],
});

function modelTasks({ questions }) {
  const bases = questions.flatMap((question) => [question, ...(question.cases ?? [])]);
  return bases.flatMap((basis) => setup.modelTasks[basis.model] ?? []);
}
