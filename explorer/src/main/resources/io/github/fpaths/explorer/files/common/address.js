// Keeps a page's state in its URL.

/** @import { Query } from "./server.js" */

/** Browsers ignore a flood of changes to the history, such as a dragged slider makes. */
const PAUSE_MS = 150;

let timer = 0;
/** @type {string | undefined} */
let unwritten;

function flush() {
  clearTimeout(timer);
  if (unwritten !== undefined) {
    history.replaceState(null, "", unwritten);
  }
  unwritten = undefined;
}

/**
 * Commas and the like are left as they are, so that a link can be read.
 * @param {Query} state
 */
function url(state) {
  return `?${new URLSearchParams(state)}`.replace(/%(2C|28|29|3A)/g, decodeURIComponent);
}

/**
 * Makes a new entry, which the back button leaves.
 * @param {Query} state
 */
export function visit(state) {
  flush();
  if (url(state) !== location.search) {
    history.pushState(null, "", url(state));
  }
}

/**
 * Changes the present entry.
 * @param {Query} state
 */
export function amend(state) {
  clearTimeout(timer);
  unwritten = url(state);
  timer = setTimeout(flush, PAUSE_MS);
}

/**
 * Gives the URL's state now, and after each move through the history.
 * @param {(state: Query) => void} restore
 */
export function watch(restore) {
  const read = () => {
    unwritten = undefined;
    restore(Object.fromEntries(new URLSearchParams(location.search)));
  };
  addEventListener("popstate", read);
  read();
}
