// The question that the selected branch answers, and its exception on this path.
import { button, nameAt, row, tools } from "../editor/controls.js";
import { box, changeAt, choiceField, fieldAt, messageList, note, setAt, textAt } from "../editor/fields.js";
import { figureFields, withKind } from "../editor/leaf_form.js";
import { freeName } from "../editor/names.js";
import { element, say, setup } from "../editor/page.js";
import { valueAt } from "../editor/paths.js";
import { store } from "../editor/store.js";
import { answersText } from "./labels.js";
import { renameQuestion, renameState, withStates } from "./edits.js";
import { caseFor } from "./forks.js";

const stateName = (number) => say("stateNumber", { number });
function kindField(path, kinds, set) {
  const { kind } = valueAt(store.content, path);
  const options = [...new Set([...kinds, kind])].map((one) => [one, setup.kinds[one]]);
  return choiceField({ key: "kind", path: `${path.join(".")}.kind`, label: say("decidedBy"), wide: true }, options, kind, set);
}

function figures(path) {
  const basis = valueAt(store.content, path);
  const model = basis.kind === "model" && setup.models[basis.model];
  return [
    figureFields(basis, { path: path.join("."), change: changeAt(path) }),
    model && note(element("a", { href: model, target: "_blank" }, say("openModel"))),
  ];
}

function setQuestionKind(column, kind) {
  const old = store.content.questions[column];
  const question = withKind(old, kind);
  if (old.kind !== "states" && kind !== "states") return setAt(["questions", column])(question);
  // The best and the worst branch stay what they were.
  const origins = [0, old.kind === "states" ? old.states.length - 1 : 1];
  const states = kind === "states" ? [1, 2].map((number) => ({ name: stateName(number) })) : undefined;
  store.edit(withStates(store.content, column, { ...question, states, cases: [], success_label: "", failure_label: "" }, origins));
}

function changeStates(column, how, origins) {
  const question = store.content.questions[column];
  const within = (basis) => ({ ...basis, states: how(basis.states) });
  store.edit(withStates(store.content, column, { ...within(question), cases: question.cases?.map(within) }, origins));
}

function stateFields(column) {
  const path = ["questions", column, "states"];
  const states = () => valueAt(store.content, path);
  const indices = [...states().keys()];
  const add = () => {
    const name = freeName(states(), stateName);
    changeStates(column, (old) => [...old, { name }], [...indices, undefined]);
  };
  const remove = (index) => () => {
    const { name } = states()[index];
    changeStates(column, (old) => old.filter((state) => state.name !== name), indices.toSpliced(index, 1));
  };
  const stateRow = (index) =>
    row(
      [...path, index].join("."),
      nameAt(path, index, (content, name) => renameState(content, column, index, name), { label: stateName(index + 1) }),
      fieldAt([...path, index, "probability"]),
      indices.length > 2 && button("remove", remove(index), "addState"),
    );
  return [note(say("statesHint")), indices.map(stateRow), messageList(path.join(".")), indices.length < setup.mostStates && tools(button("addState", add))];
}

function exceptionBox(column, index) {
  const path = ["questions", column, "cases", index];
  const basis = valueAt(store.content, path);
  const remove = () => changeAt(path.slice(0, -1))((cases) => cases.toSpliced(index, 1));
  const fields =
    basis.kind === "states"
      ? [basis.states.map(({ name }, at) => fieldAt([...path, "states", at, "probability"], { label: name })), messageList(`${path.join(".")}.states`)]
      : [kindField(path, setup.branchKinds, (kind) => changeAt(path)((old) => withKind(old, kind))), figures(path)];
  const title = say("exceptionAfter", { path: answersText(store.content.questions, basis.when) });
  return box(title, path.join("."), fields, tools(button("removeException", remove, "exception")));
}

function addException(column, answers) {
  changeAt(["questions", column])((question) => {
    const { name, description, success_label, failure_label, cases = [], ...basis } = question;
    return { ...question, cases: [...cases, { ...(cases[caseFor(question, answers)] ?? basis), when: answers }] };
  });
}

// `answers` lead up to the question.
export function questionForm(column, answers) {
  const path = ["questions", column];
  const question = store.content.questions[column];
  const index = caseFor(question, answers);
  const isOwn = index >= 0 && Object.keys(question.cases[index].when).length === Object.keys(answers).length;
  return [
    box(
      say("question"),
      path.join("."),
      nameAt(["questions"], column, (content, name) => renameQuestion(content, column, name)),
      textAt([...path, "description"]),
      kindField(path, [...setup.branchKinds, "states"], (kind) => setQuestionKind(column, kind)),
      question.kind === "states" ? stateFields(column) : [figures(path), textAt([...path, "success_label"]), textAt([...path, "failure_label"])],
      !isOwn && Object.keys(answers).length > 0 && tools(button("addException", () => addException(column, answers), "exception")),
    ),
    index >= 0 && exceptionBox(column, index),
  ];
}
