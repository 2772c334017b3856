// Where the experiments of one case are run: it applies the study's settings and gathers warnings.
import { discrepancy } from '../compute/data-stages.js';
import { reconstruct } from '../compute/reconstruct.js';
import { rasterise } from '../compute/scenes/contrast.js';
import { simulate } from '../compute/simulate.js';
import { isComplex } from '../figures/panels.js';

/** @import { SimulateSummary } from '../compute/simulate.js' */
/** @import { Measurement, Scene, WarningDetail } from '../core/types.js' */
/** @import { Experiment, StudySettings } from './definition.js' */

/** The warnings of Newton's method that its picture is not to be trusted. */
export const FAILED_FITS = [
  'wrong-minimum',
  'unexplained',
  'little-explained',
  'undetermined',
  'unconverged',
];

/** Studies provoke instability and strong scattering on purpose, so they pass on only these. */
const isUnintended = (/** @type {string} */ code) =>
  code.startsWith('roi-') || [...FAILED_FITS, 'unused-option'].includes(code);

const ROUNDING_MARGIN = 1e-9;

export class Bench {
  /** @type {WarningDetail[]} */
  warnings = [];

  /**
   * @param {StudySettings} settings
   * @param {AbortSignal} [signal]
   */
  constructor(settings, signal) {
    this.settings = settings;
    this.signal = signal;
  }

  /** @param {Scene} [scene] */
  truth(scene = this.settings.scene) {
    const { roi, grid } = this.settings;
    return rasterise(scene, { roi, grid, samples: 2 });
  }

  async isReal() {
    return !isComplex(await this.truth());
  }

  /**
   * @param {Pick<Experiment, 'scene' | 'kappa' | 'model' | 'noise' | 'seed' | 'solver'>} options
   * @returns {Promise<Measurement & { summary: SimulateSummary }>}
   */
  async simulate({ scene = this.settings.scene, ...options }) {
    const { directions, tolerance } = this.settings;
    const data = await simulate(scene, { directions, tolerance, ...options, signal: this.signal });
    this.warnings.push(...data.summary.warningDetails);
    return data;
  }

  /**
   * @param {Measurement} data
   * @param {import('../compute/reconstruct.js').MethodOptions} options
   */
  async reconstruct(data, options) {
    const { scene, roi, grid } = this.settings;
    const result = await reconstruct(data, {
      roi,
      grid,
      truth: scene,
      ...options,
      signal: this.signal,
    });
    const { kappa, warningDetails } = result.summary;
    for (const warning of warningDetails.filter(({ code }) => isUnintended(code))) {
      this.warnings.push({ ...warning, finding: `At kappa = ${kappa}: ${warning.finding}` });
    }
    return result;
  }

  /**
   * The options for the paper's rule on full data: Morozov's principle, told how far the data are
   * from the Born data, which nobody knows in practice.
   * @param {Measurement} data
   * @param {Measurement} born
   */
  async paperRule(data, born) {
    const target = await discrepancy(data, born, { roi: this.settings.roi });
    return { cutoff: /** @type {const} */ ('morozov'), discrepancy: target };
  }
}

/**
 * A numeric cut-off that keeps the same components as the one that a summary reports, whatever
 * the rounding.
 * @param {number} cutoff
 */
export const sameCut = (cutoff) => cutoff * (1 - ROUNDING_MARGIN);
