// Scenes as files.
import { decodeText } from '../../formats/text.js';
import { inputError } from '../errors.js';
import { parseScene } from '../scenes/schema.js';
import { readNamed } from './input.js';

/** @import { Scene } from '../types.js' */

/**
 * @param {Uint8Array} content
 * @param {{ name?: string }} [options]
 * @returns {Promise<Scene>}
 */
export const readScene = (content, { name } = {}) =>
  readNamed(content, name, async (bytes) => {
    let value;
    try {
      value = JSON.parse(decodeText(bytes));
    } catch (error) {
      throw inputError(`The scene is not valid JSON: ${error}`);
    }
    return parseScene(value);
  });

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
  return new TextEncoder().encode(`{\n${head.join('')}  "shapes": [${lines.join(',')}\n  ]\n}\n`);
}
