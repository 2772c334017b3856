// Where a file or the options put the antennas, other than by their angles.
import { inputError } from '../core/errors.js';
import { MAX_DIRECTIONS } from '../core/limits.js';
import { LENGTHS } from '../core/units.js';
import { suggest } from '../core/validation.js';
import { roleOf, wordsOf } from './angles.js';
import { numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { Point } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { ReadingOptions } from './options.js' */

/**
 * @typedef {object} Positions
 * @property {string} name Of the variable that gave them.
 * @property {Point[]} points
 * @property {string} [unit] From which they were converted to metres.
 * @property {true} [isFromAngles] They follow from angles and distances.
 */

/** @typedef {{ observation?: Positions, incidence?: Positions }} PlacedSides */

export const SIDES = /** @type {const} */ ([
  { role: 'observation', noun: 'receiver', option: 'receiverPositions', ring: 'receiverDistance' },
  { role: 'incidence', noun: 'source', option: 'sourcePositions', ring: 'sourceDistance' },
]);

/** @param {string} heading */
export const lengthUnitOf = (heading) =>
  wordsOf(heading).findLast((word) => Object.hasOwn(LENGTHS, word));

/** The columns that are headed x, y and perhaps z, and their units. @param {NumericVariable} variable */
function headedAxes({ headings }) {
  const cells = headings?.at(-1) ?? [];
  const columns = [...'xyz'].map((axis) =>
    cells.findIndex((cell) => wordsOf(cell).some((word) => word === axis)),
  );
  if (columns[0] < 0 || columns[1] < 0 || columns[0] === columns[1]) return undefined;
  return columns.filter((at) => at >= 0).map((at) => ({ at, unit: lengthUnitOf(cells[at]) }));
}

/**
 * From n x 2, 2 x n, x + iy, or x and y in turn. A third coordinate must be the same for all.
 * @param {NumericVariable} variable
 * @returns {Positions}
 */
export function positionsIn(variable) {
  const { name, shape, isComplex } = variable;
  const subject = `The positions in ${quote(name)}`;
  const sides = sidesOf(variable);
  const headed = headedAxes(variable);
  // Three antennas in the plane are likelier than two in space.
  const isByColumns = !headed && sides.length === 2 && (sides[1] > 3 || `${sides}` === '2,3');
  let width = isComplex ? 1 : 2;
  if (headed || (!isComplex && sides.length === 2))
    width = isByColumns ? sides[0] : Number(shape.at(-1));
  const count = countOf(shape) / width;
  const isSound = sides.length <= (isComplex ? 1 : 2) && (headed || width <= 3);
  if (!isSound || !Number.isInteger(count) || count === 0) {
    throw inputError(`${subject} are ${shape.join(' x ')}. Save them in two columns, x and y.`);
  }
  if (count > MAX_DIRECTIONS) {
    throw inputError(`${subject} exceed the limit of ${MAX_DIRECTIONS} antennas. Save fewer.`);
  }
  const { re, im } = variable.load();
  const axes = headed ?? Array.from({ length: width }, (_, at) => ({ at, unit: undefined }));
  const [x, y = im ?? x, z] = axes.map(({ at, unit = 'm' }) =>
    new Float64Array(count).map(
      (_, k) => LENGTHS[unit] * re[isByColumns ? at * count + k : k * width + at],
    ),
  );
  if (z?.some((height) => height !== z[0])) {
    throw inputError(`${subject} do not lie in one plane z = const, and Bornscope works in 2D.`);
  }
  const hole = x.findIndex((_, k) => !Number.isFinite(x[k] + y[k]));
  if (hole >= 0) throw inputError(`${subject} have no number for antenna ${hole + 1}. Fill it in.`);
  return { name, points: Array.from(x, (_, k) => [x[k], y[k]]), unit: axes[0].unit };
}

/** @param {NumericVariable[]} pair */
function areEqual(...pair) {
  const [a, b] = pair.map((each) => `${positionsIn(each).points}`);
  return a === b;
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
  // A second file, such as that of the incident field, may repeat the first one's positions.
  const [first, ...others] = found;
  if (others.length > 0 && others.every((other) => areEqual(first, other))) return first;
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
    return variable ? [[role, positionsIn(variable)]] : [];
  });
  return Object.fromEntries(sides);
}

/**
 * @param {PlacedSides} placed
 * @param {string} [lengthUnit] That which the wave numbers are known to be in.
 * @returns {Finding[]}
 */
export function mentionUnits(placed, lengthUnit) {
  const converted = Object.values(placed).find(({ unit = 'm' }) => unit !== 'm');
  if (!converted || lengthUnit) return [];
  const message = `The positions are converted from ${converted.unit} to metres, so the wave number and all other lengths must be in metres too.`;
  return [{ code: 'unit-assumed', message }];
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
        [2, 3].includes((each.isComplex ? 2 : 1) * (countOf(each.shape) / count)),
    );
    if (!found || field[option] || field[ring]) return [];
    const message = `The ${noun}s are taken to be far away, but ${quote(found.name)} may hold their positions.`;
    return { code: 'positions-unused', message, option, variable: found.name };
  });
