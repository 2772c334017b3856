import { formatNumber, formatPercent } from '../core/numbers.js';
import { SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';
import { partName } from '../figures/panels.js';
import { sameCut } from './bench.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { Image } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyRow, StudySettings } from './definition.js' */

const VARIANTS = /** @type {const} */ ([
  { name: 'triangular', method: 'triangular', label: 'Triangular, our default' },
  { name: 'triangular-morozov', method: 'triangular', label: "Triangular, the paper's rule" },
  { name: 'prolate', method: 'prolate', label: 'Prolate' },
  { name: 'nufft', method: 'nufft', label: 'NUFFT' },
]);

/** The least of a few repeats is little disturbed by the machine's other work. */
const TIMED_REPEATS = 3;

/** @type {(output: StudyOutput, settings: StudySettings, kappa: number, bare: boolean) => StudyFigure} */
function figureAt({ rows, pictures }, settings, kappa, bare) {
  const { noise, seed, directions } = settings;
  const picture = panel.onTruthScale(pictures.truth, settings);
  const reconstructions = VARIANTS.map(({ name, method, label }) => {
    const row = rows.find((row) => row.kappa === kappa && row.method === name);
    /** @type {Experiment} */
    const experiment = { ...panel.setUp(settings), kappa, model: 'full', noise, seed, method };
    if (row && name === 'triangular-morozov') experiment.cutoff = sameCut(row.cutoff);
    const time = row && !bare ? `, ${formatNumber(1000 * row.seconds, 2)} ms` : '';
    const score = row ? `, error ${panel.errorText(row.error)}${time}` : '';
    return { label, score, image: pictures[`${name} ${kappa}`], experiment };
  });
  const columns = [
    { label: 'True contrast', score: '', image: pictures.truth, experiment: undefined },
    ...reconstructions,
  ];
  return {
    title: `Three methods at κ = ${panel.exactly(kappa)}`,
    caption:
      `${panel.describeScene(settings)}; full data from ${directions} directions, with ${formatPercent(noise)} noise. ` +
      "The errors are those of both parts together. The times leave out the offline stages. The paper's rule is " +
      "Morozov's principle, told how far the data are from Born data.",
    columns: columns.length,
    panels: panel.PARTS.flatMap((part) =>
      columns.map(({ label, score, image, experiment }) => {
        const title = `${label}\n${partName('q', part)}${part === 'real' ? score : ''}`;
        return picture(title, image, experiment, part);
      }),
    ),
  };
}

/** @type {import('./definition.js').Study} */
export const comparison = {
  title: 'Three methods',
  description: 'The triangular, prolate and NUFFT methods on the same noisy full data.',
  settings: {
    scene: setting.scene('ship'),
    kappa: setting.list('Wave numbers κ', is.positive, '30,60', setting.MOST_SHOWN),
    noise: setting.single('Noise level', setting.noiseLevel, '20%'),
    seed: setting.seed,
    roi: setting.roi,
    directions: setting.single('Directions', SIMULATE.directions.type, '200'),
    tolerance: { ...setting.tolerance, default: '1e-2' },
    grid: setting.grid,
  },
  cases: ({ kappa }) => kappa,

  async run(kappa, { noise, seed }, bench) {
    const data = await bench.simulate({ kappa, model: 'full', noise, seed });
    const paperRule = await bench.paperRule(data, await bench.simulate({ kappa }));
    /** @type {StudyRow[]} */
    const rows = [];
    /** @type {Record<string, Image>} */
    const pictures = {};
    for (const { name, method } of VARIANTS) {
      const options = { method, ...(name === 'triangular-morozov' && paperRule) };
      const { contrast, summary } = await bench.reconstruct(data, options);
      let seconds = Infinity;
      for (let repeat = 0; repeat < TIMED_REPEATS; repeat++) {
        seconds = Math.min(seconds, (await bench.reconstruct(data, options)).summary.seconds);
      }
      const { relativeError: error, cutoff } = summary;
      rows.push({
        kappa,
        method: name,
        error,
        cutoff,
        seconds,
        seconds_first_call: summary.seconds,
      });
      pictures[`${name} ${kappa}`] = contrast;
    }
    return { rows, pictures };
  },

  report: (output, settings, { bare }) => ({
    tables: { error: output.rows },
    figures: Object.fromEntries(
      settings.kappa.map((/** @type {number} */ kappa) => [
        `kappa-${kappa}`,
        figureAt(output, settings, kappa, bare),
      ]),
    ),
  }),
};
