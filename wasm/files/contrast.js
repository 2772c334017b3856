// A contrast on a grid, as `writeReconstruction` or somebody's own program saved it.
import * as v from 'valibot';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { chooseMatrix, numericOnly, plainName, sidesOf } from './candidates.js';
import { findAxes, isAxis } from './contrast-axes.js';
import { fromTable, isContrastTable } from './contrast-table.js';
import { readContents } from './formats/detect.js';
import { isJsonArrays, readJsonArrays } from './formats/json-arrays.js';
import { countOf, quote, toRowMajor } from './formats/variables.js';
import { readNamed } from './input.js';
import { isOwnFile, readRecord } from './record.js';

/** @import { Contents } from './formats/detect.js' */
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
  const chosen = chooseMatrix(others, { requested, usual, preferComplex: false });
  if (chosen.matrix.name !== 'far_field') return chosen;
  throw inputError('This is a far field, not a contrast. Reconstruct the contrast from it first.');
}

/** @param {Contrast} contrast */
export function refuseHoles({ columns, re, im }) {
  const hole = re.findIndex((value, at) => !Number.isFinite(value) || !Number.isFinite(im[at]));
  if (hole < 0) return;
  throw inputError(
    `The contrast is empty, NaN or infinite in row ${Math.floor(hole / columns) + 1}, ` +
      `column ${(hole % columns) + 1} (counting from 1). Put zero where there is no value.`,
  );
}

/**
 * @param {Uint8Array} bytes
 * @param {string | undefined} requested A variable, or the columns of a table.
 * @param {(contents: Contents, matrix: NumericVariable) => NumericVariable} [pick] One picture of it.
 * @returns {Promise<{ contrast: Contrast, taken: string, others: string[], isOwn: boolean }>} With
 *   the name of what was read, and those of the other matrices or columns.
 */
export async function findContrast(bytes, requested, pick = (_, matrix) => matrix) {
  const contents = isJsonArrays(bytes) ? readJsonArrays(bytes) : await readContents(bytes);
  const { variables, grid } = contents;
  const isOwn = isOwnFile(variables);
  const table = numericOnly(variables).find(isContrastTable);
  if (table) {
    const columns = requested === table.name ? undefined : requested;
    return { ...fromTable(pick(contents, table), columns), isOwn };
  }
  const { matrix, candidates } = chooseContrast(variables, requested, grid !== undefined);
  const provenance = isOwn && readRecord(variables).provenance;
  return {
    contrast: {
      ...fromMatrix(pick(contents, matrix), variables),
      ...(provenance && { provenance }),
    },
    taken: matrix.name,
    others: candidates.map(({ name }) => name).filter((name) => name !== matrix.name),
    isOwn,
  };
}

/**
 * Reads the variable `contrast` or `q`, or the only matrix, as [y, x]; with `x` and `y` if the
 * file has them, as vectors or as a mesh.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {{ name?: string, variable?: string, allowMissing?: boolean }} [options] In a table,
 *   `variable` names the columns. With `allowMissing`, entries may be NaN or infinite.
 * @returns {Promise<Contrast>}
 */
export async function readContrast(content, options = {}) {
  const { name, variable, allowMissing } = is.parse(schema, options);
  return readNamed(content, name, async (bytes) => {
    const { contrast } = await findContrast(bytes, variable);
    if (!allowMissing) refuseHoles(contrast);
    return contrast;
  });
}
