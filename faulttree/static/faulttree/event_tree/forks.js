// The sequences as a tree, and back. A branch is a sequence, or a fork { column, branches } with a branch for each state.
// A place is the list of the branches' indices that lead to it.
const AUTOMATIC = /^(S\d+)?$/;

export const statesOf = (question) => (question.kind === "states" ? question.states.map((state) => state.name) : ["success", "failure"]);
export const isFork = (branch) => "branches" in branch;
export const openEnd = () => ({ name: "", outcome: "" });
export const branchAt = (root, place) => place.reduce((branch, index) => branch?.branches?.[index], root);
export const stateIn = (answers, question) => (Object.hasOwn(answers ?? {}, question.name) ? answers[question.name] : undefined);

// After a merge the paths may overlap or leave a gap. What overlaps is left out, and a gap is filled.
export function grow({ questions, sequences }) {
  const branch = (some, start) => {
    const column = questions.findIndex((question, at) => at >= start && some.some(({ path }) => stateIn(path, question)));
    if (column < 0) return some[0] ?? openEnd();
    const taking = (state) => some.filter(({ path }) => stateIn(path, questions[column]) === state);
    return { column, branches: statesOf(questions[column]).map((state) => branch(taking(state), column + 1)) };
  };
  return branch(sequences, 0);
}

// Every branch, from the top down, with its place, its answers and the fork that it leaves.
export function* everyBranch(questions, branch, place = [], answers = {}, fork = null) {
  yield { branch, place, answers, fork };
  if (!isFork(branch)) return;
  const question = questions[branch.column];
  for (const [index, state] of statesOf(question).entries()) {
    yield* everyBranch(questions, branch.branches[index], [...place, index], { ...answers, [question.name]: state }, branch);
  }
}

export function withBranch(root, [index, ...rest], branch) {
  return index === undefined ? branch : { ...root, branches: root.branches.with(index, withBranch(root.branches[index], rest, branch)) };
}

export function mapForks(branch, change) {
  return isFork(branch) ? change({ ...branch, branches: branch.branches.map((inner) => mapForks(inner, change)) }) : branch;
}

export const copyOf = (branch) => (isFork(branch) ? { ...branch, branches: branch.branches.map(copyOf) } : { ...branch, name: "" });

// The index of the exception that holds after these answers, or -1.
export function caseFor(question, answers) {
  const cases = question.cases ?? [];
  const fitting = cases.filter(({ when }) => Object.entries(when).every(([name, state]) => answers[name] === state));
  const size = ({ when }) => Object.keys(when).length;
  return cases.indexOf(fitting.toSorted((one, other) => size(other) - size(one))[0]);
}

// The content with this tree. Questions and exceptions that no path comes to any more are dropped.
export function withTree(content, root, questions = content.questions) {
  const all = [...everyBranch(questions, root)];
  const ends = all.filter(({ branch }) => !isFork(branch));
  const sequences = ends.map(({ branch, answers }, index) => {
    return { ...branch, name: AUTOMATIC.test(branch.name) ? `S${index + 1}` : branch.name, path: answers };
  });
  const asked = questions.flatMap((question, column) => {
    const applied = all.filter(({ branch }) => branch.column === column).map(({ answers }) => caseFor(question, answers));
    return applied.length ? { ...question, cases: question.cases?.filter((_case, index) => applied.includes(index)) } : [];
  });
  return { ...content, questions: asked, sequences };
}
