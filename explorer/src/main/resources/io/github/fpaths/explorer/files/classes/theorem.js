// The theorem for statistics of the user's choice: their equation, and what follows from it.

import { find, make } from "../common/dom.js";
import { copyButton } from "../common/exports.js";
import { statisticMenu } from "./charts.js";

/** @import { Content } from "./tool.js" */

/** @typedef {{subject: string, html?: string, latex?: string, why?: string}} Theorem */

/**
 * @param {HTMLElement} section
 * @returns {Content}
 */
export function theorem(section) {
  const body = find(".report", HTMLElement, section);
  /** @type {Theorem | undefined} */
  let shown;
  return {
    buttons: [copyButton("LaTeX", "the theorem with its proof", () => shown?.latex ?? "")],
    adapt: statisticMenu(section),
    clear() {
      shown = undefined;
      body.replaceChildren();
    },
    /** @param {Theorem} found its HTML is the server's, with any text escaped */
    add(found) {
      shown = found;
      body.append(...(found.html ? new DOMParser().parseFromString(found.html, "text/html").body.childNodes : [make("p", {}, found.why ?? "")]));
    },
    caption: () => (shown?.html ? `For ${shown.subject}, at every size` : ""),
  };
}
