// Everything random in an assignment comes from the lecturer's secret through one-way functions, so
// that no scene, noise or code helps to find another.
import { utf8 } from '../files/formats/text.js';

/** @import { Spec } from './spec.js' */

/** Makes each guess at the secret cost a noticeable time. */
const STRETCHING_ROUNDS = 600_000;

/** The most that HKDF with SHA-256 gives. */
const STREAM_BYTES = 255 * 32;

/** Without vowels, so that no code is a word, and without digits, so that none is a number. */
const CODE_LETTERS = 'bcdfghjkmnpqrstvwxz';
const CODE_LENGTH = 8;

/** @typedef {Uint8Array<ArrayBuffer>} Root The root of one assignment's randomness. */

/** The same bytes however a keyboard composed the accents. @param {string} text */
const bytesOf = (text) => utf8(text.normalize('NFC'));

/**
 * @param {BufferSource} material
 * @param {Omit<Pbkdf2Params, 'hash'> | Omit<HkdfParams, 'hash'>} method
 * @param {number} bytes
 */
async function derive(material, method, bytes) {
  const key = await crypto.subtle.importKey('raw', material, method.name, false, ['deriveBits']);
  return crypto.subtle.deriveBits({ ...method, hash: 'SHA-256' }, key, 8 * bytes);
}

/**
 * Any change of the spec gives a new root, so that one secret serves a whole course without one
 * week's feedback giving away the next week's scenes. The instructions and the baseline are left
 * out: they do not say what is hidden.
 * @param {string} secret
 * @param {Spec} spec
 * @returns {Promise<Root>}
 */
export async function rootOf(secret, spec) {
  const defining = Object.keys(spec).filter((name) => !['instructions', 'baseline'].includes(name));
  const salt = bytesOf(JSON.stringify(spec, defining.sort()));
  const method = { name: 'PBKDF2', salt, iterations: STRETCHING_ROUNDS };
  return new Uint8Array(await derive(bytesOf(secret), method, 32));
}

/**
 * @param {Root} root
 * @param {(string | number)[]} purpose Each purpose has a stream of its own.
 * @returns {Promise<() => number>} Draws uniformly from the multiples of 2⁻³² in [0, 1).
 */
export async function randomStream(root, ...purpose) {
  const method = {
    name: 'HKDF',
    salt: bytesOf(JSON.stringify(purpose)),
    info: bytesOf('bornscope'),
  };
  const words = new DataView(await derive(root, method, STREAM_BYTES));
  let drawn = 0;
  return () => words.getUint32(4 * drawn++) / 2 ** 32;
}

/**
 * A short name that may be shown to anyone.
 * @param {Root} root
 * @param {(string | number)[]} purpose
 */
export async function publicCode(root, ...purpose) {
  const random = await randomStream(root, 'code', ...purpose);
  const letter = () => CODE_LETTERS[Math.floor(random() * CODE_LETTERS.length)];
  return Array.from({ length: CODE_LENGTH }, letter).join('');
}
