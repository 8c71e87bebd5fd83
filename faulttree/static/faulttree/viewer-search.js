// Search by name or description, over all sheets.

const MOST_SHOWN = 50;
const LONGEST_HINT = 120;
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export class Search {
  #index = null;

  // `load` gives [name, description, sheets] for every node, or null if it fails.
  constructor(input, panel, { texts, load, choose }) {
    Object.assign(this, { input, panel, texts, load, choose });
    input.addEventListener("input", () => this.#list());
    input.addEventListener("click", () => this.#list());
    input.parentElement.addEventListener("keydown", (event) => this.#key(event));
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(type, (event) => {
        if (!input.parentElement.contains(event.target)) panel.hidden = true;
      });
    }
  }

  forget() { this.#index = null; }

  async #list() {
    const index = await (this.#index ??= this.load());
    if (!index) return this.forget();
    const query = plain(this.input.value.trim()), words = query.split(/\s+/);
    const found = index.filter(([name, description]) => {
      const text = plain(`${name} ${description}`);
      return words.every((word) => text.includes(word));
    });
    found.sort(([one], [other]) => (plain(other) === query) - (plain(one) === query));
    const hits = found.flatMap(([name, description, sheets]) => sheets.map((sheet) => ({ name, description, sheet })));
    const count = hits.length > MOST_SHOWN ? `${MOST_SHOWN} / ${hits.length}` : hits.length;
    this.panel.hidden = !query;
    this.panel.querySelector("p").textContent = `${this.texts.found} ${count}`;
    this.panel.querySelector("ul").replaceChildren(...hits.slice(0, MOST_SHOWN).map((hit) => this.#row(hit)));
  }

  #row({ name, description, sheet }) {
    const [row, button, hint] = ["li", "button", "span"].map((tag) => document.createElement(tag));
    hint.className = "hint";
    const start = description.length > LONGEST_HINT ? `${description.slice(0, LONGEST_HINT)}…` : description;
    hint.textContent = [start, `${this.texts.sheetWord} ${sheet}`].filter(Boolean).join(" · ");
    button.type = "button";
    button.append(name, hint);
    button.addEventListener("click", () => {
      this.panel.hidden = true;
      this.choose(name, sheet);
    });
    row.append(button);
    return row;
  }

  async #key(event) {
    const stops = [this.input, ...this.panel.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      this.panel.hidden = !this.input.value;
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === "Escape") {
      this.input.focus();
      this.panel.hidden = true;
    } else if (event.key === "Enter" && event.target === this.input) {
      event.preventDefault();
      await this.#list();
      if (!this.panel.hidden) this.panel.querySelector("button")?.click();
    }
  }
}
