// Controls that the editors of several kinds share.
import { messageList, textField } from "./fields.js";
import { showAtFields } from "./findings.js";
import { element, say } from "./page.js";
import { valueAt } from "./paths.js";
import { store } from "./store.js";

// With a name, it keeps the focus when its form is drawn again.
export const button = (word, click, name = word) => element("button", { click, name }, say(word));
export const tools = (...buttons) => element("div", { class: "wide editor-tools" }, buttons);
export const row = (path, ...children) => element("div", { class: "wide row" }, children, messageList(path));

// The name of a part that others refer to. One that is blank or taken never gets into the content, where it would mix them up.
export function nameAt(listPath, index, rename, more = {}) {
  const about = { key: "name", path: [...listPath, index, "name"].join("."), ...more };
  return textField(about, valueAt(store.content, listPath)[index].name, (typed, control) => {
    const name = typed.trim().replace(/\s+/g, " ");
    const taken = valueAt(store.content, listPath).some((part, at) => at !== index && part.name === name);
    control.setCustomValidity(!name ? say("nameBlank") : taken ? say("nameTaken", { name }) : "");
    if (name && !taken) store.edit(rename(store.content, name), { typingIn: control });
    showAtFields();
  });
}
