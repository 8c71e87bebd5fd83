// The model being edited, with its history. Events: "edit" (detail.typed: its form must stay), "select" and "findings".
import { hooks } from "./hooks.js";
import { setup } from "./page.js";

const MOST_UNDO_STEPS = 200;

class Store extends EventTarget {
  content = setup.content;
  // The version that the content was made from. Undoing a merge takes it back too.
  base = setup.base;
  selection = {};
  findings = [];
  past = [];
  future = [];
  #typingIn = null;

  get changed() {
    return this.content !== setup.content;
  }

  on(types, listener) {
    for (const type of types.split(" ")) this.addEventListener(type, (event) => listener(event.detail));
  }

  // Keystrokes in one field (`typingIn`) are one step to undo.
  edit(content, { selection = this.selection, base = this.base, typingIn = null } = {}) {
    if (!typingIn || typingIn !== this.#typingIn) this.past = [...this.past.slice(1 - MOST_UNDO_STEPS), this.#state()];
    this.future = [];
    this.#enter({ content, selection, base }, typingIn);
  }

  undo = () => this.#travel(this.past, this.future);
  redo = () => this.#travel(this.future, this.past);

  select(selection) {
    this.selection = hooks.existing(selection);
    this.#announce("select");
  }

  showFindings(findings) {
    this.findings = findings;
    this.#announce("findings");
  }

  #state() {
    return { content: this.content, selection: this.selection, base: this.base };
  }

  #travel(from, to) {
    if (!from.length) return false;
    to.push(this.#state());
    this.#enter(from.pop(), null);
    return true;
  }

  #enter({ content, selection, base }, typingIn) {
    Object.assign(this, { content, base });
    this.selection = hooks.existing(selection);
    this.#typingIn = typingIn;
    this.#announce("edit", { typed: Boolean(typingIn) });
  }

  #announce(type, detail = {}) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

export const store = new Store();
