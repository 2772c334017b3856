// Model solution. Drop components from the small end for as long as the residual allows; summing
// from that end also avoids cancellation. The singular values give the order, and the price: too
// large a δ only blurs the picture, but too small a δ divides noise by tiny numbers.

/**
 * @param {Float64Array} projections
 * @param {number} discrepancy
 */
export function componentsToKeep(projections, discrepancy) {
  let squaredResidual = 0;
  for (let kept = projections.length; kept > 0; kept--) {
    squaredResidual += projections[kept - 1] ** 2;
    if (squaredResidual > discrepancy ** 2) return kept;
  }
  return 0;
}
