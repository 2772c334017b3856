// The Institut Fresnel's files of 2001 and 2005. Each line holds a view, a receiver, a frequency in
// GHz, the total field and the incident field. The geometry is known only from the papers.
import { inputError } from '../../core/errors.js';
import { MAX_WAVE_NUMBERS } from '../../core/limits.js';

/** @import { Grid } from './delimited.js' */

const COLUMNS = 7;

/** Distances in metres. `receivers` counts the places on the whole circle. */
const SET_UPS = [
  { year: 2001, sourceDistance: 0.72, receiverDistance: 0.76, receivers: 72, viewCounts: [36] },
  { year: 2005, sourceDistance: 1.67, receiverDistance: 1.67, receivers: 360, viewCounts: [8, 18] },
];

/** No receiver comes closer to the source than this many degrees. */
const BLIND_ANGLE = 60;

/** @param {Grid} grid */
export function isFresnel({ columns, rows, re, im }) {
  const isIndex = (/** @type {number} */ value) => Number.isInteger(value) && value >= 1;
  return (
    columns === COLUMNS && rows > COLUMNS && !im && isIndex(re[0]) && isIndex(re[1]) && re[2] > 0
  );
}

/** @param {Grid} grid @param {number} row */
const lineAt = ({ re }, row) => re.subarray(row * COLUMNS, (row + 1) * COLUMNS);

/** @param {number} view @param {number} receiver @param {number} views @param {number} receivers */
function isInSight(view, receiver, views, receivers) {
  const degrees = ((360 * (receiver - 1)) / receivers - (360 * (view - 1)) / views + 360) % 360;
  const isPlace =
    Number.isInteger(view) && Number.isInteger(receiver) && view <= views && receiver <= receivers;
  return isPlace && view >= 1 && receiver >= 1 && Math.abs(degrees - 180) <= 180 - BLIND_ANGLE;
}

/** The set-up in which every receiver lies where one could stand. @param {Grid} grid */
function recogniseSetUp(grid) {
  let lastView = 0;
  for (let row = 0; row < grid.rows; row++) lastView = Math.max(lastView, grid.re[row * COLUMNS]);
  let furthest = 0;
  for (const { viewCounts, ...setUp } of SET_UPS) {
    for (const views of [...viewCounts, lastView].filter(
      (count) => setUp.receivers % count === 0,
    )) {
      let row = 0;
      const fits = () =>
        isInSight(grid.re[row * COLUMNS], grid.re[row * COLUMNS + 1], views, setUp.receivers);
      while (row < grid.rows && fits()) row++;
      if (row === grid.rows) return { ...setUp, views };
      furthest = Math.max(furthest, row);
    }
  }
  throw inputError(
    'Seven columns suggest an Institut Fresnel file, but the view and receiver in line ' +
      `${grid.lines[furthest]} fit neither the set-up of 2001 nor that of 2005. Use the file as published.`,
  );
}

/** The rows of each frequency, in ascending order of frequency. @param {Grid} grid */
function rowsByFrequency(grid) {
  /** @type {Map<number, number[]>} */
  const groups = new Map();
  for (let row = 0; row < grid.rows; row++) {
    const cells = lineAt(grid, row);
    if (!cells.every(Number.isFinite) || !(cells[2] > 0 && cells[2] < 1000)) {
      throw inputError(
        `Line ${grid.lines[row]} lacks a number, or a frequency in GHz. Restore that line.`,
      );
    }
    if (!groups.has(cells[2])) groups.set(cells[2], []);
    if (groups.size > MAX_WAVE_NUMBERS) {
      throw inputError(
        `The file exceeds the limit of ${MAX_WAVE_NUMBERS} frequencies. Save fewer.`,
      );
    }
    groups.get(cells[2])?.push(row);
  }
  return [...groups].sort(([a], [b]) => a - b);
}

/**
 * The fields at one frequency as [receiver, view], as recorded.
 * @param {Grid} grid
 * @param {number[]} rows
 * @param {{ views: number, receivers: number }} setUp
 */
function gather(grid, rows, { views, receivers }) {
  const size = receivers * views;
  const [total, incident] = [0, 1].map(() => ({
    rows: receivers,
    columns: views,
    re: new Float64Array(size),
    im: new Float64Array(size),
  }));
  const measured = new Uint8Array(size);
  for (const row of rows) {
    const [view, receiver, , ...parts] = lineAt(grid, row);
    const at = (receiver - 1) * views + view - 1;
    if (measured[at]++) {
      throw inputError(
        `Line ${grid.lines[row]} repeats view ${view}, receiver ${receiver}. Remove one of the two.`,
      );
    }
    [total.re[at], total.im[at], incident.re[at], incident.im[at]] = parts;
  }
  const place = (/** @type {number} */ at) => ({
    view: (at % views) + 1,
    receiver: Math.floor(at / views) + 1,
  });
  const gap = measured.findIndex(
    (isThere, at) => !isThere && isInSight(place(at).view, place(at).receiver, views, receivers),
  );
  return { total, incident, measured, firstGap: gap < 0 ? undefined : place(gap) };
}

/** @param {Grid} grid */
export function readFresnel(grid) {
  if (grid.notes.some((note) => /polari[sz]ation\W{1,9}TE\b/i.test(note))) {
    throw inputError(
      'The header says that the polarisation is TE. That field obeys another equation than the ' +
        "acoustic one, which holds for TM alone. Use the same target's TM file.",
    );
  }
  const groups = rowsByFrequency(grid);
  const setUp = recogniseSetUp(grid);
  return {
    ...setUp,
    statesPolarisation: grid.notes.some((note) => /polari[sz]ation/i.test(note)),
    frequencies: groups.map(([gigahertz]) => gigahertz),
    load: (/** @type {number} */ index) => gather(grid, groups[index][1], setUp),
  };
}
