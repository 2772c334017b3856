import { READING, RECONSTRUCT } from '../../core/options.js';
import { warned } from '../../core/warnings.js';
import * as api from '../../index.js';
import { outputFormat, writeFile } from '../io.js';
import { addFlags, JSON_FLAG } from '../options.js';
import { addReadingOptions, loadMeasurement } from '../reading.js';
import { printSummary, showProgress } from '../report.js';
import { loadScene } from '../scenes.js';

/** @import { Reconstruction, Scene } from '../../index.js' */

/** @param {number | undefined} value */
const short = (value) => (value === undefined ? undefined : Number(value.toPrecision(3)));

/** @param {number | undefined} share */
const percent = (share) => (share === undefined ? undefined : `${(100 * share).toFixed(1)}%`);

/** @param {Reconstruction} result */
const table = ({ summary, lengthUnit = '' }) => ({
  method: summary.chosen ? `${summary.method}: ${summary.chosen.method}` : summary.method,
  ...Object.fromEntries((summary.reasons ?? []).map((reason, k) => [`reason ${k + 1}`, reason])),
  kappa: Number(summary.kappa.toPrecision(6)),
  region:
    `${[...summary.roi.center, summary.roi.radius].map((x) => Number(x.toPrecision(6)))} ${lengthUnit}`.trim(),
  truncation: summary.truncation,
  noise: `${percent(summary.noise)}${summary.noiseIsAssumed ? ', assumed' : ''}`,
  bending: short(summary.bending),
  'cut-off': short(summary.cutoff),
  'components kept': percent(summary.keptShare),
  'prolates kept': summary.functions,
  steps: summary.steps,
  'stopped by': summary.stop,
  misfit: percent(summary.misfit),
  'relative error': short(summary.relativeError),
});

/**
 * @param {Reconstruction} result
 * @param {'npz' | 'mat' | 'csv' | 'png'} format
 * @param {Scene | undefined} scene
 */
async function encode(result, format, scene) {
  if (format !== 'png') return api.writeReconstruction(result, format);
  const { region: roi, rows: grid } = result.contrast;
  const truth = scene && (await api.rasterise(scene, { roi, grid, samples: 2 }));
  return api.figurePng(api.reconstructionFigure(result, { truth }));
}

/**
 * @param {string} file
 * @param {Record<string, any>} flags
 */
async function reconstruct(file, { output, json, truth: truthName, ...flags }) {
  const format = output === undefined ? output : outputFormat(output, ['npz', 'mat', 'csv', 'png']);
  const truth = truthName === undefined ? undefined : (await loadScene(truthName)).scene;
  const { data, rest } = await loadMeasurement(file, flags);
  const result = await api.reconstruct(data, { ...rest, truth, onProgress: showProgress });
  if (format) writeFile(output, await encode(result, format, truth));
  const { summary } = result;
  const withReading = {
    ...summary,
    ...(data.lengthUnit && { lengthUnit: data.lengthUnit }),
    ...warned([...data.summary.warningDetails, ...summary.warningDetails]),
  };
  printSummary(withReading, json, table(result));
}

/** @param {import('commander').Command} program */
export function register(program) {
  const command = program
    .command('reconstruct')
    .description('reconstruct a contrast from its scattering data')
    .argument('<file>', 'the data: .npz, .npy, .mat or text')
    .option('-o, --output <file>', 'write the contrast as .npz, .mat, .csv or a .png figure')
    .option(...JSON_FLAG);
  // The reader takes --kappa, and so reads no more than is wanted.
  addFlags(
    command,
    Object.fromEntries(Object.entries(RECONSTRUCT).filter(([name]) => !(name in READING))),
  );
  addReadingOptions(command).action(reconstruct);
}
