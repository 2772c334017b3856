// Calls whose results are held to the digit. What judges the data is free to change, so warnings
// are left out here, and no call fits anything.
import * as api from 'bornscope';
import { digest, mapValues, stored, summaryOf } from './helpers.js';

/** The scene behind the stored measurements. */
const scene = () => api.readScene(stored('discs.json'));

const read = (name, options) => api.readMeasurement(stored(name), { name, ...options });

/** Data without their account of themselves, which is for people to read. */
const valuesOf = (data) => ({ ...data, summary: undefined, provenance: undefined });

const full = async () =>
  api.simulate(await scene(), { kappa: 6, directions: 32, model: 'full', noise: 0.02 });

const GEOMETRIES = {
  'uneven angles': { incidenceAngles: [0, 50, 170], observationAngles: [10, 20, 200, 300] },
  positions: {
    sourcePositions: [2, 0, 0, 3, -2, -1],
    receiverPositions: [2, 0, 0, 3, -2, -1],
    selfPairs: false,
  },
  'a line detector': { directions: 4, receivers: 16, pixelSize: 0.3, detectorDistance: 1.5 },
};

export const MEASUREMENTS = [
  'angles.npz',
  'ring.npz',
  'ring.mat',
  'ring.csv',
  'sinogram.npz',
  'unscaled.npz',
];

/** Ways to read a bare matrix, which between them use every new option that takes no file. */
const READINGS = {
  'a scattered field': {
    field: 'scattered',
    frequency: '2kHz',
    speed: 1480,
    sourceDistance: 3,
    receiverDistance: '350cm',
    scale: '2+3i',
  },
  'a turning arc': { kappa: 3, aperture: [60, 300] },
  'no self-pairs': { kappa: 3, selfPairs: false },
  'a total field': { field: 'total', kappa: 3, sourceDistance: 3, receiverDistance: 4 },
  'a sinogram': {
    field: 'sinogram',
    wavelength: '532nm',
    mediumIndex: 1.333,
    pixelSize: '0.1um',
    detectorDistance: 0,
  },
};

const PIXELS = {
  'as a contrast': { holds: 'contrast', extent: [-0.5, 0.5, 0.4, -0.4] },
  'as an index': { holds: 'index' },
  'as a permittivity': { holds: 'permittivity', roi: [0.1, 0, 0.5] },
  'as a speed': { holds: 'speed', background: 1.6 },
};

const OBSERVATIONS = {
  'values as text': () => ({
    number: api.readNumber('20%'),
    numbers: api.numbersOrText('0,0,1'),
    length: api.readLength('76cm'),
    option: api.readOption('aperture', '60,300'),
    line: api.commandLine(['reconstruct', 'a b.mat'], { roi: [0, 0, 2], reciprocity: false }),
  }),
  'the stages of the correction': async () => {
    const linearised = await api.linearise(await full());
    const picture = await api.rasterise(await scene(), { grid: 8 });
    return { data: valuesOf(linearised), contrast: await api.contrastFromLinearised(picture) };
  },
  'stored lesson': () => api.readLesson(stored('lesson.txt')),
  'stored mystery': async () => valuesOf(await read('mystery.bornscope')),
  'stored picture as a scene': () => api.readScene(stored('picture.npz'), { name: 'picture.npz' }),
  'an array as the truth': async () => {
    const truth = '--truth pixels.csv --truth-holds index --truth-background 1.5';
    const flags = `${truth} --truth-extent -0.5,0.5,-0.5,0.5 --grid 16 --cutoff 0.1`;
    return (await summaryOf(`reconstruct measurement.npz ${flags}`)).relativeError;
  },
};

for (const [name, options] of Object.entries(GEOMETRIES)) {
  OBSERVATIONS[`simulate: ${name}`] = async () =>
    valuesOf(await api.simulate(await scene(), { kappa: 4, model: 'full', ...options }));
}
for (const name of MEASUREMENTS) {
  OBSERVATIONS[`stored ${name}`] = async () => ({ ...(await read(name)), summary: undefined });
}
for (const [name, options] of Object.entries(READINGS)) {
  OBSERVATIONS[`read ${name}`] = async () => valuesOf(await read('bare.txt', options));
}
for (const [name, options] of Object.entries(PIXELS)) {
  OBSERVATIONS[`pixels ${name}`] = () =>
    api.readScene(stored('pixels.csv'), { name: 'pixels.csv', ...options });
}
for (const quantity of ['index', 'permittivity', 'speed']) {
  OBSERVATIONS[`convertContrast: ${quantity}`] = async () =>
    api.convertContrast(await api.rasterise(await scene(), { grid: 8 }), {
      quantity,
      background: { speed: 1480, index: 1.33 },
    });
}
for (const method of ['triangular', 'prolate', 'nufft']) {
  OBSERVATIONS[`reconstruct: ${method}, corrected`] = async () =>
    api.reconstruct(await full(), {
      method,
      linearisation: 'deflection',
      grid: 32,
      truth: await scene(),
    });
}

export const observations = mapValues(
  OBSERVATIONS,
  (observe) => async () => digest(await observe()),
);
