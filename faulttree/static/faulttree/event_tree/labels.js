// The answers to questions, in words.
import { say } from "../editor/page.js";

export function stateLabel(question, state) {
  return question.kind === "states" ? state : question[`${state}_label`] || say(state);
}

export function answersText(questions, answers) {
  const asked = questions.filter((question) => Object.hasOwn(answers, question.name));
  return asked.map((question) => `${question.name}: ${stateLabel(question, answers[question.name])}`).join("; ");
}
