// Finds the vectors of angles that are often saved beside a matrix.
import { refusal } from '../core/warnings.js';
import { findAxis, roleOf, unitOf, wordsOf } from './angles.js';
import { numericOnly, parentOf, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */

const ANGLE_WORD =
  /^(theta|phi|angle|azimuth)|^(ang|th|alpha|beta|θ|φ|obs|inc|observation|incidence)$/;

/** Bounds the work on a file with thousands of vectors. */
const MOST_COMPARED = 8;

/** In degrees. Vectors whose first angles are this close agree. */
const SAME_FIRST_ANGLE = 1e-3;

/** @param {string} name */
const ownName = (name) => name.slice(parentOf(name).length);

/** @param {NumericVariable} vector */
function readVector({ name, load }) {
  const angles = load().re;
  const stated = unitOf(ownName(name));
  const unit = stated === 'indices' ? undefined : stated;
  const axis = findAxis(angles, unit, `The angles in ${quote(name)}`, true);
  return { name, axis, indices: Array.from(angles, axis.indexOf) };
}

/** @typedef {ReturnType<typeof readVector>} AngleVector */

/**
 * The vector for one axis: the one that is named for it, else any of those that agree.
 * @param {NumericVariable[]} vectors Of the right length.
 * @param {string} side 'row' or 'column'.
 * @param {string} role What runs along that side.
 */
function vectorFor(vectors, side, role) {
  const claims = (/** @type {NumericVariable} */ { name }) =>
    /^(row|column)_angles$/.exec(name)?.[1] ?? roleOf(ownName(name));
  const named = vectors.filter((each) => [side, role].includes(claims(each) ?? ''));
  const found = (named.length > 0 ? named : vectors.filter((each) => !claims(each)))
    .slice(0, MOST_COMPARED)
    .map(readVector);
  const differing = found.find(
    ({ axis, indices }) =>
      Math.abs(axis.first - found[0].axis.first) > SAME_FIRST_ANGLE ||
      `${indices}` !== `${found[0].indices}`,
  );
  if (!differing) return found.at(0);
  const message =
    `Both ${quote(found[0].name)} and ${quote(differing.name)} could hold the angles of the ${side}s, and ` +
    'they differ. Name them "observation" and "incidence".';
  throw refusal({ code: 'unclear-angles', message, option: 'firstAngle' });
}

/**
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 * @param {[number, number]} sizes Its rows and columns.
 * @param {boolean} transpose Whether the user says that rows are incidence.
 * @returns {{ rows?: AngleVector, columns?: AngleVector, isTransposed: boolean }}
 */
export function findAngleVectors(variables, matrix, [rows, columns], transpose) {
  const home = parentOf(matrix.name.split(',')[0]);
  const vectors = numericOnly(variables).filter(
    (each) =>
      sidesOf(each).length === 1 &&
      !each.isComplex &&
      ['', home].includes(parentOf(each.name)) &&
      wordsOf(ownName(each.name)).some((word) => ANGLE_WORD.test(word)),
  );
  const ofLength = (/** @type {number} */ length) =>
    vectors.filter(({ shape }) => countOf(shape) === length);
  const has = (/** @type {number} */ length, /** @type {string} */ role) =>
    ofLength(length).some(({ name }) => roleOf(ownName(name)) === role);
  const isTransposed =
    transpose || (rows !== columns && has(rows, 'incidence') && has(columns, 'observation'));
  const roles = isTransposed ? ['incidence', 'observation'] : ['observation', 'incidence'];
  const [forRows, forColumns] = [
    vectorFor(ofLength(rows), 'row', roles[0]),
    vectorFor(ofLength(columns), 'column', roles[1]),
  ];
  // Angles along one edge of a square table serve the other too.
  const shared = rows === columns ? (forRows ?? forColumns) : undefined;
  return { rows: forRows ?? shared, columns: forColumns ?? shared, isTransposed };
}
