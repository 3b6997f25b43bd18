// The search for a bijection, and the statistics that it is to keep.

import { find, make } from "../common/dom.js";
import { copyButton } from "../common/exports.js";
import { showError, showHint, showPending, showUnread } from "../common/message.js";
import { Task } from "../common/task.js";
import { tried } from "./attempts.js";
import { closeReplay, openReplay } from "./replay.js";
import { go, names, state } from "./state.js";

/** @import { Pair } from "./state.js" */

/**
 * @typedef {object} Finding
 * @property {"trees" | "specification" | "symmetry" | "paper" | "none"} kind
 * @property {string} summary
 * @property {string[]} kept
 * @property {string[]} attempts
 * @property {string} [proof]
 * @property {string} [latex]
 */

const field = find("#keep", HTMLInputElement);
const line = find("#keep-message", HTMLElement);
const answer = find("#finding .answer", HTMLElement);
const proof = find("#proof", HTMLElement);
const task = new Task("compare/bijection", find("#search-status", HTMLElement));

/** @type {Pair | undefined} */
let classes;

function clear() {
  closeReplay();
  answer.replaceChildren();
  proof.hidden = true;
}

/** @param {boolean} searchable */
function setSearchable(searchable) {
  field.disabled = find("#keep-entry button", HTMLButtonElement).disabled = !searchable;
}

/** @param {Finding} finding */
function show({ kind, summary, kept, attempts, proof: text, latex }) {
  clear();
  answer.append(make("p", {}, summary), ...tried(attempts));
  if (kept.length > 0) {
    answer.append(make("p", {}, kind === "paper" ? "By the paper, it keeps " : "It keeps ", make("code", {}, kept.join(", ")), "."));
  }
  proof.hidden = !text;
  find("pre", HTMLElement, proof).textContent = text ?? "";
  find(".exports", HTMLElement, proof).replaceChildren(copyButton("LaTeX", "the bijection", () => latex));
}

/** @param {Pair} pair */
function search(pair) {
  const query = { ...names(pair), keep: state.keep ?? "" };
  /** @param {Finding} finding */
  const take = (finding) => {
    showHint("", line);
    show(finding);
    if (finding.kind !== "none") {
      openReplay(pair, query, finding.kind);
    }
  };
  task.run(query, "Searching for a bijection", { take, fail: query.keep ? (fault) => showError(fault, field, line) : undefined });
}

/** @param {Pair} pair */
export function showBijection(pair) {
  classes = pair;
  setSearchable(true);
  field.value = state.keep ?? "";
  showHint("", line);
  clear();
  search(pair);
}

/** Ends the search, once the counts are known to differ. */
export function ruleOutBijection() {
  task.cancel();
  showHint("", line);
  clear();
  setSearchable(false);
  answer.append(make("p", {}, "No bijection keeps the size, as the counts differ."));
}

/** @param {string} pairs the statistics to keep, as in asc=des */
export function keep(pairs) {
  if (classes && !field.disabled) {
    field.value = pairs;
    field.focus();
    go({ keep: pairs.trim(), step: "" });
    showPending(line);
    search(classes);
  }
}

field.addEventListener("input", () => {
  task.cancel();
  if (classes && field.value.trim() === (state.keep ?? "")) {
    search(classes);
  } else {
    showUnread("Enter searches for a bijection that keeps these.", line);
  }
});
find("#keep-entry", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  keep(field.value);
});
