import { formatNumber, formatPercent } from 'bornscope';
import { h, setAttributes } from './dom.js';

/** @param {number} share @returns {string} With a width that stays put while the value changes. */
export function formatError(share) {
  if (share >= 10) return '>999%';
  return share >= 0.01 ? `${(100 * share).toFixed(1)}%` : formatPercent(share, 2);
}

/** @param {number} seconds */
export const formatSeconds = (seconds) =>
  seconds < 1 ? `${formatNumber(1000 * seconds, 2)}\u00a0ms` : `${formatNumber(seconds, 2)}\u00a0s`;

/**
 * A relative error in large type, with the raw number in `data-value`.
 * @param {string} name Its `data-figure`.
 * @param {HTMLElement} foot Of the panel that it belongs to.
 * @returns {(share: number | undefined) => void} Shows a value.
 */
export function addHeadline(name, foot) {
  const number = h('span', { 'data-figure': name });
  const element = h(
    'p',
    { class: 'headline wrap', hidden: true },
    number,
    h('span', {}, 'relative error'),
  );
  foot.prepend(element);
  return (share) => {
    element.hidden = share === undefined;
    number.textContent = share === undefined ? '' : formatError(share);
    setAttributes(number, { 'data-value': share });
  };
}
