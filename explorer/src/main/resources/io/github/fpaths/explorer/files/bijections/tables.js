// The statistics and the summands, with a row for each family.

import { find, make, wrappable } from "../common/dom.js";
import { families } from "./families.js";

/** @import { Family, Image, View } from "./families.js" */

/**
 * @param {Family} family
 * @param {Image} image
 */
function statistics(family, image) {
  const pairs = Object.entries(image.statistics).map(([name, value]) =>
    make("div", { title: family.statistics[name] }, make("dt", {}, name), make("dd", {}, String(value))),
  );
  return make("dl", {}, ...pairs);
}

/** @param {Image} image */
function summands(image) {
  const parts = image.summands.flatMap((text) => [make("span", { class: "plus" }, " ⊕ "), ...wrappable(text)]);
  return make("code", {}, ...parts.slice(1));
}

/**
 * @param {string} selector
 * @param {(family: Family) => HTMLElement} cell
 */
function fill(selector, cell) {
  const rows = families.map((family) =>
    make("tr", {}, make("th", { scope: "row" }, family.title), make("td", {}, cell(family))),
  );
  find(selector, HTMLElement).replaceChildren(...rows);
}

/** @param {View} view */
export function showTables(view) {
  fill("#statistics", (family) => statistics(family, view.images[family.name]));
  fill("#summands", (family) => summands(view.images[family.name]));
}
