// A contrast on a grid, as `writeReconstruction` or somebody's own program saved it.
import * as v from 'valibot';
import { readContents } from '../../formats/detect.js';
import { countOf, quote } from '../../formats/variables.js';
import { inputError } from '../errors.js';
import * as is from '../validation.js';
import { chooseMatrix, numericOnly, sidesOf } from './candidates.js';
import { readNamed } from './input.js';
import { isOwnFile } from './record.js';
import { bestHeadings, meaningOf } from './table-columns.js';

/** @import { NumericVariable, Variable } from '../../formats/variables.js' */
/** @import { ComplexMatrix } from '../types.js' */

/** @typedef {ComplexMatrix & { x?: Float64Array, y?: Float64Array }} Contrast */

const schema = is.record({ name: v.optional(is.text), variable: v.optional(is.text) });

/**
 * A table with the columns x, y, re and perhaps im, in any order of rows.
 * @param {NumericVariable} table
 * @param {string[]} headings In lower case.
 * @returns {Contrast}
 */
function fromTable({ shape: [length, width], load }, headings) {
  const numbers = load();
  const column = (/** @type {number} */ index, values = numbers.re) =>
    new Float64Array(length).map((_, row) => (index < 0 ? 0 : values[row * width + index]));
  const meanings = headings.map(meaningOf);
  const valueAt = meanings.includes('re')
    ? meanings.indexOf('re')
    : headings.findLastIndex((each) => !/^[xy]$/.test(each));
  const values = [
    column(valueAt),
    numbers.im ? column(valueAt, numbers.im) : column(meanings.indexOf('im')),
  ];
  const [xs, ys] = ['x', 'y'].map((name) => column(headings.indexOf(name)));
  const [x, y] = [xs, ys].map((all) => Float64Array.from(new Set(all)).sort());
  if (x.length * y.length !== length) {
    throw inputError(
      `The table has ${length} rows, but its ${x.length} values of x and ${y.length} of y need one for each pair.`,
    );
  }
  const [columnOf, rowOf] = [x, y].map(
    (axis) => new Map(Array.from(axis, (value, i) => [value, i])),
  );
  const [re, im] = values.map((part) => {
    const placed = new Float64Array(length).fill(NaN);
    part.forEach(
      (value, i) =>
        (placed[Number(rowOf.get(ys[i])) * x.length + Number(columnOf.get(xs[i]))] = value),
    );
    return placed;
  });
  return { rows: y.length, columns: x.length, re, im, x, y };
}

/** @param {NumericVariable} matrix @param {Variable[]} variables @returns {Contrast} */
function fromMatrix(matrix, variables) {
  const sides = matrix.shape.length === 2 ? matrix.shape : sidesOf(matrix);
  if (sides.length !== 2) {
    throw inputError(
      `The variable ${quote(matrix.name)} is ${matrix.shape.join(' x ')}. Save a matrix [y, x].`,
    );
  }
  const [rows, columns] = sides;
  const { re, im = new Float64Array(re.length) } = matrix.load();
  const axis = (/** @type {string} */ name, /** @type {number} */ length) =>
    numericOnly(variables)
      .find((each) => each.name === name && countOf(each.shape) === length)
      ?.load().re;
  const [x, y] = [axis('x', columns), axis('y', rows)];
  return { rows, columns, re, im, ...(x && y && { x, y }) };
}

/**
 * Reads the variable `contrast`, or the only matrix, as [y, x]; with `x` and `y` if the file has them.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {{ name?: string, variable?: string }} [options]
 * @returns {Promise<Contrast>}
 */
export async function readContrast(content, options = {}) {
  const { name, variable } = is.parse(schema, options);
  return readNamed(content, name, async (bytes) => {
    const { variables, grid } = await readContents(bytes);
    isOwnFile(variables);
    const wanted = {
      requested: variable,
      usual: grid ? 'table' : 'contrast',
      preferComplex: false,
    };
    const { matrix } = chooseMatrix(variables, wanted);
    const headings = bestHeadings(matrix).map((heading) => heading.toLowerCase());
    const isTable = headings.length > 2 && headings.includes('x') && headings.includes('y');
    const contrast = isTable ? fromTable(matrix, headings) : fromMatrix(matrix, variables);
    const hole = contrast.re.findIndex(
      (re, at) => !Number.isFinite(re) || !Number.isFinite(contrast.im[at]),
    );
    if (hole < 0) return contrast;
    throw inputError(
      `The contrast is empty, NaN or infinite in row ${Math.floor(hole / contrast.columns) + 1}, ` +
        `column ${(hole % contrast.columns) + 1} (counting from 1). Put zero where there is no value.`,
    );
  });
}
