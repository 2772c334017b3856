// What goes wrong with real instruments. Each fault changes simulated data in place, or gives others.
import { readMeasurement } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { hankel, times } from '../../node/files/builders.js';
import { polar } from './scenes.js';

/** Replaces each entry by change([re, im], row, column). */
function changeEntries({ re, im, columns }, change) {
  for (let i = 0; i < re.length; i++) {
    [re[i], im[i]] = change([re[i], im[i]], Math.floor(i / columns), i % columns);
  }
}

/** Replaces a few measured entries by values from 5 to 1000 times the data's mean size. */
function addWildEntries(random, { fields }) {
  const { re, im, measured } = fields.at(-1);
  const places = Array.from(re.keys()).filter((i) => !measured || measured[i]);
  const typical = Math.sqrt(
    places.reduce((s, i) => s + re[i] ** 2 + im[i] ** 2, 0) / places.length,
  );
  const count = Math.round(random.logBetween(1, 0.01 * places.length + 1));
  for (let k = 0; k < count; k++) {
    const i = random.pick(places);
    [re[i], im[i]] = polar(typical * random.logBetween(5, 1000), random.between(0, 7));
  }
}

/** The gain and the phase of each antenna scatter by `spread`, and the phase in radians. */
function scatterGains(random, field, spread) {
  const gain = () =>
    polar(Math.exp(Math.min(spread, 0.3) * random.normal()), spread * random.normal());
  const receivers = Array.from({ length: field.rows }, gain);
  const sources = field.sourcePositions ? receivers : Array.from({ length: field.columns }, gain);
  changeEntries(field, (value, row, column) =>
    times(value, times(receivers[row], sources[column])),
  );
}

/** The file of a ring states a speed that is off by 0.5% to 8%. Two in three have a reference scan. */
function misstateSpeed(random, { fields: [field] }) {
  const { kappa, rows, re, im, sourcePositions: places } = field;
  const incident = {
    columns: rows,
    re: new Float64Array(re.length),
    im: new Float64Array(re.length),
  };
  changeEntries(incident, (zero, row, column) => {
    const distance = Math.hypot(...places[row].map((x, axis) => x - places[column][axis]));
    return row === column ? zero : times([0, 0.25], hankel(kappa * distance));
  });
  const positions = { shape: [rows, 2], re: Float64Array.from(places.flat()) };
  const error = random.pick([-1, 1]) * random.logBetween(0.005, 0.08);
  const shape = [rows, rows];
  return readMeasurement(
    writeNpz({
      kappa: { shape: [], re: Float64Array.of(kappa * (1 + error)) },
      source_positions: positions,
      receiver_positions: positions,
      scattered_field: { shape, re, im },
      ...(random.chance(2 / 3) && { incident_field: { shape, re: incident.re, im: incident.im } }),
    }),
  );
}

/** One wave number has lost its calibration: for each antenna, or by one factor for all. */
function spoilWaveNumber(random, { fields }) {
  const field = random.pick(fields);
  if (random.chance(0.5)) {
    scatterGains(random, field, random.between(0.7, 3));
  } else {
    const factor = polar(random.logBetween(0.5, 2), random.between(1, 2 * Math.PI - 1));
    changeEntries(field, (value) => times(value, factor));
  }
  return { fields, spoilt: field.kappa };
}

/** The background's phase is off by 0.02 to 0.5 radians, evenly or with a tilt. */
function shiftBackground(random, { fields: [field] }) {
  const phase = random.pick([-1, 1]) * random.logBetween(0.02, 0.5);
  const tilt = random.chance(0.5) ? random.between(-2, 2) : 0;
  changeEntries(field, ([re, im], row) => {
    const total = times([1 + re, im], polar(1, phase * (1 + tilt * (row / field.rows - 0.5))));
    return [total[0] - 1, total[1]];
  });
}

/** The axis of rotation is off by a tenth of a wavelength to a whole one. */
function shiftAxis(random, { fields: [{ kappa, detector }] }) {
  const shift = (random.logBetween(0.1, 1) * 2 * Math.PI) / kappa;
  detector.x = detector.x.map((x) => x + shift);
}

/** The detector's distance is off by a quarter of a wavelength to one and a half. */
function defocus(random, { fields: [{ kappa, detector }] }) {
  detector.distance += (random.pick([-1, 1]) * random.logBetween(0.25, 1.5) * 2 * Math.PI) / kappa;
}

const ANY = ['complete', 'complete', 'arc', 'near', 'sparse'];

/**
 * `share` is that of the survey's cases. `causes` are the codes that name the fault truly. Faults
 * without `apply` lie in the scene or the region.
 */
export const FAULTS = {
  none: { share: 0.36, layouts: [...ANY, ...ANY, 'ring', 'sinogram'], causes: [] },
  'dense disc': { share: 0.1, layouts: ['complete', 'complete', 'near', 'ring'], causes: [] },
  'wild entries': { share: 0.08, layouts: ANY, causes: ['wild-entries'], apply: addWildEntries },
  'misplaced region': {
    share: 0.04,
    layouts: ANY,
    causes: ['roi-cuts-scatterer', 'roi-misses-scatterer'],
  },
  'beyond the default region': { share: 0.04, layouts: ANY, causes: ['roi-cuts-scatterer'] },
  'few antennas, large region': { share: 0.07, layouts: ['ring'], causes: [] },
  gains: {
    share: 0.07,
    layouts: ['complete', 'near', 'ring', 'ring'],
    causes: ['uneven-gains'],
    apply: (random, { fields }) => scatterGains(random, fields[0], random.logBetween(0.02, 2)),
  },
  'wrong speed': {
    share: 0.06,
    layouts: ['ring'],
    causes: ['incident-mismatch', 'miscalibrated'],
    apply: misstateSpeed,
  },
  'spoilt wave number': {
    share: 0.06,
    layouts: ['complete', 'near', 'ring'],
    causes: ['contradicted-wave-number'],
    apply: spoilWaveNumber,
  },
  'background phase': {
    share: 0.05,
    layouts: ['sinogram'],
    causes: ['background-phase'],
    apply: shiftBackground,
  },
  'shifted axis': { share: 0.02, layouts: ['sinogram'], causes: [], apply: shiftAxis },
  'wrong focus': { share: 0.02, layouts: ['sinogram'], causes: [], apply: defocus },
  'other time factor': {
    share: 0.03,
    layouts: ['ring', 'sinogram'],
    causes: ['likely-time-factor'],
    apply: (_, { fields }) => changeEntries(fields[0], ([re, im]) => [re, -im]),
  },
};
