// What is selected, and changing it. The ROI is handled as one more disc.
import { presetOf } from '../../lab/presets.js';
import { getState, setState } from '../../lab/state.js';
import { createStore } from '../../widgets/store.js';

/** @import { Shape } from 'bornscope' */

/** @typedef {number | 'roi'} Target A shape's place in the scene, or the ROI. */

export const editor = createStore({
  selected: /** @type {Target | null} */ (null),
  tool: /** @type {'select' | 'brush' | 'eraser'} */ ('select'),
  /** As a share of the ROI's radius. */
  brushRadius: 0.06,
  brushValue: 0.2,
  isOpen: false,
});

/** @param {Target | null} target @returns {Shape | undefined} */
export function shapeOf(target) {
  const { roi, scene } = getState();
  if (target === 'roi') return { type: 'disc', center: [roi[0], roi[1]], radius: roi[2], value: 0 };
  return target === null ? undefined : scene.shapes[target];
}

/** @param {Target} target */
export function nameOf(target) {
  if (target === 'roi') return 'Region of interest';
  const { name, type } = getState().scene.shapes[target];
  return name || `${type[0].toUpperCase()}${type.slice(1)} ${target + 1}`;
}

/**
 * A preset that has been changed is no longer what its name and description say.
 * @param {Shape[]} shapes
 * @param {{ draft?: boolean }} [options]
 */
export function setShapes(shapes, options) {
  const { scene } = getState();
  setState({ scene: { ...(presetOf(scene) ? { version: 1 } : scene), shapes } }, options);
}

/** @param {Target} target @param {Shape} shape @param {{ draft?: boolean }} [options] */
export function replaceShape(target, shape, options) {
  if (target !== 'roi') setShapes(getState().scene.shapes.with(target, shape), options);
  else if (shape.type === 'disc') setState({ roi: [...shape.center, shape.radius] }, options);
}

/** @param {Shape} shape */
export function addShape(shape) {
  const { shapes } = getState().scene;
  setShapes([...shapes, shape]);
  editor.set({ selected: shapes.length, tool: 'select', isOpen: true });
}

export function removeSelected() {
  const { selected } = editor.get();
  if (typeof selected !== 'number') return;
  editor.set({ selected: null });
  setShapes(getState().scene.shapes.toSpliced(selected, 1));
}
