// Model solution. The sum separates into transforms of the rows and then of the columns. An FFT's
// output is periodic, so the order −3 is at L − 3; with L < 2N + 1, two orders would share a place.
import { fft } from '../support/fft.mjs';

/**
 * @param {{ rows: number, columns: number, re: Float64Array, im: Float64Array }} field
 * @param {number} maxOrder
 */
export function coefficients({ rows: count, re, im }, maxOrder) {
  const size = 2 * maxOrder + 1;
  const scale = (2 * Math.PI) / count ** 2;
  const place = (/** @type {number} */ order) => (order + count) % count;

  const rows = Array.from({ length: count }, (_, p) =>
    fft(re.subarray(p * count, (p + 1) * count), im.subarray(p * count, (p + 1) * count), +1),
  );
  const a = { re: new Float64Array(size * size), im: new Float64Array(size * size) };
  for (let n = -maxOrder; n <= maxOrder; n++) {
    const columnRe = rows.map((row) => row.re[place(n)]);
    const columnIm = rows.map((row) => row.im[place(n)]);
    const column = fft(columnRe, columnIm, -1);
    for (let m = -maxOrder; m <= maxOrder; m++) {
      const at = (m + maxOrder) * size + (n + maxOrder);
      a.re[at] = scale * column.re[place(m)];
      a.im[at] = scale * column.im[place(m)];
    }
  }
  return a;
}
