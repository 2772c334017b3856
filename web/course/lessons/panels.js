// Which panels a step puts on the stage.
import { INVERSION_KEYS } from '../../lab/settings.js';

/** @import { State } from '../../lab/settings.js' */

/** The figure's panels. A phone has room for the first two of any list here. */
const FIGURE = ['object', 'result', 'data'];

/** The plots of each view, by their `data-plot`. @type {Record<string, string[]>} */
const PLOTS = {
  waves: ['full', 'born', 'polar'],
  data: ['samples', 'coefficients', 'matrix'],
  diagonals: ['map', 'block', 'diagonal', 'curves', 'basis', 'share'],
  spectrum: ['values', 'result', 'projections'],
  profile: ['cut', 'map'],
  methods: ['triangular', 'nufft', 'prolate'],
  refine: ['born', 'newton', 'corrected'],
};

/** The views that hold no picture of the result. */
const WITHOUT_RESULT = ['waves', 'data', 'diagonals'];

/** @param {string} view */
const plotsOf = (view) => (PLOTS[view] ?? []).map((plot) => `${view}.${plot}`);

export const PANEL_NAMES = [...FIGURE, ...Object.keys(PLOTS).flatMap(plotsOf)];

/** @param {string} name Such as "waves.polar". @returns {string | undefined} */
export const viewOf = (name) => /^(\w+)\./.exec(name)?.[1];

/** Whether it is a picture of the plane, which can do without axes. @param {string} name */
export const showsPlane = (name) =>
  /^(object|result|waves\.(born|full)|profile\.map|spectrum\.result|(methods|refine)\..*)$/.test(
    name,
  );

/**
 * For a step that names no stage: all of its view or of the figure, led by what its try changes.
 * @param {State['view']} view
 * @param {string[]} tried The names of the settings that the try changes.
 */
function inferredStage(view, tried) {
  const isInversion = tried.some((name) => name === 'part' || INVERSION_KEYS.includes(name));
  const lacksResult = WITHOUT_RESULT.includes(String(view));
  const leading = [tried.includes('dataPart') && 'data', isInversion && lacksResult && 'result'];
  const rest = view ? plotsOf(view) : FIGURE;
  if (view === 'data') rest.push('result');
  return [...new Set([...leading.filter((name) => name !== false), ...rest])];
}

/**
 * @param {string[]} named The step's own stage.
 * @param {State['view']} view The one that is open, which the student may have chosen.
 * @param {string[]} tried
 * @returns {string[]} The most needed first.
 */
export function stageFor(named, view, tried) {
  const present = named.filter((name) => [undefined, view].includes(viewOf(name)));
  const fits = view ? present.some(viewOf) : present.length > 0;
  return fits ? present : inferredStage(view, tried);
}
