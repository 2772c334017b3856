// Finds the matrix that the user means among a file's variables.
import { inputError } from '../core/errors.js';
import { suggest } from '../core/validation.js';
import { refusal } from '../core/warnings.js';
import { numericVariable, quote } from './formats/variables.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */

const MAX_LISTED = 12;

/** Narrower arrays are lists of points or directions, unless there is nothing else. */
export const LEAST_SIDE = 4;

/** How people mark a real part and its imaginary part, before or after the name. */
const PART_MARKS = [
  ['real', 'imag'],
  ['real', 'imaginary'],
  ['re', 'im'],
  ['r', 'i'],
  ['', '_imag'],
  ['', '_im'],
];

/** The last part of a name, in lower case and without separators. @param {string} name */
export const plainName = (name) =>
  name
    .slice(name.lastIndexOf('.') + 1)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The struct that holds a variable, with its dot. @param {string} name */
export const parentOf = (name) => name.slice(0, name.lastIndexOf('.') + 1);

/** @param {Variable[]} variables */
export const numericOnly = (variables) => variables.filter((each) => each.type === 'numeric');

/** The sizes that are not 1. @param {NumericVariable} variable */
export const sidesOf = ({ shape }) => shape.filter((size) => size !== 1);

/** @param {Variable} variable */
function describe(variable) {
  if (variable.type !== 'numeric') return variable.type === 'text' ? 'text' : variable.description;
  return `${variable.shape.join(' x ') || 'one number'}, ${variable.isComplex ? 'complex' : 'real'}`;
}

/** @param {Variable[]} variables */
function list(variables) {
  const listed = variables
    .slice(0, MAX_LISTED)
    .map((each) => `${quote(each.name)} (${describe(each)})`);
  const rest = variables.length - listed.length;
  return `${listed.join(', ') || 'nothing'}${rest > 0 ? ` and ${rest} more` : ''}`;
}

/** @param {NumericVariable} re @param {NumericVariable} im @returns {NumericVariable} */
const joinParts = (re, im) => ({
  ...re,
  name: `${re.name},${im.name}`,
  isComplex: true,
  load: () => ({ re: re.load().re, im: im.load().re }),
});

/** @param {NumericVariable} re @param {NumericVariable} im */
const canJoin = (re, im) => !re.isComplex && !im.isComplex && `${re.shape}` === `${im.shape}`;

/**
 * A real stack of two squares, which is how programs without complex numbers keep one matrix.
 * @param {NumericVariable} stack
 * @returns {NumericVariable}
 */
export function joinLayers(stack) {
  const { shape, isComplex } = stack;
  const isLast = shape[2] === 2;
  const sides = isLast ? shape.slice(0, 2) : shape.slice(1);
  const isPair = shape.length === 3 && (isLast || shape[0] === 2) && sides[0] === sides[1];
  if (isComplex || !isPair) return stack;
  const layer = (/** @type {number} */ index) =>
    stack
      .load()
      .re.filter((_, at, all) => (isLast ? at % 2 : Number(2 * at >= all.length)) === index);
  return numericVariable(stack.name, sides, true, () => ({ re: layer(0), im: layer(1) }));
}

/** The names that the imaginary part of `name` could have, in lower case. @param {string} name */
function imaginaryNames(name) {
  const parent = parentOf(name).toLowerCase();
  const own = name.slice(parent.length).toLowerCase();
  return PART_MARKS.flatMap(([re, im]) => [
    ...(own.endsWith(re) ? [parent + own.slice(0, own.length - re.length) + im] : []),
    ...(own.startsWith(re) ? [parent + im + own.slice(re.length)] : []),
  ]);
}

/** The matrices and stacks of matrices, with real and imaginary parts joined. @param {Variable[]} variables */
function matricesIn(variables) {
  const matrices = numericOnly(variables).filter(
    (each) => [2, 3, 4].includes(sidesOf(each).length) && !each.shape.includes(0),
  );
  const byName = new Map(matrices.map((each) => [each.name.toLowerCase(), each]));
  const imaginaryParts = new Set();
  const joined = matrices.map((re) => {
    const partners = imaginaryNames(re.name).map((name) => byName.get(name));
    const im = partners.find((other) => other && canJoin(re, other));
    imaginaryParts.add(im);
    return im ? joinParts(re, im) : re;
  });
  return joined.filter((each) => !imaginaryParts.has(each)).map(joinLayers);
}

/** @param {NumericVariable[]} matrices */
export const asCandidates = (matrices) =>
  matrices.map(({ name, shape, isComplex }) => ({ name, shape, isComplex }));

