// Statistics that are distributed alike on the two classes, at the small sizes.

import { find, make } from "../common/dom.js";
import { Task } from "../common/task.js";
import { keep } from "./bijection.js";
import { followSize } from "./size.js";
import { names } from "./state.js";

/** @import { ClassInfo } from "../common/server.js" */
/** @import { Pair } from "./state.js" */

/**
 * @typedef {{left: string[], right: string[], keep?: string, failsAt?: number}} Row
 * @typedef {{size: number, offset?: number, same: boolean, cited: Row[], proved: Row[], rows: Row[], refuted: Row[], more: boolean, note: string}} Matches
 */

const section = find("#matches", HTMLElement);
const answer = find(".answer", HTMLElement, section);
const last = find("#match", HTMLInputElement);
const task = new Task("compare/matches", find(".status", HTMLElement, section));

/**
 * What the panel knows of the pair on the page.
 * @type {{pair: Pair, matches?: Matches, differ?: boolean} | undefined}
 */
let known;

/**
 * The formulas, a line each, where pointing at a statistic gives its definition.
 * @param {string[]} formulas
 * @param {ClassInfo} info
 */
function cell(formulas, { statistics }) {
  /** @param {string} word */
  const explained = (word) => (Object.hasOwn(statistics, word) ? make("abbr", { title: statistics[word] }, word) : word);
  const lines = formulas.map((one) => make("div", {}, ...one.replaceAll("-", "−").replace(/(?<=\w)[−+](?=\w)/g, " $& ").split(/(\w+)/).map(explained)));
  return make("td", {}, ...lines);
}

/** @param {string} pairs */
function keepButton(pairs) {
  const purpose = `Show a bijection that keeps ${pairs}`;
  const button = make("button", { type: "button", title: purpose, "aria-label": purpose }, "Keep");
  button.addEventListener("click", () => keep(pairs));
  return make("div", { class: "exports" }, button);
}

/**
 * @param {Pair} pair
 * @param {Row[]} rows
 */
function table(pair, rows) {
  const headings = pair.map(({ title }) => make("th", { scope: "col" }, title));
  /** @param {Row} row */
  const end = (row) => (row.keep ? keepButton(row.keep) : row.failsAt ? `n = ${row.failsAt}` : "");
  const lines = rows.map((row) => make("tr", {}, cell(row.left, pair[0]), cell(row.right, pair[1]), make("td", {}, end(row))));
  return make("table", {}, make("thead", {}, make("tr", {}, ...headings, make("td", {}))), make("tbody", {}, ...lines));
}

/**
 * @param {string} kind
 * @param {string} badge
 * @param {string} text
 */
function lead(kind, badge, text) {
  return make("p", {}, make("strong", { class: `badge ${kind}` }, badge), ` ${text}`);
}

/**
 * @param {Pair} pair
 * @param {Matches} matches
 * @param {boolean} differ whether the counts are known to differ at some size
 */
function parts(pair, { size, offset, same, cited, proved, rows, refuted, more, note }, differ) {
  if (offset === undefined) {
    return [make("p", {}, "The counts differ, so no statistics can match.")];
  }
  const shift = offset ? `Size n of ${pair[0].title} goes with size n ${offset > 0 ? "+" : "−"} ${Math.abs(offset)} of ${pair[1].title}.` : "";
  const failing = differ && offset === 0;
  const alike = "The two sides of a row have the same joint distribution";
  /** @type {[Row[], HTMLElement, string][]} */
  const groups = [
    [cited, lead("equal", "By the paper", "Its bijection keeps these, at every size."), ""],
    [proved, lead("equal", "Proved", `${alike} at every size from 1. The checker has passed each proof.`), ""],
    failing
      ? [rows, lead("different", "Small sizes only", `${alike} up to size ${size}, but the counts differ later.`), ""]
      : [rows, lead("unknown", "Evidence, not proof", `${alike} at each size up to ${size}.`), note],
    [refuted, lead("different", "False", `${alike} up to size ${size}, but not at the size that stands beside it.`), ""],
  ];
  const shown = groups.filter(([some]) => some.length > 0);
  const none = same
    ? `The two classes are one, so each statistic matches itself. Nothing more matches up to size ${size}.`
    : `The counts agree up to size ${size}, but no statistics match. ${shift}`;
  return [
    make("p", {}, shown.length > 0 ? `Matches were sought up to size ${size}. ${shift}` : none),
    ...shown.flatMap(([some, heading, remark]) => [heading, table(pair, some), ...(remark ? [make("p", { class: "status" }, remark)] : [])]),
    ...(more ? [make("p", { class: "status" }, "These are the strongest; fpaths match lists more.")] : []),
  ];
}

function render() {
  answer.replaceChildren(...(known?.matches ? parts(known.pair, known.matches, known.differ ?? false) : []));
}

/** Says that the rows cannot hold at every size, once the counts are known to differ. */
export function ruleOutMatches() {
  if (known) {
    known.differ = true;
    render();
  }
}

/** @param {Pair} pair */
export function showMatches(pair) {
  followSize(last, answer, [task], () => showMatches(pair));
  known = { pair, differ: known?.pair === pair && known.differ };
  render();
  task.run({ ...names(pair), size: last.value }, "Looking for matches, and for their proofs", {
    take(matches) {
      known = { ...known, pair, matches };
      render();
    },
  });
}
