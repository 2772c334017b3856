// Where a file or the options put the antennas, other than by their angles.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';
import { inSiUnits, LENGTHS } from '../core/units.js';
import { suggest } from '../core/validation.js';
import { roleOf, wordsOf } from './angles.js';
import { numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';
import { numbersIn } from './record.js';

/** @import { Point } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { ReadingOptions } from './options.js' */

/** @typedef {{ variable: NumericVariable, points: Point[] }} Positions */

/** @typedef {{ observation?: Positions, incidence?: Positions }} PlacedSides */

const SIDES = /** @type {const} */ ([
  { role: 'observation', noun: 'receiver', option: 'receiverPositions', ring: 'receiverDistance' },
  { role: 'incidence', noun: 'source', option: 'sourcePositions', ring: 'sourceDistance' },
]);

/**
 * From n x 2, 2 x n, x + iy, or x and y in turn. A third coordinate must be the same for all.
 * @param {NumericVariable} variable
 * @returns {Point[]}
 */
export function pointsIn(variable) {
  const { name, shape, isComplex } = variable;
  const subject = `The positions in ${quote(name)}`;
  const sides = sidesOf(variable);
  const isByColumns = sides.length === 2 && sides[1] > 3;
  const width = isComplex ? 1 : sides.length === 2 ? sides[isByColumns ? 0 : 1] : 2;
  const count = countOf(shape) / width;
  if (sides.length > (isComplex ? 1 : 2) || width > 3 || !Number.isInteger(count)) {
    throw inputError(`${subject} are ${shape.join(' x ')}. Save them in two columns, x and y.`);
  }
  if (count > MAX_DIRECTIONS) {
    throw inputError(`${subject} exceed the limit of ${MAX_DIRECTIONS} antennas. Save fewer.`);
  }
  const { re, im } = variable.load();
  const at = (/** @type {number} */ point, /** @type {number} */ axis) =>
    re[isByColumns ? axis * count + point : point * width + axis];
  return Array.from({ length: count }, (_, k) => {
    if (width === 3 && at(k, 2) !== at(0, 2)) {
      throw inputError(`${subject} do not lie in one plane z = const, and Bornscope works in 2D.`);
    }
    /** @type {Point} */
    const point = [at(k, 0), im ? im[k] : at(k, 1)];
    if (point.every(Number.isFinite)) return point;
    throw inputError(`${subject} have no number for antenna ${k + 1}. Fill it in.`);
  });
}

/**
 * @param {{ variables: Variable[], files: Map<string, Variable[]> }} contents
 * @param {string} usual
 * @param {string} [requested] A variable's name, or a file's.
 */
function findPositions({ variables, files }, usual, requested) {
  const inFile = numericOnly(files.get(requested ?? '') ?? []);
  if (inFile.length === 1) return inFile[0];
  const all = inFile.length > 0 ? inFile : numericOnly(variables);
  const isByName = requested !== undefined && inFile.length === 0;
  const found = all.filter(({ name }) =>
    isByName ? name === requested : plainName(name) === usual,
  );
  if (found.length === 1 || (found.length === 0 && requested === undefined)) return found.at(0);
  const names = (found.length > 0 ? found : all).slice(0, 12).map(({ name }) => name);
  throw inputError(
    `It is not clear which variable ${quote(requested ?? usual)} means. ${suggest(requested, names)}`,
  );
}

/**
 * @param {{ variables: Variable[], files: Map<string, Variable[]> }} contents
 * @param {ReadingOptions} options
 * @returns {PlacedSides}
 */
export function readPositions(contents, options) {
  const sides = SIDES.flatMap(({ role, noun, option, ring }) => {
    const variable = findPositions(contents, `${noun}positions`, options[option]);
    if (variable && options[ring] !== undefined) {
      throw inputError(
        `The ${noun}s have their positions in ${quote(variable.name)}. Give no distance for them.`,
      );
    }
    return variable ? [[role, { variable, points: pointsIn(variable) }]] : [];
  });
  return Object.fromEntries(sides);
}

/**
 * The members of a field that say where its antennas stand. A distance of 0 or infinity is none.
 * @param {Variable[]} variables
 * @param {PlacedSides} placed
 * @param {ReadingOptions} options
 * @param {{ index: number, count: number }} field Which one of how many.
 */
export function readPlaces(variables, placed, options, { index, count }) {
  /** @type {Partial<import('../core/types.js').FarField>} */
  const places = {};
  for (const { role, noun, option, ring } of SIDES) {
    if (placed[role]) {
      places[option] = placed[role].points;
      continue;
    }
    const given = options[ring];
    const values =
      given === undefined
        ? numbersIn(variables, `${noun}_distance`, 1, count)
        : inSiUnits(given, LENGTHS);
    const distance = values?.[values.length === 1 ? 0 : index];
    if (distance && distance !== Infinity) places[ring] = distance;
  }
  return places;
}

/**
 * A warning for each side whose positions seem to be in the file under another name.
 * @param {Variable[]} variables
 * @param {import('../core/types.js').FarField} field
 * @returns {Finding[]}
 */
export const mentionUnusedPositions = (variables, field) =>
  SIDES.flatMap(({ role, noun, option, ring }) => {
    const count = role === 'observation' ? field.rows : field.columns;
    const found = numericOnly(variables).find(
      (each) =>
        roleOf(each.name) === role &&
        wordsOf(each.name).some((word) => /^(pos|loc|coord|xy$|points?$)/.test(word)) &&
        countOf(each.shape) === 2 * count,
    );
    if (!found || field[option] || field[ring]) return [];
    const message = `The ${noun}s are taken to be far away, but ${quote(found.name)} may hold their positions.`;
    return { code: 'positions-unused', message, option, variable: found.name };
  });
