// The coordinates that a file gives for a contrast's grid: vectors, or the matrices of a mesh.
import { inputError } from '../core/errors.js';
import { numericOnly, plainName, sidesOf } from './candidates.js';
import { countOf, quote } from './formats/variables.js';

/** @import { NumericVariable, Variable } from './formats/variables.js' */

/** Such as x, X, xs, xx, x_grid or grid_y. */
const AXIS_NAME = /^(?:grid)?([xy])(?:\1|s|v|grid|axis|vals|values|coords)?$/;

/** The numbers along the top and the left edge of a table. @type {Record<string, string>} */
const TABLE_EDGES = { column_angles: 'x', row_angles: 'y' };

/** @param {Variable} variable */
const letterOf = ({ name }) =>
  Object.hasOwn(TABLE_EDGES, name) ? TABLE_EDGES[name] : AXIS_NAME.exec(plainName(name))?.[1];

/** @param {Variable} variable */
export const isAxis = (variable) => letterOf(variable) !== undefined;

/**
 * @param {NumericVariable} variable
 * @returns {{ nodes: Float64Array, runsDown?: boolean }} A mesh also tells which way it varies.
 */
function readAxis(variable) {
  const { re } = variable.load();
  const sides = sidesOf(variable);
  if (sides.length !== 2) return { nodes: re };
  const [rows, columns] = sides;
  const runsDown = re[0] === re[1];
  const nodes = runsDown
    ? new Float64Array(rows).map((_, row) => re[row * columns])
    : re.slice(0, columns);
  return { nodes, runsDown };
}

/**
 * @param {Variable[]} variables
 * @param {number[]} sides Of the matrix, as it is stored.
 * @returns {{ x?: Float64Array, y?: Float64Array, isTransposed?: boolean }} `isTransposed` if the
 *   coordinates show that the matrix is stored as [x, y].
 */
export function findAxes(variables, [rows, columns]) {
  const named = numericOnly(variables).filter((each) => isAxis(each) && countOf(each.shape) > 1);
  if (named.length === 0) return {};
  // A mesh says more than a vector, and one axis alone stands for both.
  const [x, y] = ['x', 'y'].map((letter) => {
    const own = named.filter((each) => letterOf(each) === letter);
    return readAxis(own.find((each) => sidesOf(each).length === 2) ?? own[0] ?? named[0]);
  });
  const isTransposed = x.runsDown ?? x.nodes.length !== columns;
  const [across, down] = isTransposed ? [y, x] : [x, y];
  if (across.nodes.length === columns && down.nodes.length === rows) {
    return { x: x.nodes, y: y.nodes, isTransposed };
  }
  const sizes = named.map(({ name, shape }) => `${quote(name)} is ${shape.join(' x ')}`);
  throw inputError(
    `The contrast is ${rows} x ${columns}, but ${sizes.slice(0, 4).join(' and ')}. ` +
      'Save one x for each column and one y for each row.',
  );
}
