// Warnings and refusals as notes: what was found, and a button for each remedy that can be applied.
import { BornscopeError } from 'bornscope';
import { h } from './dom.js';
import { messageOf } from './messages.js';

/** @import { Advice, Remedy, Warned } from 'bornscope' */

/** @param {unknown} error @returns {Advice & Record<string, any>} With the rest of its `details`. */
export const adviceOf = (error) => ({
  remedies: [],
  finding: messageOf(error),
  ...(error instanceof BornscopeError && error.details),
});

/** The engine spells out κ, since its words are for terminals too. @param {string} text */
export const typeset = (text) =>
  text.replaceAll('kappa * R', 'κR').replace(/(?<![-"])\bkappa\b/g, 'κ');

/**
 * @param {Advice & { code?: string }} advice
 * @param {(remedy: Remedy) => import('./dom.js').Child} [buttonFor] Nothing for one that it cannot apply.
 */
export const adviceNote = ({ code, finding, remedies }, buttonFor = () => false) =>
  h(
    'p',
    { class: 'note', 'data-warning': code },
    h('span', {}, typeset(finding)),
    remedies.map((remedy) => buttonFor(remedy)),
  );

/** @param {Warned | undefined} summary @param {Parameters<typeof adviceNote>[1]} [buttonFor] */
export const warningNotes = (summary, buttonFor) =>
  (summary?.warningDetails ?? []).map((warning) => adviceNote(warning, buttonFor));
