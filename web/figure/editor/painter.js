// The brush over a picture, for pointer and keyboard.
import { setAttributes, svg } from '../../widgets/dom.js';
import { onDrag } from '../../widgets/drag.js';
import { circle, plus } from '../../widgets/points.js';
import { stepOf } from './keyboard.js';

/** @import { Point } from 'bornscope' */

/**
 * @typedef {object} Brush
 * @property {() => number[]} roi
 * @property {() => number} radius
 * @property {() => boolean} isActive
 * @property {(from: Point, to: Point) => void} paint
 * @property {() => void} [lift] Ends a line.
 */

/**
 * @param {import('../../widgets/plots/frame.js').Frame} frame
 * @param {Brush} brush
 * @returns {() => void} To call when the brush has changed.
 */
export function attachPainter(frame, { roi, radius, isActive, paint, lift }) {
  const label = 'Brush. Arrow keys move it, Space paints.';
  const tip = svg('path', { class: 'brush', tabindex: 0, role: 'button', 'aria-label': label });
  frame.addDrawing().append(tip);

  /** @type {Point | undefined} */
  let position;
  const current = () => position ?? /** @type {Point} */ (roi().slice(0, 2));

  /** @param {Point} [point] */
  function place(point = position) {
    position = point;
    const rim = circle(current(), radius());
    setAttributes(tip, { d: frame.path(rim), display: !isActive() && 'none' });
  }

  frame.area.addEventListener('pointermove', (event) => isActive() && place(frame.pointAt(event)));
  onDrag(frame.area, (press) => {
    if (!isActive()) return undefined;
    let last = frame.pointAt(press);
    paint(last, last);
    return {
      move: (event) => paint(last, (last = frame.pointAt(event))),
      end: lift,
    };
  });
  tip.addEventListener('keydown', (event) => {
    const step = stepOf(event, roi()[2]);
    if (step) place(plus(current(), step));
    else if ([' ', 'Enter'].includes(event.key)) {
      paint(current(), current());
      lift?.();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  });
  frame.onAxes(() => place());
  return () => place();
}
