// Exercise 1: the coefficients by FFT. Check with: node check.mjs 1
//
// A far field u[p, l] is measured at the observation angles 2πp/L (rows) for the incidence angles
// 2πl/L (columns), p, l = 0, ..., L − 1. The method starts from its coefficients
//
//     a[m, n] = 2π/L² · Σ_p Σ_l u[p, l] · exp(−2πi m p / L) · exp(+2πi n l / L),
//
// for −N ≤ m, n ≤ N. Summed as written they cost L² (2N + 1)² operations. Do it with 2L FFTs.
//
// support/fft.mjs has the one-dimensional transform:
//
//     import { fft } from './support/fft.mjs';
//     const { re, im } = fft(lineRe, lineIm, -1); // entry k is Σ_l line[l] · exp(−2πi k l / L)
//
// To think about: where in an FFT's output is the order −3? Why must L be at least 2N + 1?

/**
 * @param {{ rows: number, columns: number, re: Float64Array, im: Float64Array }} field L × L, where
 *   L is a power of two. Leave it unchanged.
 * @param {number} maxOrder N
 * @returns {{ re: Float64Array, im: Float64Array }} a[m, n] is at (m + N) * (2N + 1) + (n + N).
 */
export function coefficients(field, maxOrder) {
  throw new Error(`To do: ${field.rows} directions, orders up to ${maxOrder}`);
}
