// Saves the questionnaire as it is edited, and shows what the server makes of it. All scoring is the server's.
(() => {
  const TYPING_PAUSE_MS = 1200;
  const RETRY_MS = 5000;
  const TIMEOUT_MS = 40000;
  const MOST_UNCONFIRMED = 8;

  const form = document.getElementById("questionnaire");
  const status = document.getElementById("save-status");
  const panel = document.getElementById("running-sum");
  const signInLink = document.getElementById("sign-in-again");
  const names = [...form.querySelectorAll("[name^=_base_]")].map((input) => input.name.slice("_base_".length));
  const shownHtml = new WeakMap();

  let timer;
  let inFlight = null;
  let editedSinceSent = false;
  let unsaved = status.classList.contains("unsaved");
  let backedUp = {};
  let unconfirmed = {};

  const valueOf = (name) => form.elements[name].value;
  const baseOf = (name) => form.elements[`_base_${name}`];

  function setValue(name, value) {
    const field = form.elements[name];
    if (field instanceof RadioNodeList) {
      for (const radio of field) {
        radio.checked = radio.value === value;
        // A disabled choice would not be sent.
        if (radio.checked) radio.disabled = false;
      }
    } else {
      field.value = value;
    }
  }

  function showStatus(text, kind) {
    status.textContent = text;
    status.className = kind;
  }

  // Replacing what has not changed would move the focus and make a screen reader repeat it.
  function showHtml(element, html) {
    if (shownHtml.get(element) === html) return;
    const hadFocus = element.contains(document.activeElement);
    element.innerHTML = html;
    shownHtml.set(element, html);
    if (hadFocus) element.closest(".question")?.querySelector(".choice :checked")?.focus();
  }

  function readBackup() {
    try {
      return JSON.parse(localStorage.getItem(form.dataset.backup)) ?? {};
    } catch {
      return {};
    }
  }

  // Holds what the server has not stored yet, so that closing or reloading the page loses nothing.
  function writeBackup() {
    const backup = readBackup();
    // Another tab's entries stay.
    for (const name in backedUp) if (backup[name]?.value === backedUp[name].value) delete backup[name];
    backedUp = {};
    for (const name of unsaved ? names : []) {
      const entry = { value: valueOf(name), base: baseOf(name).value, unconfirmed: unconfirmed[name] };
      if (entry.value !== entry.base || entry.unconfirmed) backedUp[name] = entry;
    }
    Object.assign(backup, backedUp);
    try {
      if (Object.keys(backup).length) localStorage.setItem(form.dataset.backup, JSON.stringify(backup));
      else localStorage.removeItem(form.dataset.backup);
    } catch {
      // Storage is off or full; the warning on leaving the page remains.
    }
  }

  // Abandoned edits may be old, so the user decides whether they still hold.
  function offerBackup() {
    const found = readBackup();
    const differing = names.filter((name) => name in found && found[name].value !== valueOf(name));
    const offer = document.getElementById("backup");
    const close = () => {
      offer.hidden = true;
      Object.assign(backedUp, found);
      writeBackup();
    };
    if (!differing.length) return close();
    const factors = new Set(differing.map((name) => name.split("_")[1]));
    document.getElementById("backup-factors").textContent = [...factors].join(", ");
    offer.hidden = false;
    document.getElementById("discard-backup").addEventListener("click", close);
    document.getElementById("restore-backup").addEventListener("click", () => {
      for (const name of differing) {
        setValue(name, found[name].value);
        baseOf(name).value = found[name].base;
        unconfirmed[name] = found[name].unconfirmed ?? [];
      }
      edited(0);
      close();
    });
  }

  // Until a reply comes, the server may or may not have stored what was sent.
  function noteUnconfirmed(sent) {
    for (const name of names) {
      const values = unconfirmed[name] ?? [];
      if (sent[name] === baseOf(name).value || values.includes(sent[name])) continue;
      unconfirmed[name] = [...values.slice(0, MOST_UNCONFIRMED - 1), sent[name]];
    }
    writeBackup();
  }

  function applyFields(update, sent) {
    for (const name of names) {
      if (name in update.incoming) {
        // Edited again meanwhile: the old base stays, so that the next save shows the conflict.
        if (valueOf(name) !== sent[name]) continue;
        setValue(name, update.incoming[name]);
      }
      baseOf(name).value = update.base[name];
    }
  }

  function applyFactor(number, factor) {
    showHtml(document.getElementById(`notices-${number}`), factor.notices);
    document.querySelectorAll(`#factor-${number} [data-choice]`).forEach((label, index) => {
      const { score, reason } = factor.choices[index];
      const radio = label.querySelector("input");
      label.querySelector(".score").textContent = score;
      label.querySelector(".reason").textContent = reason;
      label.classList.toggle("nvt", reason !== "");
      radio.disabled = reason !== "" && !radio.checked;
    });
  }

  function refreshCsrfToken() {
    // Signing in again, in whichever tab, changes it.
    const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
    if (token) form.elements.csrfmiddlewaretoken.value = token;
  }

  function failed(text, { retry, signIn = false }) {
    showStatus(text, "unsaved");
    // The figures on show are those of earlier answers.
    panel.hidden = true;
    signInLink.hidden = !signIn;
    if (retry) timer = setTimeout(save, RETRY_MS);
  }

  async function send(extraFields) {
    editedSinceSent = false;
    refreshCsrfToken();
    const sent = Object.fromEntries(names.map((name) => [name, valueOf(name)]));
    const body = new URLSearchParams([...new FormData(form), ...extraFields]);
    for (const name in unconfirmed) for (const value of unconfirmed[name]) body.append(`_unconfirmed_${name}`, value);
    noteUnconfirmed(sent);
    let response, update;
    try {
      response = await fetch(location.pathname, {
        method: "POST",
        body,
        headers: { Accept: "application/json" },
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      update = await response.json();
    } catch {
      return failed(form.dataset.offline, { retry: true });
    }
    const signedOut = response.status === 401 || !document.cookie.includes("csrftoken=");
    if (signedOut && !response.ok) return failed(form.dataset.expired, { retry: true, signIn: true });
    const passing = response.status >= 500 || response.status === 429;
    if (passing) return failed(`${form.dataset.retrying} ${update.detail}`, { retry: true });
    if (!response.ok) return failed(update.detail, { retry: false });

    unconfirmed = {};
    applyFields(update, sent);
    for (const [number, factor] of Object.entries(update.factors)) applyFactor(number, factor);
    showHtml(panel, update.panel);
    panel.hidden = false;
    signInLink.hidden = true;
    unsaved = editedSinceSent || !update.saved;
    if (!editedSinceSent) showStatus(update.status, update.saved ? "" : "unsaved");
    writeBackup();
  }

  // One request at a time, so that answers cannot arrive out of order.
  async function save(extraFields = []) {
    clearTimeout(timer);
    while (inFlight) await inFlight;
    inFlight = send(extraFields).finally(() => (inFlight = null));
    await inFlight;
  }

  function edited(delay) {
    unsaved = editedSinceSent = true;
    showStatus(form.dataset.saving, "saving");
    writeBackup();
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  form.addEventListener("input", (event) => edited(event.target.type === "radio" ? 0 : TYPING_PAUSE_MS));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const { name = "", value, dataset } = event.submitter ?? {};
    await save(name.startsWith("_keep_") ? [[name, value]] : []);
    if (!dataset?.next) return;
    if (!unsaved) location.assign(dataset.next);
    else form.querySelector(".notice.error")?.scrollIntoView({ block: "center" });
  });
  // With nothing to save, this fetches what colleagues did meanwhile.
  window.addEventListener("focus", () => save());
  window.addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });
  offerBackup();
  // The user may have been quicker than this script.
  if (names.some((name) => valueOf(name) !== baseOf(name).value)) edited(0);
})();
