// Changes of the state that involve several of its parts.
import { measure } from './measure.js';
import { presetState } from './presets.js';
import { DEFAULT_SETTINGS, roiOf, roundedRoi } from './settings.js';
import { getState, setState } from './state.js';
import { engine } from './workers/pool.js';

/** @import { Scene } from 'bornscope' */
/** @import { OpenedFile, State } from './settings.js' */

/** @param {string} name */
export const showPreset = (name) => setState(presetState(name));

/** @returns {Partial<State>} What going back from a file to simulated data changes. */
function withoutFile() {
  const { kappa, roi } = DEFAULT_SETTINGS;
  return getState().file ? { file: null, compare: false, climb: null, kappa, roi } : {};
}

export const closeFile = () => setState(withoutFile());

/** @param {Scene} scene Becomes the truth behind the opened file, if that is being compared. */
export const showScene = (scene) => setState({ ...(!getState().compare && withoutFile()), scene });

/**
 * Shows measured data in place of the simulation, with the best picture that all of them give.
 * @param {OpenedFile} file
 * @param {Partial<State>} [settings] Such as `roi` or `kappa`, where the defaults will not do.
 */
export function showFile(file, settings = {}) {
  const { fields, roi } = file.data;
  setState({
    file,
    compare: false,
    kappa: fields[fields.length - 1].kappa,
    roi: roiOf(roi),
    method: 'auto',
    climb: fields.length > 1 || null,
    real: false,
    bounds: null,
    view: null,
    truncation: null,
    cutoff: 'auto',
    part: 'real',
    ...settings,
  });
}

/** Puts the ROI where the data come from, without a look at the scene. */
export async function fitRegion() {
  const data = await measure(getState(), {});
  const { summary } = await engine.reconstruct(data, { roi: 'auto', truncation: 0, grid: 2 });
  setState({ roi: roundedRoi(summary.roi) });
}

/** Puts the ROI around the scene, with a little room. */
export async function encloseScene() {
  const { center, radius } = await engine.sceneSupport(getState().scene);
  setState({ roi: roundedRoi({ center, radius: 1.05 * radius }) });
}
