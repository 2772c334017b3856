import { formatPercent } from '../../figures/numbers.js';
import { addNoise } from '../forward/index.js';
import * as is from '../validation.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { Image } from '../types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyRow, StudySettings } from './definition.js' */

const pictures = setting.picturesAlong('Pictures at noise', 'noise', '20%,80%');

/** The runs of one case share their exact data. */
const RUNS_PER_CASE = 10;

const RULES = /** @type {const} */ ([
  { name: 'morozov', cutoff: 'morozov', label: 'Morozov', colour: 1 },
  { name: 'default', cutoff: 'auto', label: 'Our default', colour: 0 },
]);

/** @typedef {typeof RULES[number]} Rule */

/** @type {(settings: StudySettings, rule: Rule, noise: number, seed: number) => Experiment} */
const experiment = (settings, { cutoff }, noise, seed) => ({
  ...panel.setUp(settings),
  kappa: settings.kappa,
  truncation: settings.truncation,
  noise,
  seed,
  cutoff,
});

/**
 * For each noise level, the best and the worst run of each rule.
 * @param {StudyRow[]} runs
 */
function extremes(runs) {
  /** @type {Map<number, StudyRow>} */
  const levels = new Map();
  for (const run of runs) {
    const row = levels.get(run.noise) ?? { noise: run.noise };
    levels.set(run.noise, row);
    for (const { name } of RULES) {
      const error = run[`error_${name}`];
      if (error < (row[`best_${name}`] ?? Infinity)) {
        Object.assign(row, { [`best_${name}`]: error, [`best_seed_${name}`]: run.seed });
      }
      if (error > (row[`worst_${name}`] ?? -1)) {
        Object.assign(row, {
          [`worst_${name}`]: error,
          [`worst_seed_${name}`]: run.seed,
          [`worst_kept_${name}`]: run[`kept_${name}`],
        });
      }
    }
  }
  return [...levels.values()];
}

/** @param {StudySettings} settings */
const describe = (settings) =>
  `${panel.describeScene(settings)}; Born data at κ = ${panel.exactly(settings.kappa)}, ${settings.runs} runs for each level. ` +
  "Morozov's principle is told the noise level, as in the paper; our default estimates it.";

/** @type {(levels: StudyRow[], settings: StudySettings) => StudyFigure} */
function errorFigure(levels, settings) {
  const inPercent = (/** @type {number} */ share) => Number((100 * share).toPrecision(12));
  const rows = levels.map((row) => ({ ...row, percent: inPercent(row.noise) }));
  const x = panel.sweptAxis('Noise level (%)', settings.noise.map(inPercent));
  /** @type {(rule: Rule, run: string, column: string, label: string) => import('./definition.js').StudySeries} */
  const series = (rule, run, column, label) =>
    panel.curve(
      rows,
      'percent',
      `${column}_${rule.name}`,
      { label, colour: rule.colour, style: run === 'best' ? 'dashed' : undefined },
      (row) => experiment(settings, rule, row.noise, row[`${run}_seed_${rule.name}`]),
    );
  return {
    title: 'The error against the noise level',
    caption: describe(settings),
    panels: [
      {
        type: 'plot',
        title: 'The best and the worst run',
        x,
        y: { label: panel.ERROR_LABEL },
        series: RULES.flatMap((rule) =>
          ['worst', 'best'].map((run) =>
            series(rule, run, run, `${rule.label}, ${run} of the runs`),
          ),
        ),
      },
      {
        type: 'plot',
        title: 'Singular components kept in the worst run',
        x,
        y: { label: 'Share kept', min: 0, max: 1.05 },
        series: RULES.map((rule) => series(rule, 'worst', 'worst_kept', rule.label)),
      },
    ],
  };
}

/** @type {(levels: StudyRow[], pictures: StudyOutput['pictures'], settings: StudySettings) => StudyFigure} */
const pictureFigure = (levels, pictures, settings) => ({
  title: 'The worst reconstructions',
  caption: `${describe(settings)} Real parts, with their errors and the share of components kept.`,
  columns: settings.pictures.length > 2 ? 4 : 2,
  panels: settings.pictures.flatMap((/** @type {number} */ noise) =>
    RULES.map((rule) => {
      const row = levels.find((level) => level.noise === noise);
      const seed = row?.[`worst_seed_${rule.name}`];
      const title = panel.withError(
        `${rule.label}, ${formatPercent(noise)} noise`,
        row?.[`worst_${rule.name}`],
      );
      return panel.picturePanel(
        row ? `${title} (${formatPercent(row[`worst_kept_${rule.name}`], 2)} kept)` : title,
        pictures[`${rule.name} ${noise} ${seed}`],
        {
          roi: settings.roi,
          scale: panel.truthScale(pictures.truth),
          experiment: experiment(settings, rule, noise, seed),
        },
      );
    }),
  ),
});

/** @type {import('./definition.js').Study} */
export const noise = {
  title: 'Noise',
  description: 'The best and the worst of many runs against the noise level.',
  settings: {
    scene: setting.scene('three-discs'),
    kappa: setting.kappa,
    noise: setting.list('Noise levels', setting.noiseLevel, '0%..100%:5%'),
    runs: setting.single('Runs', is.integer(1, 10000), '20'),
    pictures: pictures.setting,
    truncation: setting.single('Truncation N', setting.truncationIndex, { automatic: '⌈κR⌉' }),
    seed: setting.seed,
    roi: setting.roi,
    directions: setting.directions,
    grid: setting.grid,
  },
  complete: pictures.complete,
  cases: ({ noise, runs, seed }) =>
    noise.flatMap((/** @type {number} */ level) =>
      Array.from({ length: Math.ceil(runs / RUNS_PER_CASE) }, (_, batch) => ({
        level,
        first: seed + batch * RUNS_PER_CASE,
        end: seed + Math.min(runs, (batch + 1) * RUNS_PER_CASE),
      })),
    ),

  async run({ level, first, end }, settings, bench) {
    const exact = await bench.simulate({ kappa: settings.kappa });
    const rows = [];
    /** @type {Record<string, Image>} */
    const images = {};
    for (let seed = first; seed < end; seed++) {
      const data = await addNoise(exact, { noise: level, seed });
      /** @type {StudyRow} */
      const row = { noise: level, seed };
      for (const { name, cutoff } of RULES) {
        const noise = cutoff === 'morozov' ? level : 'auto';
        const { contrast, summary } = await bench.reconstruct(data, {
          truncation: settings.truncation,
          cutoff,
          noise,
        });
        row[`error_${name}`] = summary.relativeError;
        row[`kept_${name}`] = summary.keptShare;
        images[`${name} ${level} ${seed}`] = contrast;
      }
      rows.push(row);
    }
    const [found] = extremes(rows);
    const worst = RULES.map(({ name }) => `${name} ${level} ${found[`worst_seed_${name}`]}`);
    const shown = settings.pictures.includes(level) ? worst : [];
    return { rows, pictures: Object.fromEntries(shown.map((key) => [key, images[key]])) };
  },

  report({ rows, pictures }, settings) {
    const levels = extremes(rows);
    return {
      tables: { error: levels, runs: rows },
      figures: {
        error: errorFigure(levels, settings),
        pictures: pictureFigure(levels, pictures, settings),
      },
    };
  },
};
