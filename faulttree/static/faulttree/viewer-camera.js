// Pan and zoom. Panning is scrolling, and zooming sets the size of the SVG.

const SMALLEST = 0.1, LARGEST = 3, LEGIBLE = 0.7, DRAG_FROM = 4;

export class Camera {
  scale = 1;

  constructor(canvas) {
    this.canvas = canvas;
    this.#dragWithMouse();
    this.#zoomWithFingers();
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 120), { x: event.clientX, y: event.clientY });
    }, { passive: false });
  }

  get #svg() { return this.canvas.querySelector("svg"); }

  get #fitting() {
    const { width, height } = this.#svg.viewBox.baseVal;
    return Math.min(1.15, (this.canvas.offsetWidth - 6) / width, (this.canvas.offsetHeight - 6) / height);
  }

  get view() { return { scale: this.scale, left: this.canvas.scrollLeft, top: this.canvas.scrollTop }; }

  set view({ scale, left, top }) {
    this.#resize(scale);
    this.canvas.scrollTo(left, top);
  }

  fit() { this.#resize(this.#fitting); }

  // As much of the sheet as can still be read, from its top.
  start(root) {
    this.#resize(Math.max(this.#fitting, LEGIBLE));
    this.centre(root);
    this.canvas.scrollTop = 0;
  }

  zoom(factor, point = middleOf(this.canvas)) {
    const before = this.#svg.getBoundingClientRect();
    this.#resize(this.scale * factor);
    const after = this.#svg.getBoundingClientRect(), ratio = after.width / before.width;
    this.canvas.scrollBy(after.x + (point.x - before.x) * ratio - point.x, after.y + (point.y - before.y) * ratio - point.y);
  }

  centre(element) { this.hold(element, middleOf(this.canvas)); }

  hold(element, point) {
    const now = middleOf(element);
    this.canvas.scrollBy(now.x - point.x, now.y - point.y);
  }

  reveal(element) {
    if (this.scale < LEGIBLE) this.#resize(LEGIBLE);
    const box = element.getBoundingClientRect(), frame = this.canvas.getBoundingClientRect();
    if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom) this.centre(element);
  }

  #resize(scale) {
    this.scale = Math.max(SMALLEST, Math.min(LARGEST, scale));
    const { width, height } = this.#svg.viewBox.baseVal;
    this.#svg.setAttribute("width", width * this.scale);
    this.#svg.setAttribute("height", height * this.scale);
  }

  #dragWithMouse() {
    const canvas = this.canvas;
    let grip = null, dragged = false;
    canvas.addEventListener("dragstart", (event) => event.preventDefault());
    canvas.addEventListener("pointerdown", (event) => {
      const onScrollbar = event.target === canvas && (event.offsetX >= canvas.clientWidth || event.offsetY >= canvas.clientHeight);
      const grips = event.pointerType === "mouse" && event.button === 0 && !onScrollbar;
      grip = grips ? { x: event.clientX, y: event.clientY, ...this.view } : null;
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!grip || !event.buttons) return;
      const x = event.clientX - grip.x, y = event.clientY - grip.y;
      if (!dragged && Math.hypot(x, y) < DRAG_FROM) return;
      dragged = true;
      // Once captured, the click that ends the drag goes to the canvas and follows no link.
      canvas.setPointerCapture(event.pointerId);
      canvas.classList.add("dragging");
      canvas.scrollTo(grip.left - x, grip.top - y);
    });
    for (const type of ["pointerup", "pointercancel"]) {
      window.addEventListener(type, () => {
        grip = null;
        dragged = false;
        canvas.classList.remove("dragging");
      });
    }
  }

  #zoomWithFingers() {
    let apart = 0;
    const follow = (event) => {
      if (event.touches.length !== 2) return;
      if (event.cancelable) event.preventDefault();
      const [one, other] = event.touches;
      const now = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
      const between = { x: (one.clientX + other.clientX) / 2, y: (one.clientY + other.clientY) / 2 };
      if (event.type === "touchmove" && apart) this.zoom(now / apart, between);
      apart = now;
    };
    for (const type of ["touchstart", "touchmove"]) this.canvas.addEventListener(type, follow, { passive: false });
  }
}

export function middleOf(element) {
  const box = element.getBoundingClientRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
