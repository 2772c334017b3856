import { parseScene, presets } from 'bornscope';
import { isSame } from '../widgets/store.js';

/**
 * The settings with which each preset makes its point, where they are not the defaults.
 * @type {Record<string, Partial<import('./settings.js').Settings>>}
 */
export const PRESET_SETTINGS = {
  ship: { kappa: 60 },
  'head-phantom': { kappa: 60 },
  absorber: { part: 'imaginary' },
  'off-centre': { kappa: 80, roi: [0.5, 0.42, 0.25] },
  'centred-disc': { view: 'diagonals', frequency: 0 },
  frame: { aperture: 120 },
  lens: { model: 'full', view: 'waves', wave: 'total' },
  'born-fails': { model: 'full', real: true },
  austria: { kappa: 8.38, model: 'full', real: true },
};

/** @param {import('bornscope').Scene} scene @returns {string | undefined} The preset that it is. */
export const presetOf = (scene) =>
  Object.keys(presets).find(
    (key) => presets[key].name === scene.name && isSame(parseScene(key), scene),
  );

/** For a menu. @type {[string, string][]} */
export const PRESET_CHOICES = Object.entries(presets).map(([key, { name }]) => [key, name ?? key]);
