// The Classes page: reads the class, and sets the report and the open tools to work.

import { amend, entitle } from "../common/address.js";
import { find } from "../common/dom.js";
import { Entry, splitCondition } from "../common/entry.js";
import { showHint, withNotes } from "../common/message.js";
import { ask, Fault } from "../common/server.js";
import { keepFocusSteady } from "../common/steady.js";
import { Task } from "../common/task.js";
import { chart, object, plot } from "./charts.js";
import { conjectures } from "./conjectures.js";
import { showPatterns } from "./patterns.js";
import { onLonger, reportEntries, showReport } from "./report.js";
import { terms } from "./terms.js";
import { theorem } from "./theorem.js";
import { Tool } from "./tool.js";

/** @import { Origin, Refusal } from "../common/entry.js" */
/** @import { ClassInfo, Outline, Selection } from "../common/server.js" */

const tools = [
  new Tool("conjectures", conjectures, adjust),
  new Tool("terms", terms, adjust),
  new Tool("plot", plot, adjust),
  new Tool("theorem", theorem, adjust),
  new Tool("object", object, adjust),
  new Tool("heat", (section) => chart(section, "heat map"), adjust),
];
const field = find("#class", HTMLInputElement);
const conditions = find("#where", HTMLInputElement);

/**
 * The last good class, which is the one on the page.
 * @type {Selection | undefined}
 */
let shown;

/** @param {Selection} info */
function state(info) {
  const entries = [["class", info.name], ["where", info.where], ...reportEntries(), ...tools.flatMap((tool) => tool.entries)];
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/**
 * The tools open when conditions come, as there is then no report, and close when they go. For the class that is
 * shown already, finished work stays, and what was stopped starts again.
 * @param {Selection} info
 * @param {Origin} origin
 */
function show(info, { saved, record }) {
  const restricted = info.where !== "";
  const same = info.name === shown?.name && info.where === shown.where;
  for (const tool of tools) {
    if (!same) {
      tool.forget();
      tool.content.adapt?.(info);
    }
    if (saved) {
      tool.restore(saved);
    }
    if (saved ? restricted : restricted !== Boolean(shown?.where)) {
      // A theorem is about a whole class too.
      tool.fold.open = restricted && tool.fold.id !== "theorem";
    }
  }
  shown = info;
  find("#study", HTMLElement).hidden = false;
  showHint(withNotes("", info.notes));
  showPatterns(info);
  showReport(info, saved?.time);
  tools.forEach((tool) => tool.update(info));
  Task.resumeAll();
  record(state(info));
  entitle(info.title);
}

/** Moves a condition that was written after the class to its own field, and the typing with it. */
function separate() {
  const { name, condition } = splitCondition(field.value);
  if (condition !== undefined) {
    field.value = name;
    conditions.value = condition;
    if (document.activeElement === field) {
      conditions.focus();
    }
  }
}

/** @returns {Promise<{value: Selection} | Refusal>} */
async function inspect() {
  separate();
  const query = { class: field.value, where: conditions.value };
  /** @type {[ClassInfo | Fault, Outline | Fault]} */
  const [whole, outline] = await Promise.all([
    ask("class", query).catch(Fault.from),
    ask("class/outline", query).catch(Fault.from),
  ]);
  if (whole instanceof Fault) {
    return { fault: whole, field };
  }
  return outline instanceof Fault ? { fault: outline, field: conditions } : { value: { ...whole, ...outline } };
}

/** Follows a change that keeps the class. */
function adjust() {
  const info = shown;
  if (info) {
    if (entry.accepted) {
      amend(state(info));
    }
    tools.forEach((tool) => tool.update(info));
  }
}

field.addEventListener("input", separate);
const entry = new Entry([field, conditions], inspect, show);
for (const example of document.querySelectorAll("#examples button")) {
  example.addEventListener("click", () => entry.choose([example.textContent ?? ""]));
}
onLonger(adjust);
keepFocusSteady();
