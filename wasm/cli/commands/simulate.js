import { figurePng, measurementFigure, simulate, writeMeasurement } from '../../index.js';
import { outputFormat, writeFile } from '../io.js';
import { JSON_FLAG, toNumber, toNumbers } from '../options.js';
import { loadScene } from '../reading.js';
import { printSummary, showProgress } from '../report.js';

/** @import { SimulateOptions, SimulateSummary } from '../../index.js' */

/** @param {SimulateSummary} summary */
function describeSolver({ model, solver, resolution }) {
  const figures = Object.entries(resolution).map(([name, value]) => `${name} ${value}`);
  if (model === 'born')
    return figures.length > 0 ? `quadrature (${figures.join(', ')})` : undefined;
  return figures.length > 0 ? `${solver} (${figures.join(', ')})` : solver;
}

/**
 * @param {string} scene
 * @param {SimulateOptions & { output: string, json?: boolean }} flags
 */
async function run(scene, { output, json, ...options }) {
  const format = outputFormat(output, ['npz', 'mat', 'csv', 'png']);
  const data = await simulate(await loadScene(scene), { ...options, onProgress: showProgress });
  writeFile(
    output,
    await (format === 'png' ? figurePng(measurementFigure(data)) : writeMeasurement(data, format)),
  );
  const { summary } = data;
  printSummary(summary, json, {
    model: summary.model,
    solver: describeSolver(summary),
    'estimated error':
      summary.estimatedError > 0 ? summary.estimatedError.toExponential(0) : undefined,
    kappa: summary.kappa.join(', '),
    'far field': `${summary.receivers} observations x ${summary.directions} incidences`,
    noise:
      summary.noise > 0
        ? `${Number((100 * summary.noise).toPrecision(6))}% (seed ${summary.seed})`
        : undefined,
    'written to': output,
  });
}

/** @param {import('commander').Command} program */
export function register(program) {
  program
    .command('simulate')
    .description('compute the far field that a scene scatters')
    .argument('<scene>', "a preset's name, such as three-discs, or a JSON file")
    .requiredOption('--kappa <k[,k...]>', 'one wave number or several', toNumbers)
    .requiredOption('-o, --output <file>', 'a .npz, .mat or .csv file, or a .png figure')
    .option('--model <name>', 'born or full (default: born)')
    .option('--solver <name>', 'for full data: auto, multipole, vainikko or rings (default: auto)')
    .option('--tolerance <error>', 'the relative error allowed (default: 1e-2)', toNumber)
    .option('--noise <share>', 'such as 20% or 0.2 (default: none)')
    .option('--seed <n>', 'of the noise (default: 1)', toNumber)
    .option('--directions <n>', 'how many (default: 250, or more if needed)', toNumber)
    .option('--receivers <n>', 'how many observations (default: as many as directions)', toNumber)
    .option(
      '--aperture <from,to>',
      "observation angles, in degrees from the source's position",
      toNumbers,
    )
    .option('--incidences <from,to>', 'directions of incidence, in degrees', toNumbers)
    .option('--source-distance <length>', 'of point sources, in place of plane waves', toNumber)
    .option('--receiver-distance <length>', 'of receivers, in place of the far field', toNumber)
    .option(...JSON_FLAG)
    .action(run);
}
