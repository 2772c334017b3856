import { parseScene, presets } from 'bornscope';
import { isSame } from '../widgets/store.js';
import { EXPERIMENT_KEYS, INITIAL_STATE } from './settings.js';

/** @import { Settings, State } from './settings.js' */

/**
 * The settings with which each preset makes its point, where they are not the defaults.
 * @type {Record<string, Partial<Settings>>}
 */
export const PRESET_SETTINGS = {
  fish: { model: 'full' },
  ship: { kappa: 60 },
  'resolution-chart': { kappa: 28, noise: 0.05 },
  'head-phantom': { kappa: 60 },
  absorber: { part: 'imaginary' },
  'off-centre': { kappa: 80, roi: [0.5, 0.42, 0.25] },
  'centred-disc': { view: 'diagonals', frequency: 0 },
  frame: { aperture: 120 },
  lens: { model: 'full', view: 'waves', direction: 0 },
  'born-fails': { model: 'full', method: 'triangular', real: true },
  austria: { kappa: 8.38, model: 'full', real: true },
};

/** @param {string} name @returns {Partial<State>} A preset with the settings that make its point. */
export const presetState = (name) => ({
  ...Object.fromEntries(EXPERIMENT_KEYS.map((key) => [key, INITIAL_STATE[key]])),
  method: 'auto',
  part: 'real',
  wave: 'total',
  view: null,
  ...PRESET_SETTINGS[name],
  scene: parseScene(name),
});

/** What a visit without a link opens on. @type {State} */
export const FRESH_STATE = { ...INITIAL_STATE, ...presetState('fish'), direction: 35 };

/**
 * The preset that a scene is. Descriptions do not count, since a stored one may be of older wording.
 * @param {import('bornscope').Scene} scene
 * @returns {string | undefined}
 */
export const presetOf = ({ name, shapes }) =>
  Object.keys(presets).find(
    (key) => presets[key].name === name && isSame(parseScene(key).shapes, shapes),
  );

/** For a menu. @type {[string, string][]} */
export const PRESET_CHOICES = Object.entries(presets).map(([key, { name }]) => [key, name ?? key]);
