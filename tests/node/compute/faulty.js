// Small, exact data of two discs, and the faults of an instrument that the tests put into them.
import { readMeasurement, simulate } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { transceivers } from '../../bench/families/antennas.js';
import { hankel, times } from '../files/builders.js';

export const disc = (center, radius, value) => ({ type: 'disc', center, radius, value });

export const TWO = { shapes: [disc([0.35, 0.2], 0.3, 0.3), disc([-0.3, -0.3], 0.25, 0.45)] };

export const COMPLETE = { directions: 32 };
export const RING = transceivers(28, 3);
export const LINE = { directions: 28, receivers: 48, detectorDistance: 0.5 };

/** Without their provenance, so that the data must speak for themselves. */
export async function measure(antennas, { scene = TWO, ...more } = {}) {
  const exact = { kappa: 8, model: 'full', solver: 'multipole', tolerance: 1e-9 };
  return { fields: (await simulate(scene, { ...exact, ...antennas, ...more })).fields };
}

/** The field with each entry replaced by change([re, im], row, column). */
export function changed(field, change) {
  const { re, im, columns } = field;
  const values = Array.from(re, (x, i) => change([x, im[i]], Math.floor(i / columns), i % columns));
  const part = (index) => Float64Array.from(values, (value) => value[index]);
  return { ...field, re: part(0), im: part(1) };
}

/** The same for the last field of a measurement. */
export const spoilt = ({ fields }, change) => ({
  fields: fields.with(-1, changed(fields.at(-1), change)),
});

export const conjugate = ([re, im]) => [re, -im];

export const phase = (angle) => [Math.cos(angle), Math.sin(angle)];

/** Phases of about this size, with no order that a scatterer could follow. */
export const unevenPhases = (size) => (value, row, column) =>
  times(value, phase(size * (Math.sin(row ** 2) + Math.sin(column ** 2))));

const variable = ({ rows, columns, re, im }) => ({ shape: [rows, columns], re, im });
const scalar = (value) => ({ shape: [], re: Float64Array.of(value) });

/** As a file with the variable `far_field` would be read. */
export const reread = ({ fields: [field] }, options) =>
  readMeasurement(writeNpz({ far_field: variable(field), kappa: scalar(field.kappa) }), options);

/** The file of a ring whose scan without the object held the scatterer of `reference`, if any. */
export function ringFile({ fields: [field] }, { reference, kappa = field.kappa } = {}) {
  const places = field.sourcePositions;
  const withIncident = (scattered) =>
    changed(scattered, ([re, im], row, column) => {
      if (row === column) return [0, 0];
      const distance = Math.hypot(...places[row].map((x, axis) => x - places[column][axis]));
      const [x, y] = times([0, 0.25], hankel(field.kappa * distance));
      return [re + x, im + y];
    });
  const positions = { shape: [places.length, 2], re: Float64Array.from(places.flat()) };
  return writeNpz({
    kappa: scalar(kappa),
    source_positions: positions,
    receiver_positions: positions,
    total_field: variable(withIncident(field)),
    incident_field: variable(withIncident(reference?.fields[0] ?? changed(field, () => [0, 0]))),
  });
}
