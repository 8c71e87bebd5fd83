// Changes to an event tree that touch more than one field. Each gives new content.
import { branchAt, caseFor, copyOf, everyBranch, grow, isFork, mapForks, openEnd, stateIn, statesOf, withBranch, withTree } from "./forks.js";

// The columns of the questions that can be asked at a place: from the first up to, but without, the second.
export function freeColumns(content, place) {
  const root = grow(content);
  const first = place.length ? branchAt(root, place.slice(0, -1)).column + 1 : 0;
  return [first, branchAt(root, place).column ?? content.questions.length];
}

// What followed comes after each answer. A new end gets no outcome, so that none is taken over unseen.
function splitIn(content, root, questions, place, column) {
  const old = branchAt(root, place);
  const branches = statesOf(questions[column]).map((_state, index) => (!index ? old : isFork(old) ? copyOf(old) : openEnd()));
  return withTree(content, withBranch(root, place, { column, branches }), questions);
}

export const split = (content, place, column) => splitIn(content, grow(content), content.questions, place, column);

export function splitOnNew(content, place, question) {
  const [, column] = freeColumns(content, place);
  const root = mapForks(grow(content), (fork) => ({ ...fork, column: fork.column + (fork.column >= column) }));
  return splitIn(content, root, content.questions.toSpliced(column, 0, question), place, column);
}

export const endAt = (content, place) => withTree(content, withBranch(grow(content), place, openEnd()));

// Leaves out the question that this branch answers, on this path, and goes on as this branch does.
export function keepOnly(content, place) {
  const root = grow(content);
  const before = [...everyAnswer(content, root, place)];
  const [name, state] = before.pop();
  const kept = branchAt(root, place);
  const questions = [...content.questions];
  // An exception that named the skipped question is written out for each fork that it held for, ahead of all others.
  for (const { branch, answers } of everyBranch(content.questions, kept, [], Object.fromEntries(before))) {
    const asked = isFork(branch) && content.questions[branch.column];
    const held = asked && asked.cases?.[caseFor(asked, { ...answers, [name]: state })];
    if (held && Object.hasOwn(held.when, name)) {
      questions[branch.column] = { ...asked, cases: [{ ...held, when: answers }, ...questions[branch.column].cases] };
    }
  }
  return withTree(content, withBranch(root, place.slice(0, -1), kept), questions.map(withoutEmptyCase));
}

function* everyAnswer({ questions }, root, place) {
  for (const [depth, index] of place.entries()) {
    const question = questions[branchAt(root, place.slice(0, depth)).column];
    yield [question.name, statesOf(question)[index]];
  }
}

// An exception that has no condition left holds always, and so becomes the rule.
function withoutEmptyCase(question) {
  const always = question.cases?.find(({ when }) => !Object.keys(when).length);
  if (!always) return question;
  const { name, description, success_label, failure_label } = question;
  return { ...always, when: undefined, name, description, success_label, failure_label, cases: question.cases.filter((one) => one !== always) };
}

const mapCases = (questions, change) => questions.map((question) => ({ ...question, cases: question.cases?.flatMap(change) }));

function mapAnswers(content, change) {
  const changed = (answers) => Object.fromEntries(Object.entries(answers ?? {}).map(change));
  return {
    ...content,
    questions: mapCases(content.questions, (one) => ({ ...one, when: changed(one.when) })),
    sequences: content.sequences.map((sequence) => ({ ...sequence, path: changed(sequence.path) })),
  };
}

export function renameQuestion(content, column, name) {
  const old = content.questions[column].name;
  const renamed = mapAnswers(content, ([question, state]) => [question === old ? name : question, state]);
  return { ...renamed, questions: renamed.questions.with(column, { ...renamed.questions[column], name }) };
}

export function renameState(content, column, index, name) {
  const question = content.questions[column];
  const old = question.states[index].name;
  const renamed = mapAnswers(content, ([asked, state]) => [asked, asked === question.name && state === old ? name : state]);
  const within = (basis) => ({ ...basis, states: basis.states.map((state) => (state.name === old ? { ...state, name } : state)) });
  const own = renamed.questions[column];
  return { ...renamed, questions: renamed.questions.with(column, { ...within(own), cases: own.cases?.map(within) }) };
}

export function renameOutcome(content, index, name) {
  const old = content.outcomes[index];
  const sequences = content.sequences.map((sequence) => (sequence.outcome === old.name ? { ...sequence, outcome: name } : sequence));
  return { ...content, sequences, outcomes: content.outcomes.with(index, { ...old, name }) };
}

export function removeOutcome(content, index) {
  return { ...renameOutcome(content, index, ""), outcomes: content.outcomes.toSpliced(index, 1) };
}

// `origins` has, for each state of the new question, the index of the old one whose branch it keeps, if any.
export function withStates(content, column, question, origins) {
  const old = content.questions[column];
  const regrown = (fork) => ({ ...fork, branches: origins.map((index) => fork.branches[index] ?? openEnd()) });
  const root = mapForks(grow(content), (fork) => (fork.column === column ? regrown(fork) : fork));
  const questions = mapCases(content.questions.with(column, question), (one) => {
    if (!stateIn(one.when, old)) return one;
    const state = statesOf(question)[origins.indexOf(statesOf(old).indexOf(one.when[old.name]))];
    return state ? { ...one, when: { ...one.when, [old.name]: state } } : [];
  });
  return withTree(content, root, questions);
}
