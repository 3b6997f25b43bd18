// The line under a field: a hint, or an error with its place marked.

import { find, make } from "./dom.js";

/** @import { Fault } from "./server.js" */

const CONTEXT = 18;
const line = find("#message", HTMLElement);

/** @param {string} text */
export function showHint(text) {
  document.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
  line.classList.remove("error");
  line.textContent = text;
}

/**
 * @param {Fault} fault
 * @param {HTMLInputElement} field the one at fault
 */
export function showError(fault, field) {
  showHint(fault.message);
  line.classList.add("error");
  field.setAttribute("aria-invalid", "true");
  if (fault.column && field.value) {
    line.append(" ", excerpt(field.value, fault.column - 1));
  }
}

/**
 * @param {string} text
 * @param {number} at
 */
function excerpt(text, at) {
  const before = (at > CONTEXT ? "…" : "") + text.slice(Math.max(0, at - CONTEXT), at);
  const [culprit = " ", ...after] = text.slice(at, at + CONTEXT);
  const end = text.length > at + CONTEXT ? "…" : "";
  return make("code", {}, before, make("mark", {}, culprit), after.join("") + end);
}
