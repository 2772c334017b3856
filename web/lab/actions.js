// Changes of the state that involve several of its parts.
import { parseScene } from 'bornscope';
import { DEFAULT_SETTINGS, EXPERIMENT_KEYS, INITIAL_STATE } from '../state/settings.js';
import { getState, setState } from '../state/state.js';
import { engine } from '../workers/pool.js';
import { measure } from './measure.js';
import { PRESET_SETTINGS } from './presets.js';
import { startRefining } from './refinement.js';

/** @import { Region, Scene } from 'bornscope' */
/** @import { OpenedFile, State } from '../state/settings.js' */

/** @param {string} name @returns {Partial<State>} A preset with the settings that make its point. */
export const presetState = (name) => ({
  ...Object.fromEntries(EXPERIMENT_KEYS.map((key) => [key, INITIAL_STATE[key]])),
  part: DEFAULT_SETTINGS.part,
  ...PRESET_SETTINGS[name],
  scene: parseScene(name),
});

/** @param {string} name */
export const showPreset = (name) => setState(presetState(name));

/** @returns {Partial<State>} What going back from a file to simulated data changes. */
function withoutFile() {
  const { kappa, roi } = DEFAULT_SETTINGS;
  return getState().file ? { file: null, compare: false, kappa, roi } : {};
}

export const closeFile = () => setState(withoutFile());

/** @param {Scene} scene Becomes the truth behind the opened file, if that is being compared. */
export const showScene = (scene) => setState({ ...(!getState().compare && withoutFile()), scene });

/**
 * Shows measured data in place of the simulation.
 * @param {OpenedFile} file
 * @param {Partial<State>} [settings] Such as `roi` or `kappa`, where the defaults will not do.
 */
export function showFile(file, settings = {}) {
  const { fields, roi } = file.data;
  setState({
    file,
    compare: false,
    kappa: fields[fields.length - 1].kappa,
    roi: roi ? [...roi.center, roi.radius] : DEFAULT_SETTINGS.roi,
    truncation: null,
    cutoff: 'auto',
    part: 'real',
    ...settings,
  });
}

/** @param {Region} region Becomes the ROI, in numbers that are fit to read. */
function setRegion({ center, radius }) {
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(radius)));
  const [x, y, r] = [...center, radius].map((length) => Number(length.toFixed(decimals)));
  setState({ roi: [x, y, r] });
}

/** Puts the ROI where the data come from, without a look at the scene. */
export async function fitRegion() {
  const data = await measure(getState(), {});
  const { summary } = await engine.reconstruct(data, { roi: 'auto', truncation: 0, grid: 2 });
  setRegion(summary.roi);
}

/** Puts the ROI around the scene, with a little room. */
export async function encloseScene() {
  const { center, radius } = await engine.sceneSupport(getState().scene);
  setRegion({ center, radius: 1.05 * radius });
}

/** Starts Newton's method and shows it. It fits multiple scattering, which Born data do not hold. */
export function refine() {
  setState({ view: 'refine', ...(!getState().file && { model: 'full' }) });
  startRefining();
}
