import { formatComplex } from '../../core/numbers.js';
import { RECONSTRUCT } from '../../core/options.js';
import { READING } from '../../core/reading-options.js';
import { summariseWarnings, warned } from '../../core/warnings.js';
import * as api from '../../index.js';
import {
  addFigureFlags,
  drawFigure,
  FIGURE_FORMATS,
  isFigure,
  takeFigureFlags,
} from '../figures.js';
import { outputFormat, writeFile } from '../io.js';
import { addFlags, JSON_FLAG } from '../options.js';
import { addReadingOptions, loadMeasurement } from '../reading.js';
import { printSummary, showProgress } from '../report.js';
import { addTruthFlags, takeTruthFlags } from '../truth.js';

/** @import { Reconstruction, Scene } from '../../index.js' */

/** @param {number | undefined} value */
const short = (value) => (value === undefined ? undefined : Number(value.toPrecision(3)));

/** @param {number | undefined} share */
const percent = (share) => (share === undefined ? undefined : `${(100 * share).toFixed(1)}%`);

/** @param {Reconstruction} result */
const table = ({ summary, lengthUnit = '' }) => ({
  verdict: summary.verdict,
  method: summary.chosen ? `${summary.method}: ${summary.chosen.method}` : summary.method,
  ...Object.fromEntries((summary.reasons ?? []).map((reason, k) => [`reason ${k + 1}`, reason])),
  kappa: Number(summary.kappa.toPrecision(6)),
  region:
    `${[...summary.roi.center, summary.roi.radius].map((x) => Number(x.toPrecision(6)))} ${lengthUnit}`.trim(),
  truncation: summary.truncation,
  noise: `${percent(summary.noise)}${summary.noiseIsAssumed ? ', assumed' : ''}`,
  scale: summary.scale?.map(formatComplex).join(', '),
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
 * @param {Scene | undefined} scene
 * @param {Record<string, any>} look
 */
async function figureOf(result, scene, look) {
  const { region: roi, rows: grid } = result.contrast;
  const truth = scene && (await api.rasterise(scene, { roi, grid, samples: 2 }));
  return api.reconstructionFigure(result, { ...look, truth });
}

/** An estimated region says nothing about where an array lies. */
const ON_ESTIMATED_REGION = {
  code: 'axes-assumed',
  message: "The truth has no x and y, so it is taken to fill the estimated region's square.",
  option: 'truthExtent',
};

/**
 * @param {string[]} files
 * @param {Record<string, any>} flags
 */
async function reconstruct(files, { output, json, ...flags }) {
  const format =
    output === undefined
      ? undefined
      : outputFormat(output, ['npz', 'mat', 'csv', ...FIGURE_FORMATS]);
  const [look, withoutLook] = takeFigureFlags(flags, format);
  const [loadTruth, withoutTruth] = takeTruthFlags(withoutLook);
  // A faulty truth is refused before the work, though an array's place is known only after it.
  const unplaced = await loadTruth?.();
  if (unplaced) await api.sceneSupport(unplaced.scene);
  const { data, rest } = await loadMeasurement(files, withoutTruth);
  const result = await api.reconstruct(data, { ...rest, onProgress: showProgress });

  const truth = await loadTruth?.(result.contrast.region);
  if (truth) result.summary.relativeError = await api.relativeError(result.contrast, truth.scene);
  const isPlacedByGuess =
    rest.roi === 'auto' && truth?.scene.description !== unplaced?.scene.description;
  if (isFigure(format)) {
    writeFile(output, await drawFigure(await figureOf(result, truth?.scene, look), format));
  } else if (format) {
    writeFile(output, await api.writeReconstruction(result, format));
  }
  const { summary } = result;
  const withReading = {
    ...summary,
    ...(data.lengthUnit && { lengthUnit: data.lengthUnit }),
    ...warned([
      // The result repeats those of the reader's warnings that bear on its verdict.
      ...data.summary.warningDetails.filter(({ code }) => !summary.warningCodes.includes(code)),
      ...(truth?.warningDetails ?? []),
      ...summariseWarnings(isPlacedByGuess ? [ON_ESTIMATED_REGION] : []).warningDetails,
      ...summary.warningDetails,
    ]),
  };
  printSummary(withReading, json, table(result));
}

/** @param {import('commander').Command} program */
export function register(program) {
  const command = program
    .command('reconstruct')
    .description('reconstruct a contrast from its scattering data')
    .argument('<files...>', 'the data, in one file or several: .npz, .npy, .mat, HDF5 or text')
    .option(
      '-o, --output <file>',
      'write the contrast as .npz, .mat, .csv or a .png or .svg figure',
    )
    .option(...JSON_FLAG);
  // The reader takes --kappa, and so reads no more than is wanted.
  addFlags(
    command,
    Object.fromEntries(Object.entries(RECONSTRUCT).filter(([name]) => !(name in READING))),
  );
  addFigureFlags(command, ['quantity', 'bare']);
  addTruthFlags(command);
  addReadingOptions(command).action(reconstruct);
}
