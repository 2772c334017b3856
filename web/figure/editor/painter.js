// The brush over the picture of the truth, for pointer and keyboard.
import { getState, setState } from '../../lab/state.js';
import { setAttributes, svg } from '../../widgets/dom.js';
import { onDrag } from '../../widgets/drag.js';
import { circle, plus } from '../../widgets/points.js';
import { brushRadius, paint } from './brush.js';
import { stepOf } from './keyboard.js';
import { editor } from './selection.js';

/** @import { Point } from 'bornscope' */

/** @param {import('../../widgets/plots/frame.js').Frame} frame */
export function attachPainter(frame) {
  const label = 'Brush. Arrow keys move it, Space paints.';
  const tip = svg('path', { class: 'brush', tabindex: 0, role: 'button', 'aria-label': label });
  frame.addDrawing().append(tip);
  const isPainting = () => editor.get().tool !== 'select';

  /** @type {Point | undefined} */
  let position;
  const current = () => position ?? /** @type {Point} */ (getState().roi.slice(0, 2));

  /** @param {Point} [point] */
  function place(point = position) {
    position = point;
    const rim = circle(current(), brushRadius());
    setAttributes(tip, { d: frame.path(rim), display: !isPainting() && 'none' });
  }

  frame.area.addEventListener(
    'pointermove',
    (event) => isPainting() && place(frame.pointAt(event)),
  );
  onDrag(frame.area, (press) => {
    if (!isPainting()) return undefined;
    let last = frame.pointAt(press);
    paint(last, last, { draft: true });
    return {
      move: (event) => paint(last, (last = frame.pointAt(event)), { draft: true }),
      end: () => setState({}),
    };
  });
  tip.addEventListener('keydown', (event) => {
    const step = stepOf(event);
    if (step) place(plus(current(), step));
    else if ([' ', 'Enter'].includes(event.key)) paint(current(), current());
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  editor.watch(['tool', 'brushRadius'], () => place());
}
