// Keeps unsaved work in the browser, so that a crash or a reload loses nothing. Each tab has an entry of its own.
import { byId, routes, say } from "./page.js";
import { store } from "./store.js";

const PAUSE_MS = 300;

const ownKey = `${routes.backup}${Date.now()}`;
let timer;
let saved = false;

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    // Storage is off or full; the warning on leaving the page remains.
    return undefined;
  }
}

function write() {
  if (saved || !store.changed) return withStorage((storage) => storage.removeItem(ownKey));
  const entry = { content: store.content, base: store.base, comment: byId("comment").value, time: Date.now() };
  withStorage((storage) => storage.setItem(ownKey, JSON.stringify(entry)));
}

export function markSaved() {
  saved = true;
  write();
}

// Abandoned edits may be old, so the user decides whether they still hold.
function offer() {
  const isOthers = (key) => key.startsWith(routes.backup) && key !== ownKey;
  const key = withStorage((storage) => Object.keys(storage).filter(isOthers).sort().at(-1));
  const entry = key && withStorage((storage) => JSON.parse(storage.getItem(key)));
  byId("backup").hidden = !entry;
  if (!entry) return;
  const time = new Date(entry.time).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  byId("backup-text").textContent = say("backup", { time });
  const close = () => {
    withStorage((storage) => storage.removeItem(key));
    write();
    offer();
  };
  byId("discard-backup").onclick = close;
  byId("restore-backup").onclick = () => {
    store.edit(entry.content, { base: entry.base });
    byId("comment").value = entry.comment;
    close();
  };
}

export function startBackup() {
  store.on("edit", () => {
    clearTimeout(timer);
    timer = setTimeout(write, PAUSE_MS);
  });
  window.addEventListener("beforeunload", (event) => {
    write();
    if (store.changed && !saved) event.preventDefault();
  });
  offer();
}
