import { markSaved } from "./backup.js";
import { showAnswer } from "./checking.js";
import { showConflict } from "./conflict.js";
import { byId, routes, say } from "./page.js";
import { post, showFailure, showTrouble } from "./server.js";
import { store } from "./store.js";

// An edit made while the request is under way would be lost with the page.
async function whileBusy(work) {
  byId("editor").inert = true;
  try {
    return await work();
  } finally {
    byId("editor").inert = false;
    byId("save").focus();
  }
}

export async function save() {
  if (byId("editor").querySelector(".editor-fields :is(input, textarea):invalid")?.reportValidity() === false) return;
  const body = { content: store.content, ...store.base, comment: byId("comment").value };
  const reply = await whileBusy(() => post(routes.save, body));
  showTrouble("");
  if (reply.ok) {
    byId("editor").inert = true;
    markSaved();
    location.assign(reply.answer.next);
  } else if (reply.answer.errors) {
    showAnswer(reply.answer);
    showTrouble(say("notSaved"));
    byId("findings").focus();
  } else if (reply.answer.clashes) showConflict(reply.answer, whileBusy);
  else showFailure(reply);
}
