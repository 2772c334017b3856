// What is asked of the package. The release's answers are in tests/fixtures/release/answers.json.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import * as api from 'bornscope';
import { bornscope, inScratch, stored } from './helpers.js';

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Data in brief: a long array as its length, norm and a weighted sum; prose and times as types. */
function digest(value, key) {
  if (key === 'seconds' || key === 'assumptions') return typeof value;
  if (key === 'warnings') return value.map((warning) => typeof warning);
  if (ArrayBuffer.isView(value)) {
    const sum = (term) => value.reduce((total, entry, k) => total + term(entry, k), 0);
    const norm = Math.sqrt(sum((entry) => entry ** 2));
    return { length: value.length, norm, mix: norm + sum((entry, k) => entry * Math.sin(k + 1)) };
  }
  if (Array.isArray(value)) return value.map((entry) => digest(entry));
  return value && typeof value === 'object' ? mapValues(value, digest) : value;
}

/** The members and their types, where the values are free to change. */
function form(value) {
  if (Array.isArray(value)) return 'array';
  return value && typeof value === 'object' ? mapValues(value, form) : typeof value;
}

/** Each flag in a command's help, with its short form and whether it takes a value. */
async function flagsOf(command) {
  const help = await bornscope(`${command} --help`.trim());
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?/gm)];
  return Object.fromEntries(
    flags.map(([, short, long, value]) => [long, { short, takesValue: Boolean(value) }]),
  );
}

const summaryOf = async (line, cwd) => JSON.parse(await bornscope(`${line} --json`, cwd));

const tableIn = (cwd, file) =>
  api
    .readTable(readFileSync(path.join(cwd, file)))
    .map((row) => row.map((cell) => (cell && Number.isFinite(Number(cell)) ? Number(cell) : cell)));

const WEAK = {
  shapes: [
    { type: 'disc', center: [-0.3, 0.2], radius: 0.3, value: 0.1 },
    { type: 'disc', center: [0.4, -0.2], radius: 0.2, value: [0.1, 0.05] },
  ],
};
const SMALL = { kappa: 6, directions: 32 };

async function invert(scene, simulation, options) {
  const data = await api.simulate(scene, { ...SMALL, ...simulation });
  return api.reconstruct(data, { grid: 32, truth: scene, ...options });
}

const COMMANDS =
  ',simulate,reconstruct,inspect,study,serve,exercises,assignment example,assignment create,assignment grade';

/** Between them, these use every choice of every flag. */
const LINES = [
  'simulate scene.json --kappa 3,4 --model born --noise 5% --seed 4 --directions 24 --output x.csv',
  ...['auto', 'multipole', 'vainikko', 'rings'].map(
    (solver) =>
      `simulate three-discs --kappa 2 --model full --solver ${solver} --tolerance 0.05 --directions 12 --receivers 16 --aperture 40,320 --incidences 0,270 --source-distance 6 --receiver-distance 7 -o x.npz`,
  ),
  ...[
    '--method triangular --cutoff auto --noise auto --orthogonalisation householder --roi auto',
    '--cutoff knee --orthogonalisation gram-schmidt --no-reciprocity --kappa 3 -o x.csv',
    '--cutoff morozov --discrepancy 0.2 --truncation 5 -o x.mat',
    '--cutoff none --truncation 3 --real --roi 0.1,0,1.1',
    '--cutoff 0.1 --noise 10% --normalisation paper --time-factor minus --incidence direction',
    '--method prolate',
    '--method nufft --output x.png',
  ].map((flags) => `reconstruct measurement.npz --grid 24 --truth scene.json ${flags}`),
  ...[
    '--roi 0,0,1',
    '--normalisation weighted --time-factor plus',
    '--normalisation colton-kress --transpose --clockwise',
    '--normalisation colton-kress-weighted --incidence source --first-angle 30',
    '--rectangular --allow-missing',
  ].map((flags) => `inspect matrix.txt --kappa 5 ${flags}`),
];

