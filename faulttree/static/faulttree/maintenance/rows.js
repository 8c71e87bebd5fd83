// What the lists of strategies and of amounts share.
import { messageList } from "../editor/fields.js";
import { byId, element, say } from "../editor/page.js";

export const compactRow = (path, label, ...cells) =>
  element("div", { class: "wide compact-row", role: "group", "aria-label": label }, cells, messageList(path.join(".")));

export const removeButton = (name, click) =>
  element("button", { class: "small", click, "aria-label": say("removeNamed", { name }), title: say("remove") }, "×");

// For when the button that was pressed is gone.
export const focusButton = (name) => byId("selected").querySelector(`button[name="${name}"]`).focus();
