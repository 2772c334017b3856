// The outlines and handles that lie over a picture of the contrast.
import { boxOf, contains, moved, outline, rounded } from '../../lab/geometry.js';
import { truthOf } from '../../lab/settings.js';
import { getState, setState, watchState } from '../../lab/state.js';
import { fill, setAttributes, svg } from '../../widgets/dom.js';
import { onDrag } from '../../widgets/drag.js';
import { distance, minus } from '../../widgets/points.js';
import { handlesOf } from './handles.js';
import { KEYS_HINT, editSelected } from './keyboard.js';
import { editor, nameOf, replaceShape, shapeOf } from './selection.js';

/** @import { Point, Shape } from 'bornscope' */
/** @import { Frame } from '../../widgets/plots/frame.js' */
/** @import { Target } from './selection.js' */

/** How near the pointer must come to a handle or an edge, and how far the turning handle stands. */
const PIXELS = { mouse: 8, touch: 16, gap: 22 };

/**
 * @param {Frame} frame
 * @param {{ withShapes: boolean }} options Without them, only the ROI can be grabbed.
 */
export function attachOverlay(frame, { withShapes }) {
  const outlines = frame.addDrawing();
  const dots = frame.addMarks();

  /** @returns {Target[]} */
  const targets = () => ['roi', ...((withShapes && truthOf(getState())?.shapes.keys()) || [])];

  function selection() {
    const target = targets().find((candidate) => candidate === editor.get().selected) ?? null;
    const shape = shapeOf(target);
    const handles = shape ? handlesOf(shape, PIXELS.gap * frame.pixelSize()) : [];
    return { target, handles };
  }

  /** The shapes as they were last outlined: a drag changes only one of them. @type {Shape[]} */
  const traced = [];

  function draw() {
    const all = targets();
    // Elements are kept, since one of them may have the focus.
    while (outlines.children.length > all.length) outlines.lastChild?.remove();
    traced.length = all.length;
    all.forEach((target, k) => {
      const onfocus = () => editor.set({ selected: target });
      const path = outlines.children[k] ?? svg('path', { tabindex: 0, role: 'button', onfocus });
      const shape = /** @type {Shape} */ (shapeOf(target));
      if (traced[k] !== shape) path.setAttribute('d', `${frame.path(outline(shape))}Z`);
      traced[k] = shape;
      setAttributes(path, {
        class: target === 'roi' ? 'roi' : 'shape',
        'aria-label': `${nameOf(target)}. ${KEYS_HINT}`,
        'aria-pressed': String(target === editor.get().selected),
      });
      if (!path.parentNode) outlines.append(path);
    });
    fill(
      dots,
      selection().handles.map(({ kind, at }) => frame.dot(at, { class: `handle ${kind}` })),
    );
  }

  /**
   * What a press would take hold of: a handle, the ROI's rim, or the smallest shape under it.
   * @param {PointerEvent} event
   * @returns {{ target: Target, cursor: string, drag: (point: Point) => Shape } | undefined}
   */
  function gripAt(event) {
    if (withShapes && editor.get().tool !== 'select') return undefined;
    const start = frame.pointAt(event);
    const reach = frame.pixelSize() * (event.pointerType === 'touch' ? PIXELS.touch : PIXELS.mouse);
    const { target: selected, handles } = selection();
    const handle = handles.find(({ at }) => distance(at, start) < reach);
    if (handle && selected !== null) return { target: selected, cursor: 'grab', drag: handle.drag };

    const [hit] = targets()
      .map((target) => ({ target, shape: /** @type {Shape} */ (shapeOf(target)) }))
      .map((candidate) => ({ ...candidate, ...boxOf(candidate.shape) }))
      .filter(({ target, shape, center, half }) =>
        target === 'roi'
          ? Math.abs(distance(start, center) - half[0]) < reach
          : distance(start, center) < reach || contains(shape, start),
      )
      .sort((a, b) => a.half[0] * a.half[1] - b.half[0] * b.half[1]);
    return hit && { ...hit, cursor: 'move', drag: (to) => moved(hit.shape, minus(to, start)) };
  }

  onDrag(frame.area, (press) => {
    const grip = gripAt(press);
    editor.set({ selected: grip?.target ?? null });
    if (!grip) return undefined;
    // The browser would give the focus to whichever outline lies on top.
    press.preventDefault();
    const path = /** @type {SVGElement} */ (outlines.children[targets().indexOf(grip.target)]);
    path.focus({ preventScroll: true });
    const scale = getState().roi[2];
    let hasMoved = false;
    return {
      move(event) {
        hasMoved ||= Math.hypot(event.x - press.x, event.y - press.y) > 2;
        if (!hasMoved) return;
        replaceShape(grip.target, rounded(grip.drag(frame.pointAt(event)), scale), { draft: true });
      },
      end() {
        if (hasMoved) setState({});
        // On a phone the editor changes the layout, which a stray tap should not do.
        else if (press.pointerType !== 'touch' && !getState().view) editor.set({ isOpen: true });
      },
    };
  });
  frame.area.addEventListener('pointermove', (event) => {
    if (event.buttons === 0) frame.area.style.cursor = gripAt(event)?.cursor ?? '';
  });
  frame.area.addEventListener('keydown', editSelected);

  watchState(['scene', 'roi', 'file', 'compare'], draw);
  editor.watch(['selected'], draw);
  frame.onAxes(() => {
    traced.length = 0;
    draw();
  });
}
