// The state as the fragment of an address, such as `preset=lens&kappa=40&v=1`.
// The version comes last, so that a link which has been cut short is known to be damaged.
import { numbersOrText, parseScene } from 'bornscope';
import { presetOf } from '../../lab/presets.js';
import { changedSettings, parseSettings } from '../../lab/settings.js';
import { pack, unpack } from './packing.js';

/** @import { Scene } from 'bornscope' */
/** @import { Settings, State } from '../../lab/settings.js' */

export const VERSION = '1';

/** Mail programs and course sites mangle longer links. */
export const MOST_SCENE_CHARACTERS = 8000;

/** @param {unknown} value A list of numbers is written with commas, a list of lists as JSON. */
function writeValue(value) {
  const isNested = Array.isArray(value) && value.some(Array.isArray);
  return encodeURIComponent(isNested ? JSON.stringify(value) : String(value)).replaceAll(
    '%2C',
    ',',
  );
}

/** @param {string} name @param {string} text */
function readValue(name, text) {
  if (name === 'lesson' || name === 'game') return text;
  if (text.startsWith('[[')) return JSON.parse(text);
  if (text === 'true' || text === 'false') return text === 'true';
  return numbersOrText(text);
}

/** @type {WeakMap<Scene, Promise<string>>} */
const packedScenes = new WeakMap();

/** @param {Scene} scene @returns {Promise<Record<string, string> | undefined>} Nothing if it is too large. */
export async function sceneEntry(scene) {
  const preset = presetOf(scene);
  if (preset) return { preset };
  if (!packedScenes.has(scene)) packedScenes.set(scene, pack(scene));
  const text = String(await packedScenes.get(scene));
  return text.length <= MOST_SCENE_CHARACTERS ? { scene: text } : undefined;
}

/**
 * @param {State} state
 * @param {Record<string, string>} source Where the scene is: `preset`, `scene` or `local`.
 */
export const writeLink = (state, source) =>
  Object.entries({ ...source, ...changedSettings(state), v: VERSION })
    .map(([name, value]) => `${name}=${writeValue(value)}`)
    .join('&');

/**
 * @param {string} fragment Without its "#".
 * @returns {Promise<{ settings: Settings, scene: Scene, local?: string }>}
 */
export async function readLink(fragment) {
  const {
    v: version,
    preset,
    scene,
    local,
    ...rest
  } = Object.fromEntries(new URLSearchParams(fragment));
  if (Number(version) > Number(VERSION))
    throw new Error('It is from a newer version of Bornscope.');
  if (version !== VERSION) throw new Error('Its end is missing; copy the whole of it.');
  const settings = Object.entries(rest).map(([name, text]) => [name, readValue(name, text)]);
  const described =
    scene &&
    (await unpack(scene).catch(() => {
      throw new Error('Its scene is garbled.');
    }));
  return {
    settings: parseSettings(Object.fromEntries(settings)),
    scene: parseScene(described ?? preset ?? 'three-discs'),
    local,
  };
}
