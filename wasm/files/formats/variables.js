// What every format is read into and written from: named arrays and texts.
import { inputError } from '../../core/errors.js';
import { checkEntries } from '../../core/limits.js';

/** @typedef {{ re: Float64Array, im?: Float64Array }} Numbers The last index runs fastest. */

/**
 * @typedef {object} NumericVariable
 * @property {'numeric'} type
 * @property {string} name With dots for the fields of a struct.
 * @property {number[]} shape
 * @property {boolean} isComplex
 * @property {() => Numbers} load Only the variables that are needed are ever unpacked, once.
 * @property {true} [isDerivedKappa] It holds the wave numbers that other variables come to.
 * @property {true} [isList] Its first axis is known to count matrices.
 * @property {string[][]} [headings] The lines above a table that have a cell for each column.
 * @property {ArrayLike<number>} [lines] Where in a text file each row stands.
 */

/** @typedef {{ type: 'text', name: string, text: string }} TextVariable */

/**
 * @typedef {object} OtherVariable
 * @property {'other'} type
 * @property {string} name
 * @property {string} description
 * @property {() => NumericVariable | undefined} [asStack] For a container: its members as one
 *   array, if they are matrices of one size. It may cost unpacking.
 */

/** @typedef {NumericVariable | TextVariable | OtherVariable} Variable */

/** @typedef {{ shape: number[], re: Float64Array | Uint8Array, im?: Float64Array }} OutputArray */

/** @typedef {Record<string, OutputArray | string>} Output What a writer stores, by name. */

/** @param {number[]} shape */
export const countOf = (shape) => shape.reduce((count, size) => count * size, 1);

/** @param {string} name From a file, so of any length and with any characters. */
export const quote = (name) => JSON.stringify(name.length > 80 ? `${name.slice(0, 80)}…` : name);

/**
 * @param {string} name
 * @param {number[]} shape
 * @param {boolean} isComplex
 * @param {() => Numbers} load
 * @returns {NumericVariable}
 */
export function numericVariable(name, shape, isComplex, load) {
  /** @type {Numbers | undefined} */
  let numbers;
  return {
    type: 'numeric',
    name,
    shape,
    isComplex,
    load() {
      checkEntries(countOf(shape), `The variable ${quote(name)}`);
      return (numbers ??= load());
    },
  };
}

/**
 * @param {string} name
 * @param {string} description Such as 'a cell array'.
 * @returns {OtherVariable}
 */
export const otherVariable = (name, description) => ({ type: 'other', name, description });

/** @param {string} fault What is wrong, and where. */
export const damaged = (fault) =>
  inputError(`The file is truncated or damaged: ${fault}. Save or copy it again.`);

/**
 * Reorders an array whose first index runs fastest, as in MATLAB, so that the last one does.
 * With the shape reversed, it does the opposite.
 * @template {Float64Array | Uint8Array} Values
 * @param {Values} values
 * @param {number[]} shape
 * @returns {Values}
 */
export function toRowMajor(values, shape) {
  const sizes = shape.filter((size) => size !== 1);
  if (sizes.length < 2 || values.length === 0) return values;
  const result = /** @type {Values} */ (values.slice());
  const strides = sizes.map((_, axis) => countOf(sizes.slice(0, axis)));
  let next = 0;
  /** @param {number} axis @param {number} start */
  const copy = (axis, start) => {
    const [size, stride] = [sizes[axis], strides[axis]];
    if (axis < sizes.length - 1) for (let i = 0; i < size; i++) copy(axis + 1, start + i * stride);
    else for (let i = 0; i < size; i++) result[next++] = values[start + i * stride];
  };
  copy(0, 0);
  return result;
}

/**
 * The members along a new first axis, if they are matrices of one size.
 * @param {string} name
 * @param {Variable[]} members
 * @returns {NumericVariable | undefined}
 */
export function stackOf(name, members) {
  const matrices = members.filter((each) => each.type === 'numeric');
  const shape = matrices[0]?.shape ?? [];
  const areAlike =
    matrices.length === members.length && matrices.every((each) => `${each.shape}` === `${shape}`);
  if (!areAlike || shape.length !== 2 || Math.min(...shape) < 2) return undefined;
  const isComplex = matrices.some((each) => each.isComplex);
  const size = countOf(shape);
  const stack = numericVariable(name, [matrices.length, ...shape], isComplex, () => {
    const re = new Float64Array(matrices.length * size);
    const im = isComplex ? new Float64Array(re.length) : undefined;
    matrices.forEach(({ load }, index) => {
      re.set(load().re, index * size);
      im?.set(load().im ?? [], index * size);
    });
    return { re, im };
  });
  return { ...stack, isList: true };
}
