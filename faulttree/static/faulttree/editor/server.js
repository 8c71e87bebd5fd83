import { byId, say } from "./page.js";

const TIMEOUT_MS = 60000;

const trouble = byId("trouble");

export function showTrouble(text, { signIn = false } = {}) {
  trouble.hidden = !text;
  if (trouble.firstElementChild.textContent !== text) trouble.firstElementChild.textContent = text;
  trouble.lastElementChild.hidden = !signIn;
}

// Gives { ok, status, answer }; the status is 0 if no answer came.
export async function post(url, body) {
  // Signing in again, in whichever tab, changes the token.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  try {
    const response = await fetch(url, {
      method: "POST",
      body: JSON.stringify(body),
      headers: { Accept: "application/json", "Content-Type": "application/json", "X-CSRFToken": token ?? "" },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return { ok: response.ok, status: !response.ok && !token ? 401 : response.status, answer: await response.json() };
  } catch {
    return { ok: false, status: 0, answer: {} };
  }
}

export function showFailure({ status, answer }) {
  if (status === 401) showTrouble(say("expired"), { signIn: true });
  else showTrouble(answer.detail ?? say("offline"));
}
