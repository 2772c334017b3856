import { formatNumber, formatPercent } from 'bornscope';
import { h, setAttributes } from './dom.js';

/** @param {number} share @returns {string} With a width that stays put while the value changes. */
export const formatError = (share) =>
  share >= 0.01 && share < 10 ? `${(100 * share).toFixed(1)}%` : formatPercent(share, 2);

/** @param {number} seconds */
export const formatSeconds = (seconds) =>
  seconds < 1 ? `${formatNumber(1000 * seconds, 2)}\u00a0ms` : `${formatNumber(seconds, 2)}\u00a0s`;

/**
 * A share in large type, with the raw number in `data-value`.
 * @param {string} name Its `data-figure`.
 * @param {string} label
 */
export function createHeadline(name, label) {
  const number = h('span', { 'data-figure': name });
  const element = h('p', { class: 'headline', hidden: true }, number, h('span', {}, label));
  return {
    element,
    /** @param {number | undefined} share */
    show(share) {
      element.hidden = share === undefined;
      number.textContent = share === undefined ? '' : formatError(share);
      setAttributes(number, { 'data-value': share });
    },
  };
}
