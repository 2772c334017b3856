// The one legend of a printed figure. It stands below the panels, where it can hide no data.
import { widestLabel } from './axes.js';
import { element, round, text } from './markup.js';

/** @typedef {{ label: string, sample: string }} Entry The sample is markup, 8 pixels high. */

export const SAMPLE_WIDTH = 30;

/** In pixels: from a sample to its label, between columns, and from line to line. */
const SPACING = { label: 6, column: 18, line: 18 };

/**
 * Each entry once. Where panels give one look different meanings, the labels say which panel.
 * @param {{ letter: string, legend: Entry[] }[]} panels
 * @returns {Entry[]}
 */
export function mergeLegends(panels) {
  const all = panels.flatMap(({ letter, legend }) => legend.map((entry) => ({ ...entry, letter })));
  const named = all.map(({ label, sample, letter }) => {
    const isAmbiguous = all.some(
      (other) => other.letter !== letter && (other.sample === sample) !== (other.label === label),
    );
    return { label: isAmbiguous ? `${letter} ${label}` : label, sample };
  });
  return [...new Map(named.map((entry) => [entry.label + entry.sample, entry])).values()];
}

/**
 * @param {Entry[]} entries
 * @param {{ left: number, top: number, width: number }} place
 */
export function drawLegend(entries, { left, top, width }) {
  const indent = SAMPLE_WIDTH + SPACING.label;
  const step = indent + widestLabel(entries) + SPACING.column;
  const fitting = Math.max(1, Math.floor((width + SPACING.column) / step));
  const lines = Math.ceil(entries.length / fitting);
  const markup = entries.map(({ label, sample }, index) => {
    const x = round(left + Math.floor(index / lines) * step);
    const y = top + SPACING.line * ((index % lines) + 0.6);
    const transform = `translate(${x} ${round(y - 8)})`;
    return element('g', { transform }, sample) + text(label, x + indent, y);
  });
  return { markup: markup.join(''), height: SPACING.line * lines };
}
