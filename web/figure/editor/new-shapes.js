// The shapes that the toolbar adds.
import { boxOf, rounded } from '../../lab/geometry.js';
import { getState } from '../../lab/state.js';
import { distance, plus, rotate, times } from '../../widgets/points.js';

/** @import { Point, Shape } from 'bornscope' */

const VALUE = 0.5;

/** @returns {Point} The place in the ROI that is furthest from the scene's shapes. */
function freePlace() {
  const { roi, scene } = getState();
  /** @type {Point} */
  const center = [roi[0], roi[1]];
  const ring = Array.from({ length: 12 }, (_, k) =>
    plus(center, rotate([0.65 * roi[2], 0], 30 * k)),
  );
  const boxes = scene.shapes.map(boxOf);
  /** @param {Point} place */
  const room = (place) =>
    Math.min(...boxes.map((box) => distance(place, box.center) - box.half[0]));
  return ring.reduce((best, place) => (room(place) > room(best) ? place : best), center);
}

/**
 * @param {'disc' | 'bump' | 'ellipse' | 'polygon' | 'formula'} type
 * @returns {Shape}
 */
export function newShape(type) {
  const [x, y, scale] = getState().roi;
  if (type === 'formula') {
    const expression = '0.3 * exp(-4r^2) * cos(12x)';
    return { type, expression, center: [x, y], radius: scale, value: 1 };
  }
  const [center, radius] = [freePlace(), 0.16 * scale];
  const points = [90, 210, 330].map((angle) => plus(center, rotate([1.3 * radius, 0], angle)));
  const geometry = {
    disc: { center, radius },
    bump: { center, radius: 1.5 * radius },
    ellipse: { center, radii: times([1.4, 0.7], radius), rotation: 30 },
    polygon: { points },
  }[type];
  return rounded(/** @type {Shape} */ ({ type, ...geometry, value: VALUE }), scale);
}
