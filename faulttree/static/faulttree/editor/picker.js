// A dialog to choose one of many. Options have a `label`, and may have `facts` to show under it.
import { byId, contains, element, say } from "./page.js";

const MOST_SHOWN = 100;

const dialog = byId("picker");
const [search, list, rest] = ["input", "ul", "p"].map((tag) => dialog.querySelector(tag));

export function pick(title, options, then) {
  const choose = (option) => {
    dialog.close();
    then(option);
  };
  const item = (option) => {
    const facts = element("span", { class: "hint" }, option.facts);
    return element("li", {}, element("button", { click: () => choose(option) }, element("strong", {}, option.label), facts));
  };
  search.oninput = () => {
    const found = options.filter((option) => contains(option.label, search.value));
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(item));
    const hidden = found.length - MOST_SHOWN;
    rest.textContent = hidden > 0 ? say("more", { count: hidden }) : found.length ? "" : say("nothingToPick");
  };
  byId("picker-title").textContent = title;
  search.value = "";
  search.oninput();
  dialog.showModal();
}

dialog.addEventListener("keydown", (event) => {
  const stops = [search, ...list.querySelectorAll("button")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) stops[stops.indexOf(event.target) + step]?.focus();
  else if (event.key === "Enter" && event.target === search) stops[1]?.click();
  else return;
  event.preventDefault();
});
