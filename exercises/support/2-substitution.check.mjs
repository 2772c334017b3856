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

const BLOCK = { rows: 3, columns: 3, values: Float64Array.of(2, 0, 0, 1, 4, 0, 3, -2, 5) };
const DATA = { re: Float64Array.of(6, 11, 10), im: Float64Array.of(2, -3, 15) };
const SOLUTION = { re: [3, 2, 1], im: [1, -1, 2] };

/** The real parts that common mistakes give. @type {[number[], string][]} */
const MISTAKES = [
  [[6, 5, 2], 'Divide by the diagonal entry F[row, row].'],
  [[3, 3.5, 2.4], 'The known terms move to the other side, so subtract them.'],
  [
    [3, 2.75, 2],
    'You use only the diagonal. Do you read F transposed, or go from the bottom up? F[row, k] is values[row * columns + k].',
  ],
  [[3, 1.25, 2.8], 'Multiply F[row, k] by the c[k] that you have found, not by a[k].'],
  [[3, 2, 2.8], 'Subtract all the earlier terms of a row, not only the last.'],
  [[3, 2.75, 0.2], 'Your inner loop stops one term early: k runs up to row − 1.'],
  [[3, -0.25, -7.5], 'Subtract first, and divide the whole difference by F[row, row].'],
  [SOLUTION.re, 'The real part is right. The imaginary part solves the same system.'],
];

const NAN_ADVICE =
  'Do you read beyond an array, use a c[k] that is not yet known, or divide by an entry above the diagonal?';

const KAPPA = 20;
const TRUNCATIONS = [5, 10, 15, 20, 25, 30];

/** @param {import('./checking.mjs').Vector} vector */
const showVector = (vector) => `(${[0, 1, 2].map((k) => showEntry(vector, k)).join(', ')})`;

/** @param {Function} substitute */
async function checkSmallSystem(substitute) {
  const got = asVector(await attempt(substitute, BLOCK, DATA), BLOCK.rows, NAN_ADVICE);
  if (agrees(got, SOLUTION)) return pass('a system of three equations');
  const known = MISTAKES.find(([re]) => agrees(got, { re, im: got.im }))?.[1];
  throw new Fault(
    `F has the rows (2, 0, 0), (1, 4, 0), (3, -2, 5), and a = ${showVector(DATA)}.\n` +
      `The solution is ${showVector(SOLUTION)}, but you give ${showVector(got)}.\n` +
      (known ?? 'Follow the first wrong entry by hand.'),
  );
}

/** @param {Function} substitute @param {bornscope.Measurement} data @param {number} truncation */
async function solveAll(substitute, data, truncation) {
  const system = { kappaRadius: KAPPA, truncation };
  const diagonals = await bornscope.diagonals(await bornscope.coefficients(data), { truncation });
  const expansion = [];
  for (const { frequency, re, im } of diagonals) {
    const result = await attempt(substitute, await bornscope.triangularBlock(system, frequency), {
      re,
      im,
    });
    expansion.push({ frequency, ...asVector(result, re.length, NAN_ADVICE) });
  }
  return { system, diagonals, expansion };
}

/** @param {Function} substitute @param {string} pictureFile */
export async function check(substitute, pictureFile) {
  await checkSmallSystem(substitute);

  const data = await bornscope.simulate(SCENE, { kappa: KAPPA, directions: 128 });
  const { system, diagonals, expansion } = await solveAll(substitute, data, 10);
  const wanted = await bornscope.substitute(system, diagonals);
  const wrong = expansion.find((vector, k) => !agrees(vector, wanted[k]));
  if (wrong) {
    throw new Fault(
      `Three equations work, but the block of ${wrong.re.length} for j = ${wrong.frequency} does ` +
        'not. Take the size from block.rows, and neither round nor skip small entries.',
    );
  }
  pass(`the ${expansion.length} blocks of a real problem`);

  const pictures = [];
  for (const truncation of TRUNCATIONS) {
    const solved = await solveAll(substitute, data, truncation);
    const picture = await pictureOf(solved.system, solved.expansion);
    console.log(
      `      κR = ${KAPPA}, N = ${truncation}: error ${bornscope.formatPercent(picture.error)}`,
    );
    pictures.push(picture);
  }
  await savePicture(pictureFile, pictures.sort((a, b) => a.error - b.error)[0]);
}
