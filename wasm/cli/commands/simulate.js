import { planAntennas } from '../../compute/antennas.js';
import { engineScene } from '../../compute/scenes/schema.js';
import { schemasOf } from '../../core/option-tables.js';
import { SIMULATE } from '../../core/options.js';
import * as is from '../../core/validation.js';
import { warned } from '../../core/warnings.js';
import { checkSizes } from '../../files/layout.js';
import { checkRoom } from '../../files/writing.js';
import { measurementFigure, simulate, writeMeasurement } from '../../index.js';
import {
  addFigureFlags,
  drawFigure,
  FIGURE_FORMATS,
  isFigure,
  takeFigureFlags,
} from '../figures.js';
import { outputFormat, writeFile } from '../io.js';
import { addFlags, JSON_FLAG } from '../options.js';
import { loadPositions } from '../reading.js';
import { printSummary, showProgress } from '../report.js';
import { addSceneFlags, loadScene, takeSceneFlags } from '../scenes.js';

/** @import { Scene, SimulateOptions, SimulateSummary } from '../../index.js' */

/** @param {SimulateSummary} summary */
function describeSolver({ model, solver, resolution }) {
  const figures = Object.entries(resolution).map(([name, value]) => `${name} ${value}`);
  if (model === 'born')
    return figures.length > 0 ? `quadrature (${figures.join(', ')})` : undefined;
  return figures.length > 0 ? `${solver} (${figures.join(', ')})` : solver;
}

/** The share of the circle that an arc covers. @param {number[]} [arc] In degrees. */
const shareOf = ([from, to] = [0, 360]) =>
  to - from >= 360 ? 1 : ((to - from + 1440) % 360) / 360;

/**
 * @param {Scene} scene
 * @param {SimulateOptions} options
 * @param {import('../../files/writing.js').FileFormat} format
 */
async function refuseTooLarge(scene, options, format) {
  const { kappa, aperture, incidences, ...given } = is.parse(
    is.record(schemasOf(SIMULATE)),
    options,
  );
  const { directions, receivers } = await planAntennas(engineScene(scene), kappa, given);
  checkSizes(kappa.length, receivers, directions);
  const entries = kappa.length * directions * receivers;
  checkRoom(entries, format, entries * shareOf(aperture) * shareOf(incidences));
}

/**
 * @param {string} name A preset's, or a file's.
 * @param {SimulateOptions & { output: string, json?: boolean }} flags
 */
async function run(name, { output, json, ...flags }) {
  const format = outputFormat(output, ['npz', 'mat', 'csv', ...FIGURE_FORMATS]);
  const [look, otherFlags] = takeFigureFlags(flags, format);
  const [reading, typed] = takeSceneFlags(otherFlags);
  const options = { ...typed, ...(await loadPositions(typed)) };
  const { scene, warningDetails } = await loadScene(name, reading);
  if (!isFigure(format)) await refuseTooLarge(scene, options, format);
  const data = await simulate(scene, { ...options, onProgress: showProgress });
  const content = isFigure(format)
    ? drawFigure(measurementFigure(data, look), format)
    : writeMeasurement(data, format);
  writeFile(output, await content);
  const summary = {
    ...data.summary,
    ...warned([...warningDetails, ...data.summary.warningDetails]),
  };
  printSummary(summary, json, {
    model: summary.model,
    solver: describeSolver(summary),
    'estimated error':
      summary.estimatedError > 0 ? summary.estimatedError.toExponential(0) : undefined,
    kappa: summary.kappa.join(', '),
    ...(data.fields[0].detector
      ? { sinogram: `${summary.directions} views x ${summary.receivers} pixels` }
      : {
          [data.fields[0].receiverPositions ? 'scattered field' : 'far field']:
            `${summary.receivers} observations x ${summary.directions} incidences`,
        }),
    noise:
      summary.noise > 0
        ? `${Number((100 * summary.noise).toPrecision(6))}% (seed ${summary.seed})`
        : undefined,
    'written to': output,
  });
}

/** @param {import('commander').Command} program */
export function register(program) {
  const command = program
    .command('simulate')
    .description('compute the far field that a scene scatters')
    .argument(
      '<scene>',
      "a preset's name, such as three-discs, a JSON file, a picture or an array of pixels",
    )
    .requiredOption('-o, --output <file>', 'a .npz, .mat or .csv file, or a .png or .svg figure');
  addFlags(command, SIMULATE).option(...JSON_FLAG);
  addFigureFlags(command, ['bare']);
  addSceneFlags(command).action(run);
}
