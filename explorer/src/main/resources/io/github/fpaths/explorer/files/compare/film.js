// The steps of a replay: two pictures for the one that is chosen, and a table of all.

import { find, make, wrappable } from "../common/dom.js";
import { copyButton, pictureButtons } from "../common/exports.js";
import { draw } from "../common/picture.js";
import { driveSlider } from "../common/slider.js";
import { adjust, state } from "./state.js";

/** @import { Picture } from "../common/server.js" */
/** @import { Pair } from "./state.js" */

/**
 * @typedef {keyof typeof LEGENDS} Kind
 * @typedef {{text: string, label: string, picture: Picture}} Part
 * @typedef {{first: Part, second: Part, common?: Part, note: string}} Frame
 * @typedef {{first: string, firstValue: number, second: string, secondValue: number}} Kept
 * @typedef {{object: string, image: string, kept: Kept[], frames: Frame[]}} Replay
 */

const LEGENDS = {
  trees:
    "Orange marks the entries that a step adds; earlier ones may move or be renumbered. A position that is still " +
    "empty has a ?. A label, such as S1(2), says what can still be added. Nodes of one type have the same subtree. " +
    "A step's gains are what it adds to the size and to the statistics kept. The proof below defines the labels " +
    "and types.",
  specification:
    "Both objects are built from the tree below them. Each step marks a subtree, and the places of " +
    "both objects to which its atoms x belong. A step or an entry of size 1 is one atom. The proof below has the " +
    "cases of the recursion.",
  paper: "Blue marks the part that the newest step of the F-path made.",
  symmetry: "",
};

/** @type {Record<Kind, string>} */
const COLUMNS = { trees: "label", specification: "marked", paper: "F-step", symmetry: "" };

const film = find("#film", HTMLElement);
const tree = find("#common", HTMLElement);
const slider = find("#step", HTMLInputElement);
const path = find("#path", HTMLElement);
const rows = find("tbody", HTMLTableSectionElement, path);

/** @type {Frame[]} */
let frames = [];
/** Whether the pictures say which step of an F-path made each part. */
let alongPath = false;

class Side {
  /** @type {Part | undefined} */
  part;
  title = make("h3", {});
  frame = make("div", { class: "picture" });
  text = make("code", { class: "text" });
  label = make("code", { class: "label" });

  /** @param {string} subject */
  constructor(subject) {
    const buttons = [copyButton("Text", subject, () => this.part?.text), ...pictureButtons(subject, () => this.part?.picture)];
    const header = make("header", { class: "row" }, this.title, make("div", { class: "exports" }, ...buttons));
    find("#sides", HTMLElement).append(make("div", { class: "side" }, header, this.frame, this.label, this.text));
  }

  /**
   * @param {Part} part
   * @param {number} step
   */
  show(part, step) {
    this.part = part;
    draw(this.frame, part.picture.svg);
    if (alongPath) {
      this.frame.querySelectorAll(`[data-step="${step}"]`).forEach((newest) => newest.classList.add("lit"));
    }
    this.label.textContent = part.label;
    this.text.replaceChildren(...wrappable(part.text));
  }
}

const sides = [new Side("the object"), new Side("the image")];

/** @param {number} step */
function showFrame(step) {
  const { first, second, common, note } = frames[step];
  tree.hidden = !common;
  if (common) {
    draw(tree, common.picture.svg);
  }
  sides[0].show(first, step);
  sides[1].show(second, step);
  const position = `${step} of ${frames.length - 1}`;
  find("#position", HTMLElement).textContent = position;
  find("#note", HTMLElement).textContent = note;
  slider.setAttribute("aria-valuetext", `${position}: ${first.text} goes to ${second.text}. ${note}`);
  rows.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const row = rows.rows[step];
  row.setAttribute("aria-current", "step");
  path.scrollTop = row.offsetTop - path.clientHeight / 2;
}

const moveTo = driveSlider(slider, (step) => {
  if (frames.length > 1) {
    showFrame(step);
    adjust({ step: String(step) });
  }
});

/**
 * @param {Frame} frame
 * @param {number} step
 */
function tableRow({ first, second }, step) {
  const cells = [first, second].flatMap(({ text, label }) => [
    make("td", {}, ...wrappable(text)),
    make("td", { class: "label" }, label),
  ]);
  const row = make("tr", {}, make("th", { scope: "row" }, String(step)), ...cells);
  row.addEventListener("click", () => moveTo(step));
  return row;
}

export function hideFilm() {
  film.hidden = true;
  frames = [];
}

/**
 * Shows the step that the state names, or else the last.
 * @param {Pair} pair
 * @param {Kind} kind
 * @param {Replay} replay
 */
export function showFilm(pair, kind, replay) {
  frames = replay.frames;
  alongPath = kind === "paper" && frames.length > 1;
  film.hidden = false;
  path.hidden = find("#stepper", HTMLElement).hidden = frames.length === 1;
  find("#legend", HTMLElement).textContent = LEGENDS[kind];
  pair.forEach(({ title }, side) => sides[side].title.replaceChildren(title));
  const headings = ["step", ...pair.flatMap(({ title }) => [title, COLUMNS[kind]])];
  find("thead", HTMLElement, path).replaceChildren(make("tr", {}, ...headings.map((text) => make("th", { scope: "col" }, text))));
  rows.replaceChildren(...frames.map(tableRow));
  slider.max = String(frames.length - 1);
  slider.value = /^\d+$/.test(state.step ?? "") ? state.step : slider.max;
  showFrame(slider.valueAsNumber);
}
