// A contrast as a table with the columns x, y and the values, in any order of rows.
import { inputError } from '../core/errors.js';
import { refusal } from '../core/warnings.js';
import { quote } from './formats/variables.js';
import { bestHeadings, meaningOf } from './table-columns.js';

/** @import { Contrast } from './contrast.js' */
/** @import { NumericVariable } from './formats/variables.js' */

/** @param {NumericVariable} table */
const headingsOf = (table) => bestHeadings(table).map((heading) => heading.toLowerCase());

/** @param {NumericVariable} matrix */
export function isContrastTable(matrix) {
  const headings = headingsOf(matrix);
  return headings.length > 2 && headings.includes('x') && headings.includes('y');
}

/**
 * The column of the values, and that of their imaginary parts if there is one.
 * @param {Map<number, string>} headings Of the columns that may hold values.
 * @param {number} length
 * @param {string} [requested] One heading, or two as RE,IM.
 * @returns {number[]}
 */
function chooseColumns(headings, length, requested) {
  /** @param {(heading: string) => boolean} test */
  const where = (test) => [...headings].filter(([, each]) => test(each)).map(([index]) => index);
  const [res, ims] = ['re', 'im'].map((part) => where((each) => meaningOf(each) === part));
  /** @param {string} fault */
  function ask(fault) {
    const names =
      res.length > 0 && res.length === ims.length
        ? res.map((re, k) => `${headings.get(re)},${headings.get(ims[k])}`)
        : [...headings.values()];
    const listed = [...headings.values()].slice(0, 12).map(quote).join(', ');
    return refusal({
      code: 'unclear-variable',
      message: `${fault} Beside x and y it has ${listed}. Keep or name only the contrast's.`,
      option: 'variable',
      candidates: names.map((name) => ({ name, shape: [length], isComplex: name.includes(',') })),
    });
  }
  if (requested !== undefined) {
    const names = requested.toLowerCase().split(',');
    const found = names.map((name) => where((each) => each === name.trim()));
    if (names.length <= 2 && found.every((each) => each.length === 1)) return found.flat();
    throw ask(`The table has no column ${quote(requested)}.`);
  }
  if (headings.size === 1) return [...headings.keys()];
  const named = where((each) => /^(q|contrast)$/.test(each));
  const real = [...res, ...named];
  if (real.length === 1 && ims.length <= 1) return [...real, ...ims];
  throw ask('The table has several columns of values.');
}

/**
 * @param {NumericVariable} table
 * @param {string} [requested] The heading of the values, or two as RE,IM.
 * @returns {{ contrast: Contrast, taken: string, others: string[] }} With the headings of the
 *   columns that were read, and of those that were not.
 */
export function fromTable(table, requested) {
  const [length, width] = table.shape;
  const headings = headingsOf(table);
  const numbers = table.load();
  const column = (/** @type {number} */ index, values = numbers.re) =>
    new Float64Array(length).map((_, row) => (index < 0 ? 0 : values[row * width + index]));
  /** As a data frame's index does. @param {number} index */
  const countsRows = (index) =>
    width > 3 && column(index).every((value, row, all) => value === all[0] + row);
  const eligible = new Map(
    [...headings.entries()].filter(([index, each]) => !/^[xy]$/.test(each) && !countsRows(index)),
  );
  const chosen = chooseColumns(eligible, length, requested);
  const [reAt, imAt = -1] = chosen;
  const values = [column(reAt), numbers.im && imAt < 0 ? column(reAt, numbers.im) : column(imAt)];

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
  return {
    contrast: { rows: y.length, columns: x.length, re, im, x, y },
    taken: chosen.map((index) => headings[index]).join(','),
    others: [...eligible].filter(([index]) => !chosen.includes(index)).map(([, each]) => each),
  };
}
