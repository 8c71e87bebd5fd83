// All findings in one list, each leading to its place.
import { focusField, SEVERITIES } from "./findings.js";
import { hooks } from "./hooks.js";
import { byId, element, labelOf, say, setup } from "./page.js";
import { openSettings } from "./settings_form.js";
import { store } from "./store.js";

const MOST_SHOWN = 20;
const NOTICE_STYLES = { errors: "error", obstacles: "warning", warnings: "" };
const SETTINGS = ["mission_time", "error_factor", "formulas", "diverse", "top", "parameters", "ccf_groups"];

function goTo(finding) {
  if ([...SETTINGS, ...(setup.settingKeys ?? [])].includes(finding.path.split(".")[0])) openSettings();
  else hooks.reveal(finding);
  focusField(finding.path);
}

// Messages about a part name it. Those about a setting, or a group without a name, do not.
function placeOf(path) {
  const [part, index] = path.split(".");
  if (part === "diverse" && index) return `${say("diverse")} ${Number(index) + 1}: `;
  return ["mission_time", "error_factor"].includes(part) ? `${labelOf(part)}: ` : "";
}

function item(finding) {
  const placed = !["", "nodes", "content"].includes(finding.path);
  const message = `${placeOf(finding.path)}${finding.message}`;
  return element("li", {}, placed ? element("button", { class: "link", click: () => goTo(finding) }, message) : message);
}

function notice(severity) {
  const found = store.findings.filter((finding) => finding.severity === severity);
  if (!found.length) return [];
  return element(
    "div",
    { class: `notice ${NOTICE_STYLES[severity]}`, "data-severity": severity },
    element("strong", {}, say(severity)),
    element("ul", {}, found.slice(0, MOST_SHOWN).map(item)),
    found.length > MOST_SHOWN && element("p", {}, say("more", { count: found.length - MOST_SHOWN })),
  );
}

export function showSummary() {
  byId("findings").replaceChildren(...SEVERITIES.flatMap(notice));
}
