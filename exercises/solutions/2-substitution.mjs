// Model solution. F is real, so the real and the imaginary part are two systems with one matrix.
// The error explodes because the blocks' condition number grows until it amplifies the rounding
// errors of the data: the algorithm is stable, but the problem is not.

/**
 * @param {{ rows: number, columns: number, values: Float64Array }} block
 * @param {{ re: Float64Array, im: Float64Array }} data
 */
export function substitute({ rows, columns, values }, data) {
  /** @param {Float64Array} a */
  function solve(a) {
    const c = new Float64Array(rows);
    for (let row = 0; row < rows; row++) {
      let rest = a[row];
      for (let k = 0; k < row; k++) rest -= values[row * columns + k] * c[k];
      c[row] = rest / values[row * columns + row];
    }
    return c;
  }
  return { re: solve(data.re), im: solve(data.im) };
}
