import { h, svg } from './dom.js';

/** Strokes on a grid of 20 × 20. */
const STROKES = {
  arrow: 'M3 10h14M11 4l6 6-6 6',
  brush: 'M17 3l-8 9M9 12c-4-2-3 4-6 5 5 1 8-2 6-5',
  close: 'M5 5l10 10M15 5L5 15',
  tick: 'M4 10.5l4 4 8-9',
  warning: 'M10 3l8 14H2zM10 8.5v3.5M10 14.4v.2',
  download: 'M10 3v10M6 9l4 4 4-4M4 16h12',
  undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9',
  redo: 'M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3',
  disc: 'M3.5 10a6.5 6.5 0 1013 0 6.5 6.5 0 10-13 0',
  bump: 'M2 15c5 0 4-10 8-10s3 10 8 10',
  ellipse: 'M2 10a8 4.5 0 1016 0 8 4.5 0 10-16 0',
  polygon: 'M10 3l7 5-3 8H6L3 8z',
  formula: 'M13 4c-5-2-2 14-8 12M6 9h6',
  image: 'M3 4h14v12H3zM3 14l4-5 4 4 2-2 4 4',
  remove: 'M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10',
};

/** @typedef {keyof typeof STROKES} IconName */

/** @param {IconName} name */
export const icon = (name) =>
  svg(
    'svg',
    { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' },
    svg('path', { d: STROKES[name] }),
  );

/**
 * @param {IconName} name
 * @param {string} label
 * @param {() => unknown} onclick
 */
export const iconButton = (name, label, onclick) =>
  h(
    'button',
    { type: 'button', class: 'quiet square', 'aria-label': label, title: label, onclick },
    icon(name),
  );
