// Asks the server what it makes of the model after each edit. All rules are the server's.
import { findingsIn } from "./findings.js";
import { byId, routes, say } from "./page.js";
import { post, showFailure, showTrouble } from "./server.js";
import { store } from "./store.js";

const PAUSE_MS = 350;
const RETRY_MS = 5000;

let timer;
let inFlight = false;
let failing = false;

function showStatus(state, style, values) {
  const status = byId("check-status");
  status.textContent = say(state, values);
  status.className = `tag ${style}`;
  status.dataset.state = state;
  byId("findings").setAttribute("aria-busy", state === "checking" || state === "unchecked");
}

export function showAnswer(answer) {
  const count = answer.errors.length;
  if (count) showStatus("hasErrors", "withdrawn", { count });
  else if (answer.obstacles.length) showStatus("hasObstacles", "caution");
  else showStatus("sound", "good");
  store.showFindings(findingsIn(answer, store.content));
}

// One request at a time, and an answer about older content is dropped.
async function check() {
  if (inFlight) return;
  const { content } = store;
  inFlight = true;
  const reply = await post(routes.check, { content });
  inFlight = false;
  if (content !== store.content) return checkAfter(PAUSE_MS);
  if (reply.ok) {
    if (failing || !reply.answer.errors.length) showTrouble("");
    showAnswer(reply.answer);
  } else {
    showStatus("unchecked", "caution");
    showFailure(reply);
    if ([0, 401].includes(reply.status) || reply.status >= 500) checkAfter(RETRY_MS);
  }
  failing = !reply.ok;
}

function checkAfter(delay) {
  clearTimeout(timer);
  timer = setTimeout(check, delay);
}

export function startChecking() {
  store.on("edit", () => {
    showStatus("checking", "");
    checkAfter(PAUSE_MS);
  });
  showStatus("checking", "");
  check();
}
