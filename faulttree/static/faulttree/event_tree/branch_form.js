// The selected branch: what follows it, and the question that it answers.
import { button, tools } from "../editor/controls.js";
import { box, choiceField, fill, note, setAt, textAt } from "../editor/fields.js";
import { focusField } from "../editor/findings.js";
import { freeName } from "../editor/names.js";
import { byId, say, setup, tell } from "../editor/page.js";
import { pick } from "../editor/picker.js";
import { store } from "../editor/store.js";
import { answersText } from "./labels.js";
import { endAt, freeColumns, keepOnly, split, splitOnNew } from "./edits.js";
import { branchAt, everyBranch, grow, isFork } from "./forks.js";
import { newOutcome } from "./outcome_forms.js";
import { questionForm } from "./question_form.js";

const NEW = Symbol("new");

function focusAndSelect(path) {
  focusField(path);
  document.activeElement.select?.();
}

function splitOnNewQuestion(place) {
  const name = freeName(store.content.questions, (number) => say("questionNumber", { number }));
  store.edit(splitOnNew(store.content, place, { name, kind: "fixed" }), { selection: { place: [...place, 1] } });
  focusAndSelect(`questions.${branchAt(grow(store.content), place).column}.name`);
}

function splitButtons(place, inserting) {
  const [first, end] = freeColumns(store.content, place);
  const options = () => store.content.questions.map(({ name, description }, column) => ({ label: name, facts: description, column })).slice(first, end);
  const onChosen = ({ column }) => {
    store.edit(split(store.content, place, column), { selection: { place: [...place, 1] } });
    byId("paths").focus();
  };
  return [
    store.content.questions.length < setup.mostQuestions && button(inserting ? "insertNew" : "splitNew", () => splitOnNewQuestion(place)),
    first < end && button(inserting ? "insertKnown" : "splitKnown", () => pick(say("splitKnown"), options(), onChosen)),
  ];
}

function endFields(sequence) {
  const index = store.content.sequences.indexOf(sequence);
  if (index < 0) return [];
  const path = ["sequences", index];
  const choose = (name) => {
    if (name !== NEW) return setAt([...path, "outcome"])(name);
    const { outcomes, sequences } = store.content;
    const outcome = newOutcome();
    store.edit({ ...store.content, outcomes: [...outcomes, outcome], sequences: sequences.with(index, { ...sequences[index], outcome: outcome.name }) });
    focusAndSelect(`outcomes.${outcomes.length}.name`);
  };
  const options = [["", say("choose")], ...store.content.outcomes.map(({ name }) => [name, name])];
  return [
    choiceField({ key: "outcome", path: `sequences.${index}.outcome` }, options, sequence.outcome, choose),
    textAt([...path, "name"], { label: say("sequenceName") }),
    tools(button("newOutcome", () => choose(NEW))),
  ];
}

function shorten(content, place) {
  store.edit(content, { selection: { place } });
  tell("shortened");
  byId("paths").focus();
}

export function drawBranch() {
  const { content, selection } = store;
  const all = [...everyBranch(content.questions, grow(content))];
  const at = (place) => all.find((one) => String(one.place) === String(place));
  const { branch, place, answers, fork } = at(selection.place);
  const actions = tools(
    splitButtons(place, isFork(branch)),
    isFork(branch) && button("endHere", () => shorten(endAt(store.content, place), place)),
    fork && isFork(branch) && button("keepOnly", () => shorten(keepOnly(store.content, place), place.slice(0, -1))),
  );
  const fields = [fork && note(answersText(content.questions, answers)), !isFork(branch) && endFields(branch), actions];
  fill(byId("follows"), box(say(fork ? "after" : "afterInitiator"), `sequences.${content.sequences.indexOf(branch)}`, fields));
  byId("selected").hidden = !fork;
  fill(byId("selected"), fork && questionForm(fork.column, at(place.slice(0, -1)).answers));
}
