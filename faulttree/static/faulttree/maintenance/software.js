// The software task of a component.
import { button, tools } from "../editor/controls.js";
import { box, changeAt, fieldAt } from "../editor/fields.js";
import { focusField } from "../editor/findings.js";
import { figureFields, taskFacts } from "../editor/leaf_form.js";
import { say, tasks } from "../editor/page.js";
import { valueAt } from "../editor/paths.js";
import { pick } from "../editor/picker.js";
import { store } from "../editor/store.js";
import { focusButton } from "./rows.js";

export function softwareFields(path) {
  const component = valueAt(store.content, path);
  const change = changeAt(path);
  const add = () => {
    const options = [...tasks.values()].filter((task) => !task.archived).map((task) => ({ ...task, facts: taskFacts(task) }));
    pick(say("addTask"), options, ({ id }) => {
      change((old) => ({ ...old, task: id }));
      focusField([...path, "demands_per_day"].join("."));
    });
  };
  const remove = () => {
    change(({ task, host, demands_per_day, ...rest }) => rest);
    focusButton("addTask");
  };
  if (!(component.task || component.host || component.demands_per_day)) return tools(button("addTask", add));
  return box(
    say("software"),
    [...path, "software"].join("."),
    figureFields({ ...component, kind: "task" }, { path: path.join("."), change }),
    fieldAt([...path, "demands_per_day"], { wide: true }),
    tools(button("removeTask", remove)),
  );
}
