// Scenes as files.
import * as v from 'valibot';
import { parseScene } from '../compute/scenes/schema.js';
import { inputError } from '../core/errors.js';
import * as is from '../core/validation.js';
import { parseJson } from './formats/json.js';
import { decodePicture, isPicture } from './formats/picture.js';
import { decodeText, isText, utf8 } from './formats/text.js';
import { readNamed } from './input.js';
import { pictureScene } from './picture-scene.js';

/** @import { Scene } from '../core/types.js' */

const MAX_SCENE_BYTES = 50e6;

const schema = is.record({ name: v.optional(is.text) });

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
  if (!isText(bytes))
    throw inputError('This is neither JSON nor a PNG or JPEG picture, so it is no scene.');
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
 * Reads a scene from JSON, or makes one from a PNG picture (in a browser also from a JPEG).
 * @param {Uint8Array | ArrayBuffer} content
 * @param {{ name?: string }} [options] The file's name, for messages.
 * @returns {Promise<Scene>}
 */
export async function readScene(content, options = {}) {
  return readNamed(content, is.parse(schema, options).name, async (bytes) =>
    isPicture(bytes) ? pictureScene(await decodePicture(bytes)) : readSceneText(bytes),
  );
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
