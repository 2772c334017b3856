// Scenes as files.
import * as v from 'valibot';
import { parseScene } from '../compute/scenes/schema.js';
import { inputError } from '../core/errors.js';
import { schemasOf } from '../core/option-tables.js';
import { PIXELS } from '../core/pixel-options.js';
import * as is from '../core/validation.js';
import { summariseWarnings } from '../core/warnings.js';
import { parseJson } from './formats/json.js';
import { decodePicture, isPicture } from './formats/picture.js';
import { decodeText, isText, utf8 } from './formats/text.js';
import { readNamed } from './input.js';
import { pictureScene } from './picture-scene.js';
import { pixelScene } from './pixel-scene.js';

/** @import { Region, Scene, WarningDetail } from '../core/types.js' */
/** @import { Finding } from '../core/warnings.js' */

const MAX_SCENE_BYTES = 50e6;

/** The start of a text tells whether it is a scene. */
const HEAD_BYTES = 2 ** 16;

const schema = is.record({
  name: v.optional(is.text),
  roi: is.regionOrUnitDisc,
  ...schemasOf(PIXELS),
  onWarning: v.optional(v.function(is.mustBe('a function'))),
});

/**
 * A list of shapes, however faulty, rather than numbers in rows or JSON's lists of such rows.
 * @param {Uint8Array} bytes
 */
function isSceneText(bytes) {
  if (!isText(bytes)) return false;
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).replace(/^[ \t]*[#%].*/gm, '');
  if (/["“'](shapes|type)["”']\s*:/i.test(head)) return true;
  return head.includes('{')
    ? !/\[\s*\[/.test(head)
    : !/\d/.test(head) && bytes.length <= HEAD_BYTES;
}

/** An object with its keys and its type in lower case; anything else as it is. @param {any} value */
function inLowerCase(value) {
  if (value?.constructor !== Object) return value;
  const lower = (/** @type {string} */ text) => text.trim().toLowerCase();
  const entries = Object.entries(value).map(([key, member]) => [
    lower(key),
    lower(key) === 'type' && typeof member === 'string' ? lower(member) : member,
  ]);
  const result = Object.fromEntries(entries);
  // Keys that differ only in case are left for the schema to refuse.
  return Object.keys(result).length === entries.length ? result : value;
}

/** @param {Uint8Array} bytes */
function readSceneText(bytes) {
  if (bytes.length > MAX_SCENE_BYTES) {
    throw inputError(
      `The scene exceeds the limit of ${MAX_SCENE_BYTES / 1e6} MB. Use smaller images.`,
    );
  }
  const scene = inLowerCase(parseJson(decodeText(bytes)));
  if (scene?.constructor !== Object) throw inputError('A scene is an object: { "shapes": [ … ] }.');
  return parseScene(
    Array.isArray(scene.shapes) ? { ...scene, shapes: scene.shapes.map(inLowerCase) } : scene,
  );
}

/**
 * A finding for each option about arrays, for a scene that is none.
 * @param {Record<string, unknown>} options
 * @returns {Finding[]}
 */
export const unusedPixelOptions = (options) =>
  Object.keys(PIXELS)
    .filter((option) => options[option] !== undefined)
    .map((option) => ({
      code: 'not-an-array',
      message: `The scene is no array of pixels, so "${option}" has no effect.`,
      option,
    }));

/**
 * Reads a scene from JSON, or makes one from a PNG picture (in a browser also from a JPEG) or from
 * an array of pixels as [y, x], with the bottom row first.
 * @param {Uint8Array | ArrayBuffer} content
 * @param {import('../core/option-tables.js').Given<typeof PIXELS> & { name?: string,
 *   roi?: Region | number[], onWarning?: (warning: WarningDetail) => void }} [options] `name` is
 *   the file's, for messages. An array without axes fills the square round `roi`.
 * @returns {Promise<Scene>} The `description` of an array says where it lies, and repeats the warnings.
 */
export async function readScene(content, options = {}) {
  const { name, onWarning, ...settings } = is.parse(schema, options);
  /** @type {Finding[]} */
  const findings = [];
  const scene = await readNamed(content, name, async (bytes) => {
    if (!isPicture(bytes) && !isSceneText(bytes)) {
      const made = await pixelScene(bytes, settings, (finding) => findings.push(finding));
      const notes = findings.map(({ message }) => message);
      return { ...made, description: [made.description, ...notes].join(' ') };
    }
    findings.push(...unusedPixelOptions(settings));
    return isPicture(bytes) ? pictureScene(await decodePicture(bytes)) : readSceneText(bytes);
  });
  for (const warning of summariseWarnings(findings).warningDetails) onWarning?.(warning);
  return scene;
}

/**
 * The scene as JSON, with one shape to a line.
 * @param {Scene | string} scene
 * @returns {Promise<Uint8Array>}
 */
export async function writeScene(scene) {
  const { shapes, ...rest } = parseScene(scene);
  const head = Object.entries(rest)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const lines = shapes.map((shape) => `\n    ${JSON.stringify(shape)}`);
  return utf8(`{\n${head.join('')}  "shapes": [${lines.join(',')}\n  ]\n}\n`);
}
