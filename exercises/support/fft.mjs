/**
 * The discrete Fourier transform, unscaled: entry k is Σ_l (re[l] + i im[l]) exp(sign · 2πi k l / L).
 * @param {ArrayLike<number>} re Its length L is a power of two.
 * @param {ArrayLike<number>} im
 * @param {number} sign −1 or +1.
 * @returns {{ re: Float64Array, im: Float64Array }} New arrays.
 */
export function fft(re, im, sign) {
  const { length } = re;
  if (!Number.isInteger(Math.log2(length)) || im.length !== length || Math.abs(sign) !== 1) {
    throw new Error(
      'fft(re, im, sign) takes two arrays whose length is a power of two, and −1 or +1. ' +
        `It got the lengths ${length} and ${im.length}, and the sign ${sign}.`,
    );
  }
  const result = { re: Float64Array.from(re), im: Float64Array.from(im) };
  if (length === 1) return result;

  const [even, odd] = [0, 1].map((parity) => {
    const half = (/** @type {Float64Array} */ part) => part.filter((_, l) => l % 2 === parity);
    return fft(half(result.re), half(result.im), sign);
  });
  for (let k = 0; k < length; k++) {
    const [angle, j] = [(sign * 2 * Math.PI * k) / length, k % (length / 2)];
    result.re[k] = even.re[j] + Math.cos(angle) * odd.re[j] - Math.sin(angle) * odd.im[j];
    result.im[k] = even.im[j] + Math.sin(angle) * odd.re[j] + Math.cos(angle) * odd.im[j];
  }
  return result;
}
