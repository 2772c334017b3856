import * as is from '../core/validation.js';
import { FAILED_FITS } from './bench.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { Image, Point, Shape } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyPanel, StudyRow, StudySettings } from './definition.js' */

const pictures = setting.picturesAlong('Pictures at the phase shifts', 'phase', '5');

/** Off the region's centre, so that no method gains from symmetry. @type {Point} */
const CENTER = [0.1, 0.05];
const DISC_RADIUS = 0.6;
const BUMP_RADIUS = 0.8;

/** The shape of the bump's n − 1. */
const BUMP = `(1 - ((x - ${CENTER[0]})^2 + (y - ${CENTER[1]})^2) / ${BUMP_RADIUS}^2)^3`;

/**
 * @typedef {object} Family Scatterers that differ only in the refractive index n of their middle.
 * @property {string} label
 * @property {number} path A ray through the middle gathers the phase κ (n − 1) times this length.
 * @property {(index: number) => Shape} shape
 * @property {Experiment['solver']} solver Newton's method itself uses the ring sweep, at a
 *   far coarser tolerance than the study's.
 */

/** @type {Record<string, Family>} */
const FAMILIES = {
  bump: {
    label: 'Smooth bump',
    // The mean of (1 − ρ²)³ along a diameter is 16/35.
    path: (2 * BUMP_RADIUS * 16) / 35,
    shape: (index) => ({
      type: 'formula',
      expression: `(1 + ${(index - 1).toFixed(12)} ${BUMP})^2 - 1`,
      center: CENTER,
      radius: BUMP_RADIUS,
    }),
    solver: 'rings',
  },
  disc: {
    label: 'Disc',
    path: 2 * DISC_RADIUS,
    shape: (index) => ({
      type: 'disc',
      center: CENTER,
      radius: DISC_RADIUS,
      value: index ** 2 - 1,
    }),
    solver: 'multipole',
  },
};

/**
 * @typedef {object} Variant
 * @property {string} name
 * @property {string} label
 * @property {number} colour
 * @property {'born' | 'full'} model
 * @property {Pick<Experiment, 'method' | 'linearisation'>} [options]
 */

/** @type {Variant[]} */
const VARIANTS = [
  { name: 'born', label: "Born's approximation", colour: 1, model: 'full' },
  {
    name: 'deflection',
    label: 'Deflection correction',
    colour: 0,
    model: 'full',
    options: { linearisation: 'deflection' },
  },
  {
    name: 'newton',
    label: "Newton's method",
    colour: 2,
    model: 'full',
    options: { method: 'newton' },
  },
  { name: 'floor', label: 'From Born data', colour: 6, model: 'born' },
];

/** @typedef {{ family: string, phase: number }} Case */

/** @type {(item: Case | StudyRow, settings: StudySettings) => number} */
const indexOf = ({ family, phase }, { kappa }) => 1 + phase / (kappa * FAMILIES[family].path);

/** @type {(item: Case | StudyRow, settings: StudySettings, model: Variant['model']) => Required<Pick<Experiment, 'scene'>> & Experiment} */
function simulation(item, settings, model) {
  const { label, shape, solver } = FAMILIES[item.family];
  const { kappa, directions, tolerance } = settings;
  const scene = { name: label, shapes: [shape(indexOf(item, settings))] };
  return { scene, kappa, directions, tolerance, model, ...(model === 'full' && { solver }) };
}

/** @type {(row: StudyRow, settings: StudySettings, variant: Variant) => Experiment} */
const experiment = (row, settings, { model, options }) => ({
  ...simulation(row, settings, model),
  roi: settings.roi,
  real: true,
  ...options,
});

/** @type {(all: StudyRow[], settings: StudySettings, family: string) => StudyPanel} */
function errorPlot(all, settings, family) {
  const rows = all.filter((row) => row.family === family);
  // One axis for the families, so that they can be compared.
  const errors = all.flatMap((row) => VARIANTS.map(({ name }) => row[`error_${name}`]));
  const max = 1.05 * errors.reduce((most, error) => (error > most ? error : most), 0) || 1;
  const curves = VARIANTS.map((variant) => {
    const { name, label, colour, model } = variant;
    const style = model === 'born' ? 'dashed' : 'line';
    return panel.curve(rows, 'phase', `error_${name}`, { label, colour, style }, (row) =>
      experiment(row, settings, variant),
    );
  });
  const warned = VARIANTS.flatMap(({ name }) =>
    rows
      .filter((row) => row[`warnings_${name}`])
      .map((row) => ({ phase: row.phase, error: row[`error_${name}`] })),
  );
  return {
    type: 'plot',
    title: FAMILIES[family].label,
    x: panel.sweptAxis('Phase shift (rad)', settings.phase),
    y: { label: panel.ERROR_LABEL, min: 0, max },
    series: [
      ...curves,
      panel.curve(warned, 'phase', 'error', {
        label: 'Drew a warning',
        colour: 6,
        style: 'rings',
      }),
    ],
  };
}

