import * as is from '../core/validation.js';
import { sameCut } from './bench.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { FarField, Image } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyRow, StudySettings } from './definition.js' */

const pictures = setting.picturesAlong('Pictures at κ', 'kappa', '11,46');

/** @typedef {{ name: string, label: string, colour: number, model: 'born' | 'full', options?: Partial<Experiment> }} Variant */

/** @type {Variant[]} */
const VARIANTS = [
  { name: 'born', label: 'Born data, our default', colour: 2, model: 'born' },
  { name: 'morozov', label: "Full data, the paper's rule", colour: 1, model: 'full' },
  { name: 'default', label: 'Full data, our default', colour: 0, model: 'full' },
  {
    name: 'newton',
    label: "Full data, Newton's method",
    colour: 3,
    model: 'full',
    options: { method: 'newton' },
  },
];

/** @param {StudySettings} settings */
const variantsOf = ({ newton }) => VARIANTS.filter(({ name }) => newton || name !== 'newton');

/** @type {(settings: StudySettings, variant: Variant, row: StudyRow) => Experiment} */
const experiment = (settings, { name, model, options }, row) => ({
  ...panel.setUp(settings),
  kappa: row.kappa,
  model,
  real: Boolean(row.real),
  ...options,
  ...(name === 'morozov' && { cutoff: sameCut(row.cutoff_morozov) }),
});

/**
 * The Frobenius distance, relative to the Born data.
 * @param {FarField} full
 * @param {FarField} born
 */
function gapBetween(full, born) {
  let [difference, size] = [0, 0];
  born.re.forEach((re, k) => {
    difference += (full.re[k] - re) ** 2 + (full.im[k] - born.im[k]) ** 2;
    size += re ** 2 + born.im[k] ** 2;
  });
  return Math.sqrt(difference / size);
}

/** @type {(rows: StudyRow[], settings: StudySettings) => StudyFigure} */
function errorFigure(rows, settings) {
  const plot = {
    type: /** @type {const} */ ('plot'),
    x: panel.sweptAxis('Wave number κ', settings.kappa),
    series: [
      ...variantsOf(settings).map((variant) =>
        panel.curve(
          rows,
          'kappa',
          `error_${variant.name}`,
          { label: variant.label, colour: variant.colour },
          (row) => experiment(settings, variant, row),
        ),
      ),
      panel.curve(
        rows,
        'kappa',
        'gap',
        { label: 'Gap between full and Born data', colour: 6, style: 'dashed' },
        (row) => experiment(settings, VARIANTS[2], row),
      ),
    ],
  };
  const [paper, ours] = ['error_morozov', 'error_default'].map((column) => {
    const best = panel.leastBy(rows, column);
    return best && `${panel.errorText(best[column])} at κ = ${panel.exactly(best.kappa)}`;
  });
  return {
    title: 'The error against the wave number',
    caption:
      `${panel.describeScene(settings)}; no noise. The paper's rule is Morozov's principle, told how far the data are from Born data.` +
      (paper ? ` On full data its least error is ${paper}; that of our default is ${ours}.` : ''),
    panels: [
      { ...plot, title: 'Linear scale', y: { label: 'Relative error' } },
      { ...plot, title: 'Logarithmic scale', y: { label: 'Relative error', log: true } },
    ],
  };
}

/** @type {(output: StudyOutput, settings: StudySettings) => StudyFigure} */
function pictureFigure({ rows, pictures }, settings) {
  const picture = panel.onTruthScale(pictures.truth, settings);
  return {
    title: 'Reconstructions from Born and from full data',
    caption: `${panel.describeScene(settings)}; no noise. Real parts.`,
    columns: variantsOf(settings).length,
    panels: settings.pictures.flatMap((/** @type {number} */ kappa) =>
      variantsOf(settings).map((variant) => {
        const row = rows.find((row) => row.kappa === kappa);
        const error = row?.[`error_${variant.name}`];
        const title = panel.withError(`${variant.label}\nκ = ${panel.exactly(kappa)}`, error);
        const image = pictures[`${variant.name} ${kappa}`];
        return picture(title, image, row && experiment(settings, variant, row));
      }),
    ),
  };
}

/** @type {import('./definition.js').Study} */
export const wavenumber = {
  title: 'Wave number',
  description: 'Resolution grows with κ, and so does multiple scattering.',
  settings: {
    scene: setting.scene('three-bumps'),
    kappa: setting.list('Wave numbers κ', is.positive, '1..56'),
    pictures: pictures.setting,
    roi: setting.roi,
    directions: setting.directions,
    tolerance: setting.tolerance,
    grid: setting.grid,
    newton: setting.flag("Add Newton's method"),
  },
  complete: pictures.complete,
  cases: ({ kappa }) => kappa,

  async run(kappa, settings, bench) {
    const real = await bench.isReal();
    const data = {
      born: await bench.simulate({ kappa }),
      full: await bench.simulate({ kappa, model: 'full' }),
    };
    /** @type {StudyRow} */
    const row = {
      kappa,
      real: Number(real),
      gap: gapBetween(data.full.fields[0], data.born.fields[0]),
    };
    /** @type {Record<string, Image>} */
    const pictures = {};
    for (const { name, model, options } of variantsOf(settings)) {
      const rule = name === 'morozov' && (await bench.paperRule(data.full, data.born));
      const { contrast, summary } = await bench.reconstruct(data[model], {
        real,
        ...options,
        ...rule,
      });
      row[`error_${name}`] = summary.relativeError;
      if (rule) row.cutoff_morozov = summary.cutoff;
      if (settings.pictures.includes(kappa)) pictures[`${name} ${kappa}`] = contrast;
    }
    return { rows: [row], pictures };
  },

  report: (output, settings) => ({
    tables: { error: output.rows },
    figures: {
      error: errorFigure(output.rows, settings),
      pictures: pictureFigure(output, settings),
      truth: panel.truthFigure(output.pictures.truth, settings),
    },
  }),
};
