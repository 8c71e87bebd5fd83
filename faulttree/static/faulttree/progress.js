// Follow an unfinished run, and reload the page when it has ended.
const SLOW_AFTER_MS = 5000;

async function follow(notice) {
  const started = Date.now();
  for (;;) {
    const slow = Date.now() - started > SLOW_AFTER_MS;
    notice.querySelector("[data-if-slow]").hidden = !slow;
    await new Promise((resolve) => setTimeout(resolve, slow ? 1000 : 200));
    try {
      const response = await fetch(notice.dataset.progress, { headers: { Accept: "application/json" } });
      if (response.status >= 500 || response.status === 429) continue;
      const state = response.ok && !response.redirected ? await response.json() : {};
      if (!state.unfinished) return location.reload();
      const status = notice.querySelector("[role=status]");
      if (status.textContent !== state.text) status.textContent = state.text;
    } catch {
      // The server is away; the run is not lost, so keep asking.
    }
  }
}

document.querySelectorAll("[data-progress]").forEach(follow);
