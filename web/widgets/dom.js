// Building elements. Children are nodes or text, never markup, so users' text stays text.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Keys that start with "on" are listeners; the others are attributes.
 * @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes
 */

/**
 * @template {Element} Target
 * @param {Target} element
 * @param {Attributes} attributes `false`, `null` and `undefined` remove an attribute.
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value);
    else if (value === false || value === null || value === undefined)
      element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : String(value));
  }
  return element;
}

/**
 * Replaces an element's children, leaving out the absent ones.
 * @template {Element} Target
 * @param {Target} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.flat().filter(Boolean)));
  return element;
}

/**
 * An HTML element, such as `h('p', { class: 'note' }, 'text')`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export const h = (tag, attributes = {}, ...children) =>
  fill(setAttributes(document.createElement(tag), attributes), ...children);

/**
 * An SVG element.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Child | Child[])[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  fill(
    setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes),
    ...children,
  );

/**
 * Sets styles through the CSS object model: a strict content security policy forbids the attribute.
 * @template {HTMLElement | SVGElement} Target
 * @param {Target} element
 * @param {Record<string, string>} styles
 */
export function styled(element, styles) {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value);
  return element;
}

/** @param {string} selector Of an element that index.html is known to have. */
export const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

let lastId = 0;

/** An id that ties a label to its control. */
export const uniqueId = () => `id-${++lastId}`;

export const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** @param {Element} element */
export const reveal = (element) =>
  element.scrollIntoView({ block: 'nearest', behavior: prefersStillness() ? 'auto' : 'smooth' });

/** @param {(Child | Child[])[]} children */
export const hint = (...children) => h('p', { class: 'hint' }, ...children);
