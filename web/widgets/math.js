// Formulas. KaTeX is large, so only code that is loaded on demand imports this file.
import katex from 'katex';
import { h } from './dom.js';
import 'katex/dist/katex.min.css';

/**
 * @param {string} tex
 * @param {{ display?: boolean }} [options] A displayed formula stands on a line of its own.
 */
export function math(tex, { display = false } = {}) {
  // A formula wider than a phone scrolls, so the keyboard must be able to reach it.
  const element = h('span', display ? { class: 'formula', tabindex: 0 } : {});
  katex.render(tex, element, { displayMode: display, throwOnError: false, strict: false });
  return element;
}

/** @param {string} text With formulas between dollar signs. */
export const prose = (text) => text.split('$').map((part, i) => (i % 2 ? math(part) : part));
