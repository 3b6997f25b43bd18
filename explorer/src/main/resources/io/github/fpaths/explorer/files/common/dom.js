// Finding and making elements. A string always becomes a text node, never markup.

/**
 * The element that the page must have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function find(selector, type, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`the page lacks ${selector}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/**
 * An object's text, which may wrap after a comma. A browser would break a list inside a number.
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function wrappable(text) {
  const pieces = /^[\d,]+$/.test(text) ? text.match(/(?:\d+,?){1,3}/g) : null;
  return pieces?.flatMap((piece) => [piece, make("wbr", {})]) ?? [text];
}