/** @param {StudySettings} settings */
const describeData = ({ kappa }) =>
  `Full data at κ = ${panel.exactly(kappa)} alone, with no noise; the contrast is known to be real.`;

/** @type {(rows: StudyRow[], settings: StudySettings) => StudyFigure} */
const errorFigure = (rows, settings) => ({
  title: 'The error against the phase shift',
  caption:
    `${describeData(settings)} The phase shift is that of a straight ray through the middle. ` +
    'The dashed line is the error from Born data of the same scene, which only the resolution limits.',
  panels: Object.keys(FAMILIES).map((family) => errorPlot(rows, settings, family)),
});

/** @type {(output: StudyOutput, settings: StudySettings) => StudyFigure} */
function pictureFigure({ rows, pictures }, settings) {
  const shown = VARIANTS.filter(({ model }) => model === 'full');
  /** @type {(family: string, phase: number) => StudyPanel[]} */
  function panelsOf(family, phase) {
    const row = rows.find((row) => row.family === family && row.phase === phase);
    const imageOf = (/** @type {string} */ name) => pictures[`${name} ${family} ${phase}`];
    const picture = panel.onTruthScale(imageOf('truth'), settings);
    const scene = `${FAMILIES[family].label}, ${panel.exactly(phase)} rad`;
    return [
      picture(`True contrast\n${scene}`, imageOf('truth')),
      ...shown.map((variant) =>
        picture(
          panel.withError(`${variant.label}\n${scene}`, row?.[`error_${variant.name}`]),
          imageOf(variant.name),
          row && experiment(row, settings, variant),
        ),
      ),
    ];
  }
  return {
    title: 'Reconstructions of strong scatterers',
    caption: describeData(settings),
    columns: shown.length + 1,
    panels: settings.pictures.flatMap((/** @type {number} */ phase) =>
      Object.keys(FAMILIES).flatMap((family) => panelsOf(family, phase)),
    ),
  };
}

/** @type {import('./definition.js').Study} */
export const phase = {
  title: 'Phase shift',
  description: "How far Born's approximation, the deflection correction and Newton's method reach.",
  settings: {
    phase: setting.list('Phase shifts in radians', is.positive, '0.5,1..12'),
    pictures: pictures.setting,
    kappa: { ...setting.kappa, default: '12' },
    roi: setting.roi,
    directions: setting.directions,
    tolerance: { ...setting.tolerance, default: '1e-5' },
    grid: setting.grid,
  },
  provokes: FAILED_FITS,
  complete: pictures.complete,
  cases: ({ phase }) =>
    Object.keys(FAMILIES).flatMap((family) =>
      phase.map((/** @type {number} */ phase) => ({ family, phase })),
    ),

  async run(/** @type {Case} */ item, settings, bench) {
    const full = simulation(item, settings, 'full');
    const data = {
      full: await bench.simulate(full),
      born: await bench.simulate(simulation(item, settings, 'born')),
    };
    /** @type {StudyRow} */
    const row = { ...item, contrast: indexOf(item, settings) ** 2 - 1 };
    /** @type {Record<string, Image>} */
    const pictures = {};
    const isShown = settings.pictures.includes(item.phase);
    const key = `${item.family} ${item.phase}`;
    if (isShown) pictures[`truth ${key}`] = await bench.truth(full.scene);
    for (const { name, model, options } of VARIANTS) {
      const { contrast, summary } = await bench.reconstruct(data[model], {
        real: true,
        truth: full.scene,
        ...options,
      });
      row[`error_${name}`] = summary.relativeError;
      row[`warnings_${name}`] = summary.warningCodes.join(' ');
      if (isShown && model === 'full') pictures[`${name} ${key}`] = contrast;
    }
    return { rows: [row], pictures };
  },

  report: (output, settings) => ({
    tables: { error: output.rows },
    figures: {
      error: errorFigure(output.rows, settings),
      pictures: pictureFigure(output, settings),
    },
  }),
};
