// Exercise 2: forward substitution. Check with: node check.mjs 2
//
// Each diagonal of the coefficients gives a system F c = a for one angular frequency of the
// contrast. F is real and lower triangular, while a and c are complex:
//
//     F[0, 0] c[0]                               = a[0]
//     F[1, 0] c[0] + F[1, 1] c[1]                = a[1]
//     F[2, 0] c[0] + F[2, 1] c[1] + F[2, 2] c[2] = a[2]
//     ...
//
// Solve it from the top down, without inverting F.
//
// To think about: once it works, the check prints the picture's error for growing truncations N.
// The data are exact and your code is right, so why does the error explode?

/**
 * @param {{ rows: number, columns: number, values: Float64Array }} block F
 * @param {{ re: Float64Array, im: Float64Array }} data a. Leave it unchanged.
 * @returns {{ re: Float64Array, im: Float64Array }} c
 */
export function substitute(block, data) {
  throw new Error(`To do: ${block.rows} unknowns, ${data.re.length} equations`);
}
