// Whether the two classes have the same counts at every size.

import { find, make } from "../common/dom.js";
import { copyButton } from "../common/exports.js";
import { formula } from "../common/formula.js";
import { Task } from "../common/task.js";
import { tried } from "./attempts.js";
import { ruleOutBijection } from "./bijection.js";
import { ruleOutMatches } from "./matches.js";
import { adjust, names, state } from "./state.js";

/** @import { Pair } from "./state.js" */

/**
 * @typedef {object} Verdict
 * @property {keyof typeof WORDS} verdict
 * @property {string} statement
 * @property {string[]} reasons how it was proved, or what was tried
 * @property {string} [equation] MathML
 * @property {string} [latex]
 * @property {number} [seconds] the time that was allowed, if more could change it
 */

const WORDS = {
  equal: "Proved equal",
  shifted: "Proved equal after a shift",
  different: "Different",
  unknown: "Unknown",
};

/** The seconds of the first try, and of each longer one. */
const TIMES = [15, 60, 300];

const section = find("#verdict", HTMLElement);
const answer = find(".answer", HTMLElement, section);
const exports = find(".exports", HTMLElement, section);
const longer = find("#longer", HTMLButtonElement);
const task = new Task("compare/verdict", find(".status", HTMLElement, section));

/** @param {Verdict} known */
function show({ verdict, statement, reasons, equation, latex }) {
  answer.replaceChildren(
    make("p", { class: "statement" }, make("strong", { class: `badge ${verdict}` }, WORDS[verdict]), " ", statement),
    ...(verdict === "unknown" ? tried(reasons) : reasons.map((reason) => make("p", {}, reason))),
    ...(equation ? [make("div", { class: "report" }, make("div", { class: "display" }, formula(equation)))] : []),
  );
  exports.replaceChildren(...(latex ? [copyButton("LaTeX", "the theorem and its proof", () => latex)] : []));
}

/** @param {Pair} pair */
function decide(pair) {
  const time = state.time ?? String(TIMES[0]);
  /** @param {Verdict} known */
  const take = (known) => {
    show(known);
    if (known.verdict === "different") {
      ruleOutBijection();
      ruleOutMatches();
    }
    const next = TIMES.find((seconds) => seconds > (known.seconds ?? Infinity));
    longer.hidden = next === undefined;
    longer.textContent = `Try for longer: ${next} s`;
    longer.onclick = () => {
      adjust({ time: String(next) });
      decide(pair);
    };
  };
  task.run({ ...names(pair), time }, `Looking for a proof or a difference, for up to ${time} s`, { take });
}

/** @param {Pair} pair */
export function showVerdict(pair) {
  answer.replaceChildren();
  exports.replaceChildren();
  longer.hidden = true;
  decide(pair);
}
