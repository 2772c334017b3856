// Finds the vectors of angles that are often saved beside a matrix.
import { refusal } from '../core/warnings.js';
import { areApart, findAxis, roleOf, unevenAxis, unitOf, wordsOf } from './angles.js';
import { numericOnly, parentOf, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { Finding } from '../core/warnings.js' */
/** @import { NumericVariable, Variable } from './formats/variables.js' */

const ANGLE_WORD =
  /^(theta|phi|angle|azimuth)|^(ang|th|alpha|beta|θ|φ|obs|inc|observation|incidence)$/;

/** Bounds the work on a file with thousands of vectors. */
const MOST_COMPARED = 8;

/** In degrees. Vectors whose first angles are this close agree. */
const SAME_FIRST_ANGLE = 1e-3;

/** @param {string} name */
const ownName = (name) => name.slice(parentOf(name).length);

/** The names that need no option to be taken as they are. */
const OWN_NAMES = /^(incidence|observation)_angles$/;

/** Whether they go round in one sense, up to a few that are out of order. @param {Float64Array} angles */
function goRound(angles) {
  const rises = angles.filter((angle, i) => angle > angles[i - 1]).length;
  return Math.min(rises, angles.length - 1 - rises) <= 1 + angles.length / 8;
}

/**
 * Angles that are some of an even set go to their places in it, and leave gaps. Others stay as they
 * are given, as do repeated ones and those of which no two are neighbours in that set.
 * @param {NumericVariable} vector
 * @param {boolean} allowMissing
 */
function readVector({ name, load }, allowMissing) {
  const angles = load().re;
  const stated = unitOf(ownName(name));
  const isInRadians =
    OWN_NAMES.test(name) && angles.every((angle) => Math.abs(angle) < 2 * Math.PI);
  const unit = stated === 'indices' ? undefined : (stated ?? (isInRadians ? 'radians' : undefined));
  const subject = `The angles in ${quote(name)}`;
  const axis = findAxis(angles, unit, subject);
  if (axis.angles && !goRound(angles) && !roleOf(ownName(name)) && !name.endsWith('angles')) {
    const message = `${subject} are uneven and in no order. If they are the antennas' angles, name them "observation" or "incidence".`;
    throw refusal({ code: 'unclear-angles', message, option: 'firstAngle' });
  }
  const indices = Array.from(angles, axis.indexOf);
  const present = new Set(indices);
  const hasRepeats =
    present.size <
    indices.length - Number(indices.at(-1) === indices[0] && present.size === axis.count);
  const isLoose = OWN_NAMES.test(ownName(name)) || areApart(present);
  const keepsGaps = present.size === axis.count || !isLoose || (allowMissing && !areApart(present));
  if (!axis.angles && !(hasRepeats && indices.length > 1) && keepsGaps)
    return { name, axis, indices };
  return { name, axis: unevenAxis(angles, axis.turn), indices: [...indices.keys()] };
}

/** @typedef {ReturnType<typeof readVector>} AngleVector */

/**
 * The vector for one axis: the one that is named for it, else any of those that agree.
 * @param {NumericVariable[]} vectors Of the right length.
 * @param {string} side 'row' or 'column'.
 * @param {string} role What runs along that side.
 * @param {boolean} allowMissing
 */
function vectorFor(vectors, side, role, allowMissing) {
  const claims = (/** @type {NumericVariable} */ { name }) =>
    /^(row|column)_angles$/.exec(name)?.[1] ?? roleOf(ownName(name));
  const named = vectors.filter((each) => [side, role].includes(claims(each) ?? ''));
  const found = (named.length > 0 ? named : vectors.filter((each) => !claims(each)))
    .slice(0, MOST_COMPARED)
    .map((vector) => readVector(vector, allowMissing));
  const differing = found.find(
    ({ axis, indices }) =>
      Math.abs(axis.first - found[0].axis.first) > SAME_FIRST_ANGLE ||
      `${indices} ${axis.angles}` !== `${found[0].indices} ${found[0].axis.angles}`,
  );
  if (!differing) return found.at(0);
  const message =
    `Both ${quote(found[0].name)} and ${quote(differing.name)} could hold the angles of the ${side}s, and ` +
    'they differ. Name them "observation" and "incidence".';
  throw refusal({ code: 'unclear-angles', message, option: 'firstAngle' });
}

/**
 * A single number counts only if its name says whose angle it is, or is that of a sinogram's.
 * @param {Variable[]} variables
 * @param {NumericVariable} matrix
 */
export function angleVectorsIn(variables, matrix) {
  const home = parentOf(matrix.name.split(',')[0]);
  return numericOnly(variables).filter(
    (each) =>
      (sidesOf(each).length === 1 ||
        (sidesOf(each).length === 0 && (roleOf(ownName(each.name)) || each.name === 'angles'))) &&
      !each.isComplex &&
      ['', home].includes(parentOf(each.name)) &&
      wordsOf(ownName(each.name)).some((word) => ANGLE_WORD.test(word)),
  );
}

/** @type {(vector: NumericVariable, size: number, side: string) => Finding} */
const unusedAngles = ({ name, shape }, size, side) => ({
  code: 'angles-unused',
  message: `The ${countOf(shape)} angles in ${quote(name)} do not fit the ${size} ${side}, and are passed over. Check whether the matrix is transposed.`,
  option: 'transpose',
});

/**
 * @param {NumericVariable} matrix
 * @param {[number, number]} sizes Its rows and columns.
 * @param {import('./layout.js').Setting} setting
 * @param {boolean} transpose Whether it is known that rows are incidence.
 * @returns {{ rows?: AngleVector, columns?: AngleVector, isTransposed: boolean, warnings: Finding[] }}
 */
export function findAngleVectors(matrix, sizes, { variables, options, positions }, transpose) {
  const [rows, columns] = sizes;
  const vectors = angleVectorsIn(variables, matrix).filter((each) => !/position/i.test(each.name));
  const ofLength = (/** @type {number} */ length) =>
    vectors.filter(({ shape }) => countOf(shape) === length);
  const has = (/** @type {number} */ length, /** @type {string} */ role) =>
    ofLength(length).some(({ name }) => roleOf(ownName(name)) === role);
  const isTransposed =
    transpose || (rows !== columns && has(rows, 'incidence') && has(columns, 'observation'));
  /** @type {('incidence' | 'observation')[]} */
  const roles = isTransposed ? ['incidence', 'observation'] : ['observation', 'incidence'];
  const needAngles = roles.map(
    (role) => !positions[role] && !(role === 'observation' && options.aperture),
  );
  const found = ['row', 'column'].map((side, i) =>
    needAngles[i]
      ? vectorFor(ofLength(sizes[i]), side, roles[i], options.allowMissing ?? false)
      : undefined,
  );
  // Angles along one edge of a square table serve the other too.
  const shared = rows === columns ? (found[0] ?? found[1]) : undefined;
  const [forRows, forColumns] = found.map((own, i) => own ?? (needAngles[i] ? shared : undefined));

  const warnings = [
    ...new Map(found.map((each) => [each?.name, each?.axis.rounding])).values(),
  ].filter((each) => each !== undefined);
  roles.forEach((role, i) => {
    if (!needAngles[i] || found[i]) return;
    const unfit = vectors.find(({ name }) => roleOf(ownName(name)) === role);
    if (unfit) warnings.push(unusedAngles(unfit, sizes[i], i === 0 ? 'rows' : 'columns'));
    else if (shared?.axis.angles && roleOf(ownName(shared.name))) {
      const message = `The uneven angles in ${quote(shared.name)} are taken for those of ${role} too. If these differ, save them as "${role}_angles".`;
      warnings.push({ code: 'angles-shared', message });
    }
  });
  return { rows: forRows, columns: forColumns, isTransposed, warnings };
}
