// The distances of antennas from the origin: one for all, one for each wave number, or their own.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';
import { inSiUnits, LENGTHS } from '../core/units.js';
import { angleVectorsIn } from './angle-vectors.js';
import { findAxis, roleOf, unitOf } from './angles.js';
import { numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';
import { asList } from './options.js';
import { SIDES } from './positions.js';
import { countsWaveNumbers } from './wave-numbers.js';

/** @import { FarField, Point } from '../core/types.js' */
/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Setting } from './layout.js' */
/** @import { PlacedSides } from './positions.js' */

/** @typedef {(typeof SIDES)[number]} Side */

/** Equal ones count as one. @param {Side} side @param {Setting} setting */
function distancesOf({ noun, ring }, { variables, options }) {
  const given = options[ring];
  const stated = numericOnly(variables).find(
    ({ name }) => !name.includes('.') && plainName(name).replace(/s$/, '') === `${noun}distance`,
  );
  if (given === undefined && stated && countOf(stated.shape) > MAX_DIRECTIONS) {
    throw inputError(`The variable ${quote(stated.name)} must hold one number for each ${noun}.`);
  }
  const values = given === undefined ? [...(stated?.load().re ?? [])] : inSiUnits(given, LENGTHS);
  return {
    name: given === undefined ? String(stated?.name) : ring,
    values: new Set(values).size === 1 ? [values[0]] : values,
  };
}

/**
 * Where one side's antennas stand, in radians and in the file's order.
 * @param {Side} side
 * @param {number} count
 * @param {NumericVariable} matrix
 * @param {Setting} setting
 */
function bearingsOf({ role, noun }, count, matrix, { variables, options }) {
  const { firstAngle, clockwise, incidence, repeatedEnd } = options;
  const vectors = angleVectorsIn(variables, matrix).filter(({ shape }) => countOf(shape) === count);
  const named = vectors.filter(({ name }) => roleOf(name) === role);
  const fitting = named.length > 0 ? named : vectors.filter(({ name }) => !roleOf(name));
  const [stated, rival] = firstAngle !== undefined || clockwise ? [] : fitting;
  if (rival) {
    throw inputError(
      `Both ${quote(stated.name)} and ${quote(rival.name)} could hold the angles of the ${noun}s. Name them "observation" and "incidence".`,
    );
  }
  const angles = stated?.load().re ?? Float64Array.from({ length: count }, (_, k) => k);
  const turn = stated
    ? findAxis(angles, unitOf(stated.name), `The angles in ${quote(stated.name)}`).turn
    : count - Number(repeatedEnd ?? false);
  const first = asList(firstAngle)?.at(role === 'observation' ? 0 : -1) ?? 0;
  const behind = role === 'incidence' && incidence !== 'source' ? 180 : 0;
  return Array.from(
    angles,
    (angle) => (((clockwise ? -360 : 360) * angle) / turn + first + behind) * (Math.PI / 180),
  );
}

/**
 * The positions of the sides in which each antenna has its own distance.
 * @param {NumericVariable} matrix
 * @param {Setting} setting
 * @returns {PlacedSides}
 */
export function positionsFromRadii(matrix, setting) {
  const { variables, medium, positions, kind, isOwn } = setting;
  /** @type {PlacedSides} */
  const placed = {};
  for (const side of SIDES.filter(({ role }) => !positions[role] && !isOwn)) {
    const { name, values } = distancesOf(side, setting);
    const count = values.length;
    if (count < 2 || kind === 'far' || kind === 'sinogram') continue;
    if (countsWaveNumbers(variables, matrix, medium, count)) {
      if (sidesOf(matrix).filter((size) => size === count).length < 2) continue;
      throw inputError(
        `The ${count} distances in ${quote(name)} could be those of the ${side.noun}s or of the wave numbers. Give positions.`,
      );
    }
    if (!values.every((radius) => radius > 0 && radius < Infinity)) {
      throw inputError(`The distances in ${quote(name)} must be positive numbers. Mend them.`);
    }
    const points = bearingsOf(side, count, matrix, setting).map(
      (angle, k) =>
        /** @type {Point} */ ([values[k] * Math.cos(angle), values[k] * Math.sin(angle)]),
    );
    placed[side.role] = { name, points, isFromAngles: true };
  }
  return placed;
}

/**
 * The members of a field that say where its antennas stand. A distance of 0 or infinity is none.
 * @param {Setting} setting
 * @param {number} index Which field,
 * @param {number} count of how many.
 */
export function readPlaces(setting, index, count) {
  /** @type {Partial<FarField>} */
  const places = {};
  for (const side of SIDES) {
    const placed = setting.positions[side.role];
    if (placed) {
      places[side.option] = placed.points;
      continue;
    }
    const { name, values } = distancesOf(side, setting);
    if (values.length > 1 && values.length !== count) {
      throw inputError(
        `There are ${values.length} distances in ${quote(name)}. A far field takes one, or one for each wave number; ` +
          `only a raw field takes one for each ${side.noun}.`,
      );
    }
    const distance = values.at(values.length > 1 ? index : 0) ?? 0;
    if (!(distance >= 0)) throw inputError(`The distance ${quote(name)} must be positive.`);
    if (distance > 0 && distance < Infinity) places[side.ring] = distance;
  }
  return places;
}
