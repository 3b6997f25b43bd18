// The Bijections page: turns what the user does into updates, and shows their answers.

import { amend, visit, watch } from "../common/address.js";
import { find } from "../common/dom.js";
import { showError, showHint } from "../common/message.js";
import { draw } from "../common/picture.js";
import { showCards } from "./cards.js";
import { families } from "./families.js";
import { relight } from "./light.js";
import { onStep, showReplay } from "./replay.js";
import { showTables } from "./tables.js";
import { isWaiting, send } from "./updates.js";

/** @import { Fault, Query } from "../common/server.js" */
/** @import { View } from "./families.js" */

/** The paper's running example. */
const EXAMPLE = { family: "perm", object: "1,2,5,8,3,4,6,7,9,16,12,13,11,10,14,15" };

/** Keystrokes closer than this make one entry in the history. */
const BURST_MS = 1500;

const chooser = find("#family", HTMLSelectElement);
const field = find("#object", HTMLInputElement);
const size = find("#size", HTMLInputElement);
const witness = find("#witness", HTMLElement);

/** The object in the pictures, which is the last good one. */
let shown = EXAMPLE;
/** Whether the field holds the user's own text. */
let typed = false;
let lastKeystroke = -Infinity;

/**
 * @param {View} view
 * @param {boolean} replaying
 * @returns {Query} the state for the URL
 */
function show(view, replaying) {
  shown = { family: view.family, object: view.object };
  showCards(view);
  showTables(view);
  showReplay(view, !isWaiting("step"));
  relight(view.steps, replaying ? view.step : undefined);
  return replaying ? { ...shown, step: String(view.step) } : shown;
}

/**
 * Makes the entry agree with a view, unless the user has typed on.
 * @param {View} view
 * @param {boolean} rewrite whether the field gets the canonical text
 */
function settle(view, rewrite) {
  if (isWaiting("typing")) {
    return;
  }
  if (rewrite) {
    field.value = view.object;
    typed = false;
    lastKeystroke = -Infinity;
  }
  chooser.value = view.family;
  witness.hidden = true;
  const family = families.find(({ name }) => name === view.family);
  showHint(`Size ${view.size}, among the ${family?.definition}.`);
  field.title = family?.notation ?? "";
}

/**
 * @param {Fault} fault
 * @param {HTMLInputElement} [culprit]
 */
function complain(fault, culprit = field) {
  if (!isWaiting("typing")) {
    showError(fault, culprit);
    witness.hidden = !fault.witness;
    if (fault.witness) {
      draw(witness, fault.witness);
    }
  }
}

/**
 * Goes to another object, or to another spelling of this one.
 * @param {() => Query} query
 * @param {HTMLInputElement} [culprit] the field that a refusal is about
 */
function move(query, culprit) {
  send({
    kind: "move",
    query,
    accept(view) {
      visit(show(view, false));
      settle(view, true);
    },
    reject: (fault) => complain(fault, culprit),
  });
}

/** @param {Event} event */
function read(event) {
  typed = true;
  const query = { family: chooser.value, object: field.value };
  const isKeystroke = event instanceof InputEvent && event.inputType !== "insertFromPaste";
  send({
    kind: "typing",
    query: () => query,
    accept(view) {
      const now = performance.now();
      (isKeystroke && now - lastKeystroke < BURST_MS ? amend : visit)(show(view, false));
      lastKeystroke = now;
      settle(view, false);
    },
    reject: complain,
  });
}

/**
 * Shows the last good object up to a step, and leaves the entry alone.
 * @param {number} [step] none for the whole, which then stays out of the URL
 */
function replay(step) {
  send({
    kind: "step",
    query: () => (step === undefined ? shown : { ...shown, step: String(step) }),
    accept: (view) => (step === undefined ? show(view, false) : amend(show(view, true))),
    reject: complain,
  });
}

/** @param {Query} state */
function restore({ family = EXAMPLE.family, object, step }) {
  /** @type {Query} */
  const query = object === undefined ? EXAMPLE : { family, object };
  send({
    kind: "move",
    query: () => (step === undefined ? query : { ...query, step }),
    accept(view) {
      show(view, step !== undefined);
      settle(view, true);
    },
    reject(fault) {
      field.value = query.object;
      typed = true;
      chooser.value = families.some(({ name }) => name === family) ? family : shown.family;
      complain(fault);
      replay();
    },
  });
}

chooser.append(...families.map(({ name, title }) => new Option(title, name)));
chooser.value = EXAMPLE.family;
chooser.addEventListener("change", () => {
  // The user's own text may have been meant for this family; any other is carried over to it.
  const to = chooser.value;
  const own = typed && { family: to, object: field.value };
  move(() => ({ ...(own || shown), to }));
});
field.addEventListener("input", read);
find("#entry", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  read(event);
  find("#step", HTMLElement).focus();
});
find("#random", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  move(() => ({ family: chooser.value, size: size.value }), size);
});
for (const button of document.querySelectorAll("[data-action]")) {
  const action = button.getAttribute("data-action") ?? "";
  button.addEventListener("click", () => move(() => ({ ...shown, action })));
}
onStep(replay);
watch(restore);
