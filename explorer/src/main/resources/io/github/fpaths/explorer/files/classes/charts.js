// The tools that show one picture.

import { find, make } from "../common/dom.js";
import { fileName, pictureButtons, saveButton } from "../common/exports.js";
import { draw } from "../common/picture.js";

/** @import { Picture, Selection } from "../common/server.js" */
/** @import { Content } from "./tool.js" */

/** Every pattern class has it, and the engine counts by it without a list. */
const USUAL_STATISTIC = "asc";

/**
 * @param {HTMLElement} section
 * @param {string} subject
 * @returns {Content}
 */
export function picture(section, subject) {
  const frame = find(".picture", HTMLElement, section);
  /** @type {Picture & {caption?: string} | undefined} */
  let shown;
  return {
    buttons: pictureButtons(subject, () => shown),
    clear() {
      shown = undefined;
      frame.replaceChildren();
    },
    /** @param {Picture} drawn */
    add(drawn) {
      shown = drawn;
      draw(frame, drawn.svg);
    },
    caption: () => shown?.caption ?? "",
  };
}

/**
 * A picture with the numbers behind it.
 * @param {HTMLElement} section
 * @param {string} subject
 * @returns {Content}
 */
export function chart(section, subject) {
  const content = picture(section, subject);
  const numbers = make("pre", {});
  const fold = make("details", { class: "report" }, make("summary", {}, `The numbers of this ${subject}`), numbers);
  section.append(fold);
  return {
    ...content,
    buttons: [
      ...content.buttons,
      saveButton("CSV", subject, () => ({ name: fileName(subject, "csv"), type: "text/csv", text: numbers.textContent ?? "" })),
    ],
    clear() {
      content.clear();
      numbers.replaceChildren();
      fold.hidden = true;
    },
    /** @param {Picture & {csv: string}} drawn */
    add(drawn) {
      content.add(drawn);
      numbers.textContent = drawn.csv;
      fold.hidden = false;
    },
  };
}

/**
 * Joins a section's menu of statistics to its field for a formula.
 * @param {HTMLElement} section
 * @returns {(info: Selection) => void} fills the menu for a class
 */
export function statisticMenu(section) {
  const chooser = find("select", HTMLSelectElement, section);
  const formula = find("[data-parameter=formula]", HTMLInputElement, section);
  // This runs before the change reaches the section, which starts the work.
  chooser.addEventListener("change", () => {
    formula.value = "";
  });
  return ({ statistics }) => {
    const chosen = chooser.value in statistics ? chooser.value : USUAL_STATISTIC;
    chooser.replaceChildren(
      ...Object.keys(statistics).map((name) => new Option(name, name, name === USUAL_STATISTIC, name === chosen)),
    );
  };
}

/**
 * @param {HTMLElement} section
 * @returns {Content}
 */
export function plot(section) {
  return { ...chart(section, "distribution"), adapt: statisticMenu(section) };
}

/**
 * @param {HTMLElement} section
 * @returns {Content}
 */
export function object(section) {
  const field = find("[name=object]", HTMLInputElement, section);
  const size = find("[name=sample]", HTMLInputElement, section);
  const seed = find("[name=seed]", HTMLInputElement, section);
  const content = picture(section, "object");
  // This runs before the change reaches the section, which starts the work.
  for (const type of ["input", "change"]) {
    size.addEventListener(type, () => (field.value = ""));
  }
  find("button", HTMLButtonElement, section).addEventListener("click", () => {
    seed.value = String((Number(seed.value) || 0) + 1);
    size.dispatchEvent(new Event("change", { bubbles: true }));
  });
  return {
    ...content,
    /** @param {{picture: Picture, caption: string}} drawing */
    add: (drawing) => content.add({ ...drawing.picture, caption: drawing.caption }),
  };
}
