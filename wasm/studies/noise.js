import { addNoise } from '../compute/simulate.js';
import { formatPercent } from '../core/numbers.js';
import * as is from '../core/validation.js';
import { sameCut } from './bench.js';
import * as panel from './panels.js';
import * as setting from './settings.js';

/** @import { Image } from '../core/types.js' */
/** @import { Experiment, StudyFigure, StudyOutput, StudyRow, StudySeries, StudySettings } from './definition.js' */

const pictures = setting.picturesAlong('Pictures at noise', 'noise', '20%,80%');

/** The runs of one case share their exact data, which would cost too much for fewer runs. */
const LEAST_RUNS_IN_CASE = 10;
/** Each case may hand back pictures, which take memory. */
const MOST_CASES_IN_LEVEL = 20;

/**
 * Splits the runs at each noise level into cases.
 * @param {StudySettings} settings
 */
function cases({ noise, runs, seed }) {
  const size = Math.max(LEAST_RUNS_IN_CASE, Math.ceil(runs / MOST_CASES_IN_LEVEL));
  return noise.flatMap((/** @type {number} */ level) =>
    Array.from({ length: Math.ceil(runs / size) }, (_, batch) => ({
      level,
      first: seed + batch * size,
      end: seed + Math.min(runs, (batch + 1) * size),
    })),
  );
}

const RULES = /** @type {const} */ ([
  { name: 'morozov', cutoff: 'morozov', label: 'Morozov', colour: 1 },
  { name: 'default', cutoff: 'auto', label: 'Our default', colour: 0 },
]);

/**
 * Morozov's cut-off is given as a number, since it rests on a noise level that the data do not tell.
 * @type {(settings: StudySettings, run: StudyRow) => Experiment}
 */
const experiment = (settings, { rule, noise, seed, cutoff }) => ({
  ...panel.setUp(settings),
  kappa: settings.kappa,
  truncation: settings.truncation,
  noise,
  seed,
  cutoff: rule === 'morozov' ? sameCut(cutoff) : 'auto',
});

/** @param {StudyRow} run */
const pictureKey = ({ rule, noise, seed }) => `${rule} ${noise} ${seed}`;

/**
 * The best and the worst run of each rule at each noise level.
 * @param {StudyRow[]} runs
 * @returns {StudyRow[]}
 */
function extremes(runs) {
  /** @type {Map<string, { best: StudyRow, worst: StudyRow }>} */
  const groups = new Map();
  for (const run of runs) {
    const key = `${run.noise} ${run.rule}`;
    const { best, worst } = groups.get(key) ?? { best: run, worst: run };
    groups.set(key, {
      best: run.error < best.error ? run : best,
      worst: run.error > worst.error ? run : worst,
    });
  }
  return [...groups.values()].flatMap((group) =>
    Object.entries(group).map(([rank, run]) => ({ rank, ...run })),
  );
}

/** @type {(rows: StudyRow[], rule: string, rank: string) => StudyRow[]} */
const select = (rows, rule, rank) => rows.filter((row) => row.rule === rule && row.rank === rank);

/** @param {StudySettings} settings */
const describe = (settings) =>
  `${panel.describeScene(settings)}; Born data at κ = ${panel.exactly(settings.kappa)}, ${settings.runs} runs for each level. ` +
  "Morozov's principle is told the noise level, as in the paper; our default estimates it.";

/** @type {(levels: StudyRow[], settings: StudySettings) => StudyFigure} */
function errorFigure(levels, settings) {
  const inPercent = (/** @type {number} */ share) => Number((100 * share).toPrecision(12));
  const rows = levels.map((row) => ({ ...row, percent: inPercent(row.noise) }));
  const x = panel.sweptAxis('Noise level (%)', settings.noise.map(inPercent));
  /** @type {(rule: (typeof RULES)[number], rank: string, column: string) => StudySeries} */
  const series = ({ name, label, colour }, rank, column) =>
    panel.curve(
      select(rows, name, rank),
      'percent',
      column,
      { label: `${label}, ${rank} run`, colour, style: rank === 'best' ? 'dashed' : undefined },
      (run) => experiment(settings, run),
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
          ['worst', 'best'].map((rank) => series(rule, rank, 'error')),
        ),
      },
      {
        type: 'plot',
        title: 'Singular components kept',
        x,
        y: { label: 'Share kept', min: 0, max: 1.05 },
        series: RULES.map((rule) => series(rule, 'worst', 'kept')),
      },
    ],
  };
}

/** @type {(levels: StudyRow[], pictures: StudyOutput['pictures'], settings: StudySettings) => StudyFigure} */
function pictureFigure(levels, pictures, settings) {
  const picture = panel.onTruthScale(pictures.truth, settings);
  return {
    title: 'The worst reconstructions',
    caption: `${describe(settings)} Real parts, with the share of the singular components that is kept.`,
    columns: settings.pictures.length > 2 ? 4 : 2,
    panels: settings.pictures.flatMap((/** @type {number} */ noise) =>
      RULES.map(({ name, label }) => {
        const run = select(levels, name, 'worst').find((row) => row.noise === noise);
        const title = panel.withError(`${label}\n${formatPercent(noise)} noise`, run?.error);
        if (!run) return picture(title);
        const kept = `${formatPercent(run.kept, 2)} kept`;
        return picture(`${title}, ${kept}`, pictures[pictureKey(run)], experiment(settings, run));
      }),
    ),
  };
}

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
  cases,

  async run({ level, first, end }, settings, bench) {
    const exact = await bench.simulate({ kappa: settings.kappa });
    const rows = [];
    /** @type {Record<string, { run: StudyRow, contrast: Image }>} */
    const worst = {};
    for (let seed = first; seed < end; seed++) {
      const data = await addNoise(exact, { noise: level, seed });
      for (const { name, cutoff } of RULES) {
        const noise = cutoff === 'morozov' ? level : 'auto';
        const options = { truncation: settings.truncation, cutoff, noise };
        const { contrast, summary } = await bench.reconstruct(data, options);
        const { relativeError: error, keptShare: kept } = summary;
        const run = { rule: name, noise: level, seed, error, kept, cutoff: summary.cutoff };
        rows.push(run);
        if (!worst[name] || Number(error) > worst[name].run.error) worst[name] = { run, contrast };
      }
    }
    const shown = settings.pictures.includes(level) ? Object.values(worst) : [];
    return {
      rows,
      pictures: Object.fromEntries(shown.map(({ run, contrast }) => [pictureKey(run), contrast])),
    };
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
