// A contrast on a grid, as `writeReconstruction` or somebody's own program saved it.
import * as v from 'valibot';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { chooseMatrix, plainName, sidesOf } from './candidates.js';
import { findAxes, isAxis } from './contrast-axes.js';
import { readContents } from './formats/detect.js';
import { isJsonArrays, readJsonArrays } from './formats/json-arrays.js';
import { countOf, quote, toRowMajor } from './formats/variables.js';
import { readNamed } from './input.js';
import { isOwnFile, readRecord } from './record.js';
import { bestHeadings, meaningOf } from './table-columns.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */
/** @import { ComplexMatrix } from '../core/types.js' */

/**
 * @typedef {ComplexMatrix & { x?: Float64Array, y?: Float64Array,
 *   provenance?: Record<string, unknown> }} Contrast
 */

const MOST_PIXELS = 2 ** 23;

const schema = is.record({
  name: v.optional(is.text),
  variable: v.optional(is.text),
  allowMissing: v.optional(is.flag, false),
});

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
  // A table may leave out the corners around a disc, but no more.
  if (x.length * y.length < length || x.length * y.length > 2 * length) {
    throw inputError(
      `The table has ${length} rows, but its ${x.length} values of x and ${y.length} of y need one for each pair.`,
    );
  }
  const [columnOf, rowOf] = [x, y].map(
    (axis) => new Map(Array.from(axis, (value, i) => [value, i])),
  );
  const [re, im] = values.map((part) => {
    const placed = new Float64Array(x.length * y.length).fill(NaN);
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
  if (sides.length !== 2 || countOf(sides) > MOST_PIXELS) {
    throw inputError(
      `The variable ${quote(matrix.name)} is ${matrix.shape.join(' x ')}. Save a matrix [y, x] ` +
        `of at most ${MOST_PIXELS} entries.`,
    );
  }
  const { isTransposed, ...axes } = findAxes(variables, sides);
  const [rows, columns] = isTransposed ? sides.toReversed() : sides;
  const stored = matrix.load();
  const [re, im] = [stored.re, stored.im ?? new Float64Array(stored.re.length)].map((part) =>
    isTransposed ? toRowMajor(part, [rows, columns]) : part,
  );
  return { rows, columns, re, im, ...axes };
}

/** @param {Variable[]} variables @param {string | undefined} requested @param {boolean} isText */
function chooseContrast(variables, requested, isText) {
  const names = variables.map(({ name }) => name);
  const usual = isText
    ? 'table'
    : (['contrast', 'q'].flatMap((word) => names.filter((name) => plainName(name) === word))[0] ??
      'contrast');
  const others = variables.filter((each) => each.name === requested || !isAxis(each));
  const { matrix } = chooseMatrix(others, { requested, usual, preferComplex: false });
  if (matrix.name !== 'far_field') return matrix;
  throw inputError('This is a far field, not a contrast. Reconstruct the contrast from it first.');
}

/** @param {Contrast} contrast */
function refuseHoles({ columns, re, im }) {
  const hole = re.findIndex((value, at) => !Number.isFinite(value) || !Number.isFinite(im[at]));
  if (hole < 0) return;
  throw inputError(
    `The contrast is empty, NaN or infinite in row ${Math.floor(hole / columns) + 1}, ` +
      `column ${(hole % columns) + 1} (counting from 1). Put zero where there is no value.`,
  );
}

/**
 * Reads the variable `contrast` or `q`, or the only matrix, as [y, x]; with `x` and `y` if the
 * file has them, as vectors or as a mesh.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {{ name?: string, variable?: string, allowMissing?: boolean }} [options] With
 *   `allowMissing`, entries may be NaN or infinite.
 * @returns {Promise<Contrast>}
 */
export async function readContrast(content, options = {}) {
  const { name, variable, allowMissing } = is.parse(schema, options);
  return readNamed(content, name, async (bytes) => {
    const { variables, grid } = isJsonArrays(bytes)
      ? readJsonArrays(bytes)
      : await readContents(bytes);
    const provenance = isOwnFile(variables) && readRecord(variables).provenance;
    const matrix = chooseContrast(variables, variable, grid !== undefined);
    const headings = bestHeadings(matrix).map((heading) => heading.toLowerCase());
    const isTable = headings.length > 2 && headings.includes('x') && headings.includes('y');
    const contrast = isTable ? fromTable(matrix, headings) : fromMatrix(matrix, variables);
    if (!allowMissing) refuseHoles(contrast);
    return { ...contrast, ...(provenance && { provenance }) };
  });
}