/** @param {string} message @param {NumericVariable[]} matrices Those to choose from. */
const variableError = (message, matrices) =>
  refusal({
    code: 'unclear-variable',
    message,
    option: 'variable',
    candidates: asCandidates(matrices),
  });

/** @param {Variable[]} variables @param {string} name */
function findNamed(variables, name) {
  const found = variables.find((each) => each.name === name);
  if (found?.type === 'numeric' && !found.shape.includes(0)) return joinLayers(found);
  const matrices = matricesIn(variables);
  if (found) {
    const fault = `The variable ${quote(name)} is ${describe(found)}`;
    throw variableError(`${fault}. Only full numeric matrices are read.`, matrices);
  }
  const names = matrices.slice(0, MAX_LISTED).map((each) => each.name);
  const remedy = names.length > 0 ? suggest(name, names) : `The file holds ${list(variables)}.`;
  throw variableError(`There is no matrix ${quote(name)}. ${remedy}`, matrices);
}

/** @param {Variable[]} variables @param {string} name One variable or struct, or 'RE,IM'. */
function findRequested(variables, name) {
  if (variables.some((each) => each.name === name)) return findNamed(variables, name);
  const inside = matricesIn(variables).filter((each) => each.name.startsWith(`${name}.`));
  if (inside.length === 1) return inside[0];
  const names = name.split(',');
  if (names.length !== 2) return findNamed(variables, name);
  const [re, im] = names.map((part) => findNamed(variables, part.trim()));
  if (canJoin(re, im)) return joinParts(re, im);
  throw inputError(
    `Real and imaginary parts must be real and of one size, unlike ${list([re, im])}.`,
  );
}

/**
 * Opens the cell array that is asked for, or all of them if no plain matrix could be the data.
 * @param {Variable[]} variables
 * @param {string} name
 * @param {(matrix: NumericVariable) => boolean} mayBeData
 */
function withCellsOpened(variables, name, mayBeData) {
  const isSettled =
    variables.some((each) => each.name === name) || matricesIn(variables).some(mayBeData);
  return variables.map(
    (each) =>
      (each.type === 'other' && (each.name === name || !isSettled) && each.asStack?.()) || each,
  );
}

/**
 * The variable that was asked for, else the one with the usual name, else the only likely one.
 * @param {Variable[]} stored
 * @param {{ requested?: string, usual: string, preferComplex: boolean }} wanted
 * @returns {{ matrix: NumericVariable, candidates: NumericVariable[] }}
 */
export function chooseMatrix(stored, { requested, usual, preferComplex }) {
  const variables = withCellsOpened(
    stored,
    requested ?? usual,
    (each) => each.isComplex || !preferComplex,
  );
  const candidates = matricesIn(variables);
  const usualPair = candidates.find((each) => each.name.startsWith(`${usual},`));
  const name = requested ?? (usualPair ?? variables.find((each) => each.name === usual))?.name;
  if (name !== undefined) return { matrix: findRequested(variables, name), candidates };

  let likely = candidates;
  /** @param {(matrix: NumericVariable) => boolean} test */
  const prefer = (test) => likely.some(test) && (likely = likely.filter(test));
  prefer((each) => sidesOf(each).filter((size) => size >= LEAST_SIDE).length >= 2);
  prefer((each) => preferComplex && each.isComplex);
  // Beside a batch, two real layers are the pictures of two samples, not parts of one matrix.
  const isBatchOfTwo = (/** @type {NumericVariable} */ each) =>
    sidesOf(each).length === 4 || (sidesOf(each).length === 3 && each.shape.includes(2));
  if (preferComplex && likely.some(isBatchOfTwo)) {
    prefer(
      ({ name }) => !numericOnly(variables).some((each) => each.name === name && !each.isComplex),
    );
  }
  prefer((each) => sidesOf(each).length < 4);
  prefer((each) => plainName(each.name) === plainName(usual));
  if (likely.length === 1) return { matrix: likely[0], candidates };
  // A single source's field is a complex vector.
  const vectors = numericOnly(variables).filter(
    (each) => each.isComplex && sidesOf(each).length === 1,
  );
  if (likely.length === 0 && preferComplex && vectors.length === 1)
    return { matrix: vectors[0], candidates };
  if (likely.length === 0) {
    throw inputError(`There is no full numeric matrix. The file holds ${list(variables)}.`);
  }
  const orParts =
    preferComplex && !likely[0].isComplex ? ' Two of them, as RE,IM, can be the parts of one.' : '';
  throw variableError(`There are several matrices: ${list(likely)}.${orParts}`, likely);
}
