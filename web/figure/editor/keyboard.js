// Editing by keyboard.
import { moved, rounded, scaled, turned } from '../../lab/geometry.js';
import { getState, redo, undo } from '../../lab/state.js';
import { times } from '../../widgets/points.js';
import { editor, removeSelected, replaceShape, shapeOf } from './selection.js';

/** @import { Point, Shape } from 'bornscope' */

export const KEYS_HINT = 'Arrow keys move, + and − resize, [ and ] turn, Delete removes.';

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {Record<string, (shape: Shape) => Shape>} */
const EDITS = {
  '+': (shape) => scaled(shape, 1.05),
  '=': (shape) => scaled(shape, 1.05),
  '-': (shape) => scaled(shape, 1 / 1.05),
  '[': (shape) => turned(shape, 5),
  ']': (shape) => turned(shape, -5),
};

/**
 * @param {KeyboardEvent} event
 * @param {number} radius Of the ROI.
 * @returns {Point | undefined} How far an arrow key moves things; further with Shift.
 */
export const stepOf = ({ key, shiftKey }, radius) =>
  ARROWS[key] && times(ARROWS[key], radius * (shiftKey ? 0.1 : 0.02));

/** @param {KeyboardEvent} event */
export function editSelected(event) {
  const { selected } = editor.get();
  const shape = shapeOf(selected);
  if (selected === null || !shape || event.metaKey || (event.ctrlKey && !event.altKey)) return;
  const step = stepOf(event, getState().roi[2]);
  const edited = step ? moved(shape, step) : EDITS[event.key]?.(shape);
  if (edited) replaceShape(selected, rounded(edited, getState().roi[2]));
  else if (['Delete', 'Backspace'].includes(event.key)) removeSelected();
  else if (['Enter', ' '].includes(event.key)) editor.set({ isOpen: true });
  else if (event.key === 'Escape') editor.set({ selected: null });
  else return;
  event.preventDefault();
}

/** @param {KeyboardEvent} event */
export function undoOrRedo(event) {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || getState().game) return;
  // Text boxes have an undo of their own.
  const typing = 'textarea, [type=text], [type=number], dialog *';
  if (event.target instanceof Element && event.target.matches(typing)) return;
  event.preventDefault();
  (key === 'y' || event.shiftKey ? redo : undo)();
}
