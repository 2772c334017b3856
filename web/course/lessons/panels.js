// Which panels a step puts on the stage.
import { INVERSION_KEYS } from '../../lab/settings.js';

/** @import { State } from '../../lab/settings.js' */

/** @typedef {{ set: string[], tried: string[] }} Keys The settings that a step names. */

/** The plots of each view by their `data-plot`, in the view's order. */
const PLOTS = {
  waves: ['born', 'full', 'polar'],
  data: ['matrix', 'coefficients', 'samples'],
  diagonals: ['map', 'diagonal', 'block', 'curves', 'basis', 'share'],
  spectrum: ['values', 'projections', 'result'],
  profile: ['map', 'cut'],
  methods: ['triangular', 'prolate', 'nufft'],
  refine: ['born', 'corrected', 'newton'],
};

/** In the order of the story, which is their order on the stage. */
export const PANEL_NAMES = [
  'object',
  'data',
  ...Object.entries(PLOTS).flatMap(([view, plots]) => plots.map((plot) => `${view}.${plot}`)),
  'result',
];

/** What can best be done without, where there is no room for all. */
const DISPENSABLE = [
  'data',
  'data.matrix',
  'diagonals.diagonal',
  'spectrum.projections',
  'methods.prolate',
  'refine.corrected',
];

/** The views that hold no picture of the result. */
const WITHOUT_RESULT = ['waves', 'data', 'diagonals'];

/** @param {string} name Such as "waves.polar". @returns {string | undefined} */
export const viewOf = (name) => /^(\w+)\./.exec(name)?.[1];

/** Whether it is a picture of the plane, which can do without axes. @param {string} name */
export const showsPlane = (name) =>
  /^(object|result|waves\.(born|full)|profile\.map|spectrum\.result|(methods|refine)\..*)$/.test(
    name,
  );

/**
 * For a step that names no stage: all of its view or of the figure, led by what the step is about.
 * @param {State['view']} view
 * @param {Keys} keys
 */
function inferredStage(view, { set, tried }) {
  const isInversion = tried.some((name) => name === 'part' || INVERSION_KEYS.includes(name));
  const lacksResult = WITHOUT_RESULT.includes(String(view));
  const leading = [
    [...set, ...tried].includes('dataPart') && 'data',
    isInversion && lacksResult && 'result',
  ];
  const rest = PANEL_NAMES.filter((name) => viewOf(name) === (view ?? undefined)).sort(
    (a, b) => Number(DISPENSABLE.includes(a)) - Number(DISPENSABLE.includes(b)),
  );
  return [...new Set([...leading, ...rest, view === 'data' && 'result'])].filter(
    (name) => name !== false,
  );
}

/**
 * @param {string[]} named The step's own stage.
 * @param {State['view']} view The one that is open, which the student may have chosen.
 * @param {Keys} keys
 * @returns {string[]} The most needed first.
 */
export function stageFor(named, view, keys) {
  const present = named.filter((name) => [undefined, view].includes(viewOf(name)));
  const fits = view ? present.some(viewOf) : present.length > 0;
  return fits ? present : inferredStage(view, keys);
}
