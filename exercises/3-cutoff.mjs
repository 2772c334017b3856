// Exercise 3: choosing a cut-off. Check with: node check.mjs 3
//
// Let σ[0] ≥ σ[1] ≥ ... be the singular values of the whole system, and b[i] the size of the data
// along the left singular vector of σ[i]. A solution that keeps the first k components explains
// those parts of the data, and leaves the residual
//
//     r(k) = sqrt(b[k]² + b[k + 1]² + ...).
//
// Morozov's discrepancy principle says: do not explain the data better than the noise allows.
// Return the smallest k, from 0 to the number of components, with r(k) ≤ δ. One pass is enough.
//
// To think about: the singular values are not among the arguments. Where do they come in? Once it
// works, the check tries a δ that is too small and one that is too large. Which is the graver error?

/**
 * @param {Float64Array} projections b, in the order of the singular values. Leave it unchanged.
 * @param {number} discrepancy δ, the norm of the noise.
 * @returns {number} k
 */
export function componentsToKeep(projections, discrepancy) {
  throw new Error(`To do: ${projections.length} components, noise of norm ${discrepancy}`);
}
