import { parseScene, presets } from 'bornscope';
import { isSame } from '../state/settings.js';

/**
 * The settings with which each preset makes its point, where they are not the defaults.
 * @type {Record<string, Partial<import('../state/settings.js').Settings>>}
 */
export const PRESET_SETTINGS = {};

/** @param {import('bornscope').Scene} scene @returns {string | undefined} The preset that it is. */
export const presetOf = (scene) =>
  Object.keys(presets).find(
    (key) => presets[key].name === scene.name && isSame(parseScene(key), scene),
  );
