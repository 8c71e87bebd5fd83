// Shows the sheets that the server draws. All it knows of a diagram is the data attributes in docs/diagrams.md.

import { Camera, middleOf } from "./viewer-camera.js";
import { Search } from "./viewer-search.js";

const ZOOM_STEP = 1.25;
const KEYS = { "+": "in", "=": "in", "-": "out", 0: "fit", Backspace: "back", "/": "search" };

class Viewer {
  collapsed = new Set();
  trail = [];
  marked = null;
  content = null;
  pending = null;

  actions = {
    in: () => this.camera.zoom(ZOOM_STEP),
    out: () => this.camera.zoom(1 / ZOOM_STEP),
    fit: () => this.camera.fit(),
    back: () => this.back(),
    search: () => this.part("search").focus(),
    expand: () => this.redraw(new Set()),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : this.element.requestFullscreen()),
  };

  constructor(element) {
    this.element = element;
    this.canvas = this.part("canvas");
    this.camera = new Camera(this.canvas);
    this.sheet = { number: Number(element.dataset.number), root: element.dataset.root };
    this.editing = Boolean(element.dataset.preview);
    this.search = new Search(this.part("search"), this.part("hits"), {
      texts: element.dataset,
      load: () => this.ask([["index", 1]]).then((answer) => answer.index, (error) => this.complain(error)),
      choose: (name, sheet) => this.select(name, sheet).then(() => this.canvas.focus({ preventScroll: true })),
    });
    element.classList.add("live");
    this.part("tools").hidden = false;
    this.button("screen").hidden = !document.fullscreenEnabled;
    this.listen();
    this.decorate();
    // The canvas has no size while it is hidden, or before its style sheet is there.
    const observer = new ResizeObserver(() => {
      if (!this.canvas.clientWidth || getComputedStyle(this.canvas).overflowX !== "auto") return;
      observer.disconnect();
      this.camera.start(this.nodes()[0]);
    });
    observer.observe(this.canvas);
  }

  part(name) { return this.element.querySelector(`[data-part="${name}"]`); }

  button(name) { return this.element.querySelector(`[data-do="${name}"]`); }

  nodes(name) {
    return [...this.canvas.querySelectorAll("[data-node]")].filter((node) => name === undefined || node.dataset.node === name);
  }

  inFull(name) { return this.nodes(name).find((node) => !("elsewhere" in node.dataset)); }

  listen() {
    const { element, canvas } = this;
    element.addEventListener("click", (event) => this.activate(event));
    canvas.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key in KEYS) {
        event.preventDefault();
        this.actions[KEYS[event.key]]();
      } else if (event.key === "Enter" || event.key === " ") this.activate(event);
    });
    this.part("chooser").addEventListener("change", (event) => this.follow(event.target.selectedIndex + 1));
    // A form around the viewer must not take these for edits.
    for (const type of ["input", "change"]) element.addEventListener(type, (event) => event.stopPropagation());
    element.addEventListener("fullscreenchange", () => this.camera.start(this.nodes()[0]));
    element.addEventListener("diagram:select", (event) => this.select(event.detail.name));
    element.addEventListener("diagram:show", (event) => {
      this.content = JSON.stringify(event.detail.content);
      this.search.forget();
      if (this.seeking) this.select(this.marked);
      else this.redraw(this.collapsed);
    });
  }

  activate(event) {
    const target = event.target.closest("[data-do], [data-fold], [data-sheet], [data-node]");
    if (!target || (target.matches("a") && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
    const { do: action, fold, sheet, node, pick } = target.dataset;
    if (node === undefined || this.editing || !target.matches("a")) event.preventDefault();
    if (action) this.actions[action]();
    else if (fold) this.fold(fold);
    else if (sheet) this.follow(Number(sheet));
    else {
      this.mark(node);
      if ("elsewhere" in target.dataset && this.inFull(node)) this.camera.reveal(this.inFull(node));
      this.element.dispatchEvent(new CustomEvent("diagram:picked", { bubbles: true, detail: { name: pick } }));
    }
  }

  async fold(name) {
    const collapsed = new Set(this.collapsed);
    if (!collapsed.delete(name)) collapsed.add(name);
    if (!(await this.redraw(collapsed, name))) return;
    [...this.canvas.querySelectorAll("[data-fold]")].find((button) => button.dataset.fold === name)?.focus({ preventScroll: true });
  }

  // The same sheet again, with one node staying where it is on the screen.
  async redraw(collapsed, anchor = this.nodes(this.marked).length ? this.marked : this.sheet.root) {
    const { number, root } = this.sheet;
    const place = middleOf(this.nodes(anchor)[0]), frame = middleOf(this.canvas);
    if (!(await this.open(number, root, collapsed))) return false;
    const [node] = this.nodes(anchor), moved = middleOf(this.canvas);
    if (node) this.camera.hold(node, { x: place.x + moved.x - frame.x, y: place.y + moved.y - frame.y });
    return true;
  }

  async follow(number) {
    const from = this.here();
    if (!(await this.open(number))) return;
    this.remember(from);
    this.camera.start(this.nodes()[0]);
    const transfer = this.canvas.querySelector(`[data-elsewhere] ~ [data-sheet="${from.number}"]`);
    if (transfer) this.camera.reveal(transfer.parentElement);
  }

  async back() {
    const to = this.trail.at(-1);
    if (!to || !(await this.open(to.number, to.root, to.collapsed))) return;
    this.trail.pop();
    this.camera.view = to.view;
    this.decorate();
  }

  async select(name, number = this.sheet.number) {
    this.mark(name);
    if (this.pending || number !== this.sheet.number || !this.inFull(name)) {
      const from = this.here();
      const seeking = (this.seeking = this.open(number, name, this.inFull(name) && this.collapsed));
      const opened = await seeking;
      if (this.seeking === seeking) this.seeking = null;
      if (!opened) return;
      this.remember(from);
    }
    const node = this.inFull(name);
    if (node) this.camera.reveal(node);
  }

  here() { return { ...this.sheet, collapsed: this.collapsed, view: this.camera.view }; }

  remember(from) {
    if (from.number !== this.sheet.number) this.trail.push(from);
    this.decorate();
  }

  mark(name) {
    this.marked = name;
    for (const node of this.nodes()) node.classList.toggle("marked", node.dataset.node === name);
  }

  // False if it failed, or if a later request took its place.
  async open(number, node = "", collapsed = new Set()) {
    this.pending?.abort();
    const request = (this.pending = new AbortController());
    this.element.setAttribute("aria-busy", "true");
    try {
      const query = [["sheet", number], ["node", node], ...[...collapsed].map((name) => ["collapsed", name])];
      const sheet = await this.ask(query, request.signal);
      this.collapsed = collapsed;
      this.show(sheet);
      return true;
    } catch (error) {
      if (!request.signal.aborted) this.complain(error);
      return false;
    } finally {
      if (this.pending === request) {
        this.pending = null;
        this.element.removeAttribute("aria-busy");
      }
    }
  }

  async ask(query, signal) {
    const { address, preview, csrf } = this.element.dataset;
    const url = new URL(this.content ? preview : address, location.href);
    for (const [key, value] of query) url.searchParams.append(key, value);
    const options = { signal, headers: { Accept: "application/json" } };
    if (this.content) {
      Object.assign(options, { method: "POST", body: new FormData() });
      options.body.set("csrfmiddlewaretoken", csrf);
      options.body.set("content", this.content);
    }
    const response = await fetch(url, options);
    const answer = await response.json();
    if (!response.ok) throw Object.assign(new Error(), { detail: answer.detail });
    return answer;
  }

  complain(error) {
    this.part("problem").textContent = `${this.element.dataset.failed} ${error.detail ?? ""}`;
    this.part("problem").hidden = false;
    this.part("chooser").selectedIndex = this.sheet.number - 1;
    return null;
  }

  show({ number, root, svg, titles, used_on: users }) {
    const view = this.camera.view, focused = this.canvas.contains(document.activeElement);
    this.sheet = { number, root };
    this.canvas.innerHTML = svg;
    this.camera.view = view;
    if (focused) this.canvas.focus({ preventScroll: true });
    this.part("problem").hidden = true;
    this.part("sheets").hidden = titles.length === 1;
    this.part("chooser").replaceChildren(...titles.map((title, index) => new Option(title, "", false, index + 1 === number)));
    this.part("users").hidden = !users.length;
    this.part("users").querySelector("span").replaceChildren(...users.flatMap((user) => [this.linkTo(user), " "]));
    this.decorate();
  }

  linkTo(number) {
    const link = Object.assign(document.createElement("a"), { href: `${this.element.dataset.address}&sheet=${number}`, textContent: number });
    link.dataset.sheet = number;
    return link;
  }

  decorate() {
    this.mark(this.marked);
    this.button("back").disabled = !this.trail.length;
    this.button("expand").disabled = !this.collapsed.size;
    for (const node of this.editing ? this.nodes() : []) {
      node.removeAttribute("href");
      node.setAttribute("tabindex", "0");
      node.setAttribute("role", "button");
    }
  }
}

for (const element of document.querySelectorAll("[data-diagram]")) new Viewer(element);
