// Describes a measurement to the engine, which chooses the wave numbers, the region and the scale.
import { call, runTask } from '../core/engine.js';

/** @import { Control, FarField, Measurement, Region } from '../core/types.js' */

/** @typedef {Pick<import('./reconstruct.js').ReconstructOptions, 'kappa' | 'roi'>} Selection */

/** @typedef {Measurement & { summary?: Record<string, any> }} Read With its reader's summary. */

/**
 * @param {Measurement} data
 * @param {number | number[] | undefined} kappa
 * @returns {Promise<FarField[]>} At least one, in ascending order of kappa.
 */
export async function selectFields({ fields }, kappa) {
  const present = fields.map((field) => field.kappa);
  /** @type {number[]} */
  const chosen = await call('chooseWaveNumbers', { present, wanted: [kappa ?? []].flat() });
  return chosen.map((index) => fields[index]);
}

/** @param {Read} measurement */
export function scaleOf({ scaleIsUnknown, provenance, summary }) {
  if (scaleIsUnknown) return 'unknown';
  return provenance?.model || summary?.options?.scale ? 'known' : 'assumed';
}

/**
 * What the engine takes for a recording and a selection.
 * @param {Measurement} data Checked.
 * @param {{ kappa?: number | number[], roi?: Region | 'auto' }} options
 * @param {Read} [read] The same data as they were given.
 */
export const selectionOf = (data, { kappa, roi }, read = data) => ({
  fields: data.fields,
  defaultRoi: data.roi,
  scale: scaleOf(read),
  bornData: data.provenance?.model === 'born',
  wasRaw: read.summary?.field !== undefined,
  findings: (read.summary?.warningDetails ?? []).map((/** @type {any} */ { code, finding }) => ({
    code: String(code),
    message: String(finding),
  })),
  kappas: [kappa ?? []].flat(),
  roi,
});

/**
 * The engine has only the code and the words of a reader's finding. This adds the rest again.
 * @param {import('../core/warnings.js').Finding[]} findings
 * @param {Read} read
 */
export const withReadersFacts = (findings, { summary }) =>
  findings.map((found) => ({
    ...found,
    ...summary?.warningDetails?.find((/** @type {any} */ { finding }) => finding === found.message),
  }));

/**
 * The factors by which the file's values were too large, from those of the data as they were read.
 * @param {[number, number][]} scales
 * @param {Measurement} data
 * @returns {[number, number][]}
 */
export function scalesInFile(scales, { provenance }) {
  const sign = Object(provenance?.conventions).timeFactor === 'plus' ? -1 : 1;
  return scales.map(([re, im]) => [re, sign * im]);
}

/**
 * @typedef {object} Selected
 * @property {FarField[]} fields To scale, if theirs was unknown.
 * @property {FarField} field That with the highest wave number, and so the finest detail.
 * @property {Region} roi
 * @property {[number, number][]} [scales] As `scalesInFile` gives them.
 * @property {import('../core/warnings.js').Finding[]} warnings
 */

/**
 * For the stages, which work on the selection one by one.
 * @param {Measurement} data
 * @param {{ kappa?: number | number[], roi?: Region | 'auto' } & Control} options
 * @returns {Promise<Selected>}
 */
export async function select(data, options, highestOnly = true) {
  const request = { ...selectionOf(data, options), highestOnly };
  const { scales, ...selected } = await runTask('select', request, 'Preparing', options);
  const fields = selected.fields ?? (await selectFields(data, options.kappa));
  return {
    ...selected,
    fields,
    field: fields.at(-1),
    scales: scales && scalesInFile(scales, data),
  };
}