const OBSERVATIONS = {
  'exported names': () => mapValues(api, (value) => typeof value),
  presets: () => mapValues(api.presets, ({ shapes }) => shapes),
  'settings of the studies': () =>
    Object.fromEntries(
      api
        .listStudies()
        .map(({ name, settings }) => [
          name,
          Object.fromEntries(settings.map((setting) => [setting.name, setting.default ?? null])),
        ]),
    ),
  'flags of the studies': async () => {
    const flags = (await bornscope('study --help')).match(/--[\w-]+/g);
    return Object.fromEntries(flags.map((flag) => [flag, true]));
  },

  'simulate: Born data of every kind of shape': async () =>
    api.simulate(await api.readScene(stored('scene.json')), SMALL),
  'simulate: noise': () => api.simulate(WEAK, { ...SMALL, kappa: [3, 6], noise: 0.2, seed: 5 }),
  'simulate: too few directions': () => api.simulate(WEAK, { kappa: 12, directions: 8 }),
  waveField: () => api.waveField(WEAK, { kappa: 4, direction: 30, grid: 16 }),

  'reconstruct: strong scattering': () => invert('three-discs', { model: 'full' }),
  'reconstruct: a region that cuts': () => invert('three-discs', {}, { roi: [0.2, 0, 0.6] }),
  'reconstruct: a small truncation': () => invert(WEAK, {}, { truncation: 2 }),
  'reconstruct: no cut-off': () => invert(WEAK, { noise: 0.2 }, { cutoff: 'none', truncation: 7 }),
  'reconstruct: a limited aperture': () => invert(WEAK, { aperture: [60, 300], noise: 0.05 }),
  'reconstruct: antennas nearby': () =>
    invert(WEAK, { sourceDistance: 5, receiverDistance: 6, noise: 0.05 }),
  'reconstruct: no signal': () => invert({ shapes: [] }, {}, { truth: undefined }),
  'the stages': async () => {
    const system = { kappaRadius: 6, truncation: 4 };
    const data = await api.simulate(WEAK, { ...SMALL, noise: 0.01 });
    const a = await api.coefficients(data, { maxOrder: 6 });
    const rightSides = await api.diagonals(a, { truncation: 4 });
    const expansion = await api.substitute(system, rightSides);
    return {
      a,
      rightSides,
      expansion,
      block: await api.triangularBlock(system, 1),
      values: (await api.singularValues(system, rightSides)).values,
      truncated: await api.truncatedSvd(system, rightSides, 0.5),
      picture: await api.synthesise(system, expansion, { grid: 16 }),
    };
  },
  inspect: async () =>
    api.inspect(await api.simulate(WEAK, { ...SMALL, kappa: [3, 6], model: 'full', noise: 0.05 })),

  'stored scene': () => api.readScene(stored('scene.json')),
  'stored lesson': () => api.readLesson(stored('lesson.txt')),
  'stored mystery': () => api.readMeasurement(stored('mystery.bornscope')),
  'stored key and submissions': () =>
    inScratch(async (cwd) => {
      await bornscope('assignment grade key.json submissions -o grades.csv --jobs 1', cwd);
      const [headings, ...rows] = tableIn(cwd, 'grades.csv');
      return rows.map((row) => ({
        ...Object.fromEntries(headings.map((heading, k) => [heading, row[k]])),
        notes: undefined,
      }));
    }),
  'stored slices': () =>
    inScratch(async (cwd) => {
      await bornscope('study truncation --merge --format svg --jobs 1 -o slices', cwd);
      const files = readdirSync(path.join(cwd, 'slices')).map((file) => [
        file,
        file.endsWith('.csv') ? tableIn(cwd, `slices/${file}`) : true,
      ]);
      return Object.fromEntries(files);
    }),
};

for (const command of COMMANDS.split(',')) {
  OBSERVATIONS[`flags of bornscope ${command}`.trim()] = () => flagsOf(command);
}
for (const line of LINES) OBSERVATIONS[line] = () => inScratch((cwd) => summaryOf(line, cwd));
for (const solver of ['auto', 'multipole', 'vainikko', 'rings']) {
  OBSERVATIONS[`simulate: ${solver}`] = () =>
    api.simulate(WEAK, { ...SMALL, model: 'full', solver });
}
for (const method of ['triangular', 'prolate', 'nufft']) {
  for (const noise of [0, 0.1]) {
    OBSERVATIONS[`reconstruct: ${method}, noise ${noise}`] = () =>
      invert(WEAK, { noise }, { method });
  }
}
for (const format of ['npz', 'mat', 'csv']) {
  for (const [kind, read] of [
    ['measurement', api.readMeasurement],
    ['reconstruction', api.readContrast],
  ]) {
    const name = `${kind}.${format}`;
    OBSERVATIONS[`stored ${name}`] = () => read(stored(name), { name });
  }
}

export const observations = mapValues(
  OBSERVATIONS,
  (observe) => async () => digest(await observe()),
);

/** Newton's method may improve, so its error is a bound and only the form of the rest is held. */
export const newtonRuns = Object.fromEntries(
  ['--penalty none --noise 5%', '--penalty tv --real --bounds -0.5,2 --steps 10'].map((flags) => [
    `reconstruct --method newton ${flags}`,
    () =>
      inScratch(async (cwd) => {
        const data = '--kappa 2,5 --model full --directions 24 --noise 5% -o x.npz';
        await bornscope(`simulate three-discs ${data}`, cwd);
        const line = `reconstruct x.npz --method newton --grid 64 --truth three-discs ${flags}`;
        const summary = await summaryOf(line, cwd);
        return { error: summary.relativeError, form: form(summary) };
      }),
  ]),
);
