// What the three checks share.
import { writeFileSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as bornscope from 'bornscope';

/** @typedef {{ re: ArrayLike<number>, im: ArrayLike<number> }} Vector */

/** A fault in the student's answer, in words for the student. */
export class Fault extends Error {}

/** @param {string} text */
export const pass = (text) => console.log(`  ok  ${text}`);

/** @param {unknown} value */
export const show = (value) => inspect(value, { depth: 1, maxArrayLength: 4, breakLength: 200 });

/**
 * Calls the student's function, which must leave its arguments as they were.
 * @param {Function} answer
 * @param {unknown[]} args
 */
export async function attempt(answer, ...args) {
  const copies = structuredClone(args);
  const result = await answer(...copies);
  if (isDeepStrictEqual(copies, args)) return result;
  throw new Fault(
    'Your function changed its input. Work on a copy: slice() makes one, but subarray() and ' +
      '"=" do not, and sort() and reverse() work in place.',
  );
}

/**
 * @param {any} result
 * @param {number} length
 * @param {string} nanAdvice
 * @returns {{ re: Float64Array, im: Float64Array }}
 */
export function asVector(result, length, nanAdvice) {
  if (result?.re?.length !== length || result?.im?.length !== length) {
    throw new Fault(
      `Return { re, im }, two arrays of ${length} numbers. You returned ${show(result)}.`,
    );
  }
  const [re, im] = [result.re, result.im].map((part) => Float64Array.from(part));
  const at = re.findIndex((value, k) => !Number.isFinite(value + im[k]));
  if (at < 0) return { re, im };
  throw new Fault(
    `Entry ${at} of your result is ${result.re[at]} + ${result.im[at]}i. ${nanAdvice}`,
  );
}

/** @param {Vector} got @param {Vector} wanted @returns {boolean} Up to amplified rounding. */
export function agrees(got, wanted) {
  let [gap, size] = [0, 0];
  for (let k = 0; k < wanted.re.length; k++) {
    gap += (got.re[k] - wanted.re[k]) ** 2 + (got.im[k] - wanted.im[k]) ** 2;
    size += wanted.re[k] ** 2 + wanted.im[k] ** 2;
  }
  return gap <= 1e-12 * size;
}

/** @param {Vector} vector @param {number} at */
export function showEntry({ re, im }, at) {
  const short = (/** @type {number} */ x) => Number(x.toFixed(4));
  return `${short(re[at])} ${im[at] < -1e-9 ? '-' : '+'} ${short(Math.abs(im[at]))}i`;
}

export const SCENE = 'three-discs';

/**
 * @param {Parameters<typeof bornscope.synthesise>[0]} system
 * @param {Parameters<typeof bornscope.synthesise>[1]} expansion
 */
export async function pictureOf(system, expansion) {
  const contrast = await bornscope.synthesise(system, expansion);
  return { contrast, error: await bornscope.relativeError(contrast, SCENE) };
}

/** @param {string} file @param {Awaited<ReturnType<typeof pictureOf>>} picture */
export async function savePicture(file, { contrast, error }) {
  const truth = await bornscope.rasterise(SCENE);
  const figure = bornscope.reconstructionFigure(
    { contrast, summary: { relativeError: error } },
    { truth },
  );
  writeFileSync(file, await bornscope.figurePng(figure, { draft: true }));
  pass(`your picture, with an error of ${bornscope.formatPercent(error)}, is in ${file}`);
}
