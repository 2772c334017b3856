import * as bornscope from 'bornscope';
import {
  Fault,
  SCENE,
  agrees,
  asVector,
  attempt,
  pass,
  pictureOf,
  savePicture,
  showEntry,
} from './checking.mjs';

/** The first case: u[p, l] = AMPLITUDE · exp(2πi (M p − N l) / L) has one coefficient, a[M, N]. */
const [L, MAX_ORDER, M, N] = [16, 4, 1, 2];
const AMPLITUDE = { re: 3, im: 4 };
const SIZE = 2 * MAX_ORDER + 1;

const NAN_ADVICE =
  'Reading beyond an array gives NaN. An FFT keeps the order −1 at the index L − 1, and in ' +
  'JavaScript -1 % 16 is -1.';

/** What it means if the one coefficient turns up at [m, n]. @type {[number, number, string][]} */
const MISPLACED = [
  [N, M, 'Your result is transposed: m belongs to the rows, which are the observations.'],
  [-M, N, 'The sign for the observations is wrong: down each column it is exp(−...).'],
  [
    M,
    -N,
    'The sign for the incidences is wrong: along each row it is exp(+...). A plain two-dimensional FFT has the same sign twice.',
  ],
  [-M, -N, 'The two signs are exchanged: observations take exp(−...), incidences exp(+...).'],
  [-N, -M, 'You read the far field transposed: u[p, l] is at p * L + l.'],
  [M - MAX_ORDER, N - MAX_ORDER, 'Your orders start at 0. They should run from −N to N.'],
];

/** What it means if it is this multiple of the right value. @type {[number, string][]} */
const MISSCALED = [
  [L ** 2 / (2 * Math.PI), 'The factor 2π/L² is missing: fft does not scale.'],
  [1 / (2 * Math.PI), 'The factor 2π is missing.'],
  [L, 'You divide by L once, but there are two sums: divide by L².'],
  [L ** 2, 'The factor 1/L² is missing: fft does not scale.'],
  [(L / SIZE) ** 2, 'Divide by the number of directions L, not by 2N + 1.'],
];

/** @param {number} m @param {number} n */
const placeOf = (m, n) => (m + MAX_ORDER) * SIZE + n + MAX_ORDER;

function singleWave() {
  const angles = new Float64Array(L * L).map(
    (_, at) => (2 * Math.PI * (M * Math.floor(at / L) - N * at)) / L,
  );
  const re = angles.map((angle) => AMPLITUDE.re * Math.cos(angle) - AMPLITUDE.im * Math.sin(angle));
  const im = angles.map((angle) => AMPLITUDE.re * Math.sin(angle) + AMPLITUDE.im * Math.cos(angle));
  return { rows: L, columns: L, re, im };
}

/** @param {{ re: Float64Array, im: Float64Array }} got */
function diagnose({ re, im }) {
  const places = [...re.keys()].filter((at) => Math.hypot(re[at], im[at]) > 1e-6);
  if (places.length === 0) return 'Your result is zero. Do you use what fft returns?';
  if (places.length > 1) {
    return `You have ${places.length} entries that are not zero. Transform every row, and then every column of that result, each with both re and im.`;
  }
  const [at] = places;
  if (at !== placeOf(M, N)) {
    const known = MISPLACED.find(([m, n]) => placeOf(m, n) === at)?.[2];
    const [m, n] = [Math.floor(at / SIZE), at % SIZE].map((index) => index - MAX_ORDER);
    return `Yours is at a[${m}, ${n}]. ${known ?? 'Check where you store each order.'}`;
  }
  const factor = re[at] / (2 * Math.PI * AMPLITUDE.re);
  const isMultiple = Math.abs(im[at] - factor * 2 * Math.PI * AMPLITUDE.im) < 1e-6;
  const known = MISSCALED.find(([wrong]) => Math.abs(factor / wrong - 1) < 1e-6)?.[1];
  const cause = isMultiple
    ? (known ?? `That is ${bornscope.formatNumber(factor)} times the right value.`)
    : 'Real and imaginary part are not treated alike.';
  return `Yours is ${showEntry({ re, im }, at)}. ${cause}`;
}

/** @param {Function} coefficients */
async function checkSingleWave(coefficients) {
  const got = asVector(await attempt(coefficients, singleWave(), MAX_ORDER), SIZE ** 2, NAN_ADVICE);
  const [re, im] = [AMPLITUDE.re, AMPLITUDE.im].map((part) =>
    new Float64Array(SIZE ** 2).with(placeOf(M, N), 2 * Math.PI * part),
  );
  if (agrees(got, { re, im })) return pass('a single wave');
  throw new Fault(
    `With L = ${L}, N = ${MAX_ORDER} and u[p, l] = (3 + 4i) exp(2πi (p − 2l) / L), the only coefficient that ` +
      `is not zero is a[${M}, ${N}] = ${showEntry({ re, im }, placeOf(M, N))}.\n${diagnose(got)}`,
  );
}

/** @param {Function} coefficients @param {string} pictureFile */
export async function check(coefficients, pictureFile) {
  await checkSingleWave(coefficients);

  const [kappa, maxOrder, size] = [20, 20, 41];
  const data = await bornscope.simulate(SCENE, { kappa, directions: 64 });
  const got = asVector(
    await attempt(coefficients, data.fields[0], maxOrder),
    size ** 2,
    NAN_ADVICE,
  );
  if (!agrees(got, await bornscope.coefficients(data, { maxOrder }))) {
    throw new Fault(
      'A single wave of positive orders works, but a real far field (L = 64, N = 20) does not. ' +
        'Look at the negative orders: an FFT keeps the order −k at the index L − k.',
    );
  }
  pass('the far field of three discs');

  const system = { kappaRadius: kappa, truncation: maxOrder };
  const diagonals = await bornscope.diagonals({ rows: size, columns: size, ...got });
  await savePicture(
    pictureFile,
    await pictureOf(system, await bornscope.truncatedSvd(system, diagonals, 1e-3)),
  );
}
