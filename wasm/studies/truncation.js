import { BornscopeError } from '../core/errors.js';
import { MAX_TRUNCATION } from '../core/limits.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { Image } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyRow, StudySeries, StudySettings } from './definition.js' */

/** The sweep goes this far past κR, so that it shows the breakdown. */
const ORDERS_BEYOND = 5;

const pictures = setting.picturesAlong('Pictures at N', 'truncation', '5,10,15,20,29,31');

/**
 * Those with a `short` name get pictures.
 * @type {{ column: string, short?: string, options: Pick<Experiment, 'orthogonalisation' | 'cutoff'>,
 *   look: Pick<StudySeries, 'label' | 'colour' | 'style'> }[]}
 */
const VARIANTS = [
  {
    column: 'error_paper',
    short: 'The paper',
    options: { orthogonalisation: 'gram-schmidt', cutoff: 'none' },
    look: { label: 'Paper: Gram–Schmidt, no cut-off', colour: 1 },
  },
  {
    column: 'error_householder',
    options: { cutoff: 'none' },
    look: { label: 'Householder, no cut-off', colour: 4, style: 'dashed' },
  },
  {
    column: 'error_stable',
    options: { cutoff: 1e-13 },
    look: { label: 'Householder, cut at 10⁻¹³', colour: 2, style: 'dashed' },
  },
  {
    column: 'error_default',
    short: 'Our default',
    options: {},
    look: { label: 'Our default', colour: 0 },
  },
];

/** @type {(settings: StudySettings, truncation: number, options: object) => Experiment} */
const experiment = (settings, truncation, options) => ({
  ...panel.setUp(settings),
  kappa: settings.kappa,
  truncation,
  ...options,
});

/** @param {StudySettings} settings */
const describe = (settings) =>
  `${panel.describeScene(settings)}; exact Born data at κ = ${panel.exactly(settings.kappa)}.`;

/** @type {(rows: StudyRow[], settings: StudySettings) => StudyFigure} */
function errorFigure(rows, settings) {
  const best = panel.leastBy(rows, 'error_paper');
  const plot = {
    type: /** @type {const} */ ('plot'),
    x: panel.sweptAxis('Truncation index N', settings.truncation),
    rules: best ? [{ x: best.truncation, label: `The paper's best N, ${best.truncation}` }] : [],
    series: VARIANTS.map(({ column, look, options }) =>
      panel.curve(rows, 'truncation', column, look, (row) =>
        experiment(settings, row.truncation, options),
      ),
    ),
  };
  const finding =
    best &&
    ` The paper's algorithm is best at N = ${best.truncation}, with an error of ${panel.errorText(best.error_paper)}.`;
  return {
    title: 'The error against the truncation index',
    caption: describe(settings) + (finding ?? ''),
    panels: [
      { ...plot, title: 'Linear scale', y: { label: panel.ERROR_LABEL, min: 0, max: 1.05 } },
      { ...plot, title: 'Logarithmic scale', y: { label: panel.ERROR_LABEL, log: true } },
    ],
  };
}

/** @type {(output: StudyOutput, settings: StudySettings) => StudyFigure} */
function pictureFigure({ rows, pictures }, settings) {
  const picture = panel.onTruthScale(pictures.truth, settings);
  return {
    title: "The paper's algorithm beside our default",
    caption: `${describe(settings)} Real parts. Values beyond the colour bar take the colour of its end.`,
    columns: 4,
    panels: settings.pictures.flatMap((/** @type {number} */ truncation) =>
      VARIANTS.filter(({ short }) => short).map(({ column, short, options }) => {
        const row = rows.find((row) => row.truncation === truncation);
        const title = panel.withError(`${short}\nN = ${truncation}`, row?.[column]);
        const image = pictures[`${column} ${truncation}`];
        return picture(title, image, experiment(settings, truncation, options));
      }),
    ),
  };
}

/** @type {import('./definition.js').Study} */
export const truncation = {
  title: 'Truncation',
  description: 'The error against N on exact Born data: too few terms, then a breakdown.',
  settings: {
    scene: setting.scene('three-discs'),
    kappa: setting.kappa,
    truncation: setting.list('Values of N', setting.truncationIndex, {
      automatic: `1..⌈κR⌉ + ${ORDERS_BEYOND}`,
    }),
    pictures: pictures.setting,
    roi: setting.roi,
    directions: setting.directions,
    grid: setting.grid,
  },
  complete(settings) {
    const length = Math.min(
      MAX_TRUNCATION,
      Math.ceil(settings.kappa * settings.roi.radius) + ORDERS_BEYOND,
    );
    return pictures.complete({
      ...settings,
      truncation: settings.truncation ?? Array.from({ length }, (_, k) => k + 1),
    });
  },
  cases: (settings) => settings.truncation,

  async run(truncation, settings, bench) {
    const data = await bench.simulate({ kappa: settings.kappa });
    /** @type {StudyRow} */
    const row = { truncation };
    /** @type {Record<string, Image>} */
    const pictures = {};
    for (const { column, short, options } of VARIANTS) {
      const result = await bench.reconstruct(data, { truncation, ...options }).catch((error) => {
        // Far past the breakdown, substitution meets a zero or overflows: a gap in its curve. Any
        // other fault recurs in the variants that have a cut-off.
        if (!(error instanceof BornscopeError && options.cutoff === 'none')) throw error;
      });
      row[column] = result?.summary.relativeError ?? NaN;
      if (result && short && settings.pictures.includes(truncation))
        pictures[`${column} ${truncation}`] = result.contrast;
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
