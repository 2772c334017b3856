// The private key of an assignment: all that grading needs, and not the secret.
import * as v from 'valibot';
import { parseScene } from '../compute/scenes/schema.js';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { parseJson } from '../files/formats/json.js';
import { decodeText } from '../files/formats/text.js';
import { specSchema } from './spec.js';

/**
 * `code` is public, and `stem` names the student's files.
 * @typedef {import('./class-list.js').Student & import('./mystery.js').Mystery
 *   & { code: string, stem: string }} Entry
 */

/**
 * @typedef {object} Key
 * @property {string} fingerprint The same for the same secret and spec.
 * @property {import('./spec.js').Spec} spec
 * @property {number} difficulty The baseline's error on a typical scene.
 * @property {Entry[]} students
 */

const VERSION = 1;

const list = (/** @type {v.GenericSchema} */ item) => v.array(item, is.mustBe('a list'));

const keySchema = is.record({
  bornscopeKey: v.literal(VERSION, 'is from a newer Bornscope. Update Bornscope.'),
  fingerprint: is.text,
  spec: specSchema,
  difficulty: is.positive,
  students: list(
    is.record({
      identity: is.text,
      id: is.text,
      name: is.text,
      email: is.text,
      aliases: list(is.text),
      code: is.text,
      stem: v.pipe(is.text, v.regex(/^[a-z0-9-]+$/, is.mustBe('plain letters and digits'))),
      scene: v.pipe(v.unknown(), v.transform(parseScene)),
      noiseSeeds: list(is.pair),
      defaultError: is.positive,
    }),
  ),
});

/** @param {Key} key */
export const writeKey = (key) => `${JSON.stringify({ bornscopeKey: VERSION, ...key }, null, 1)}\n`;

/** @param {Uint8Array} bytes @returns {Key} */
export function readKey(bytes) {
  const text = decodeText(bytes);
  if (!text.includes('"bornscopeKey"')) {
    throw inputError(
      'This is not the key of an assignment, which is private/key.json in its folder.',
    );
  }
  return /** @type {Key} */ (is.parse(keySchema, parseJson(text), 'The key'));
}
