// Lights up one step everywhere: the one pointed at, or else the one that a replay has reached.

import { find } from "../common/dom.js";
import { showCases } from "./cards.js";

/** How far from a part of a picture, in pixels, still points at it. Its lines are too thin to hit. */
const REACH = 12;

const main = find("main", HTMLElement);

/** @type {string[]} */
let steps = [];
/** @type {number | undefined} */
let reached;
/** @type {number | undefined} */
let lit;

/** @param {number | undefined} step */
function light(step) {
  lit = step;
  main.querySelectorAll(".lit").forEach((part) => part.classList.remove("lit"));
  main.querySelectorAll(`#cards [data-step="${step}"], #steps [data-step="${step}"]`)
    .forEach((part) => part.classList.add("lit"));
  showCases(steps[(step ?? 0) - 1] ?? "");
}

/**
 * @param {Element} frame
 * @param {PointerEvent} pointer
 */
function nearest(frame, { clientX: x, clientY: y }) {
  let best;
  let least = Infinity;
  for (const part of frame.querySelectorAll("[data-step]")) {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const outside = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    // Where boxes overlap the centre decides, and an unseen place yields to a mark.
    const fromCentre = Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y);
    const distance = part.matches(".hint") ? outside + REACH / 2 : outside + fromCentre / 10;
    if (outside <= REACH && distance < least) {
      best = part;
      least = distance;
    }
  }
  return best;
}

/** @param {PointerEvent} event */
function point(event) {
  const target = event.target instanceof Element ? event.target : main;
  const frame = target.closest("#cards .picture");
  const part = frame ? nearest(frame, event) : target.closest("#steps [data-step]");
  const step = part ? Number(part.getAttribute("data-step")) : reached;
  if (step !== lit) {
    light(step);
  }
}

main.addEventListener("pointermove", point);
main.addEventListener("pointerdown", point);
// A finger leaves as soon as it is lifted, and what it touched should stay lit.
main.addEventListener("pointerleave", (event) => event.pointerType === "touch" || light(reached));

/**
 * To be called once new pictures are on the page.
 * @param {string[]} all the steps of the F-path
 * @param {number | undefined} step the one that a replay has reached
 */
export function relight(all, step) {
  steps = all;
  reached = step;
  light(step);
}
