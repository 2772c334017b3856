// Every code of the engine's registry is reached here, and the manual's table is made from it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect, readMeasurement, reconstruct, simulate, waveField } from 'bornscope';
import { call } from '../../../wasm/core/engine.js';
import { transceivers } from '../../bench/families/antennas.js';
import { discs } from '../../bench/families/strong.js';
import { SET_UPS, fresnelLines, times } from '../files/builders.js';
import { utf8 } from '../files/helpers.js';
import { assertManualTable } from '../manual-tables.js';
import * as faulty from './faulty.js';

const { COMPLETE, LINE, RING, TWO, disc, measure, phase, reread, ringFile, spoilt } = faulty;

const kinds = await call('findingKinds');
const far = await measure(COMPLETE);
const ring = await measure(RING, { noise: 0.01 });
const born = (antennas, scene) => measure(antennas, { scene, model: 'born', solver: 'auto' });

/** A case is a call that takes further options, so that its remedies can be followed. */
const inverting = (data, options) => async (more) =>
  reconstruct(await data, { grid: 8, ...options, ...more });
const fitting = (data, options) => inverting(data, { method: 'newton', ...options });
const searching = (data, options) => inverting(data, { method: 'auto', ...options });
const misreading = (data, options) => async (more) =>
  inspect(await reread(await data, { ...options, ...more }));
const reading = (bytes, options) => (more) => readMeasurement(bytes, { ...options, ...more });

const scaled = (data, factor) => spoilt(data, (value) => times(value, factor));
const COLTON_KRESS = times(phase(Math.PI / 4), [1 / Math.sqrt(64 * Math.PI), 0]);
const WEIGHT = [Math.PI / 16, 0];

/** The far field with other rows and columns: entry (i, k) is taken from place(i, k). */
function rearranged(rows, columns, place) {
  const [{ re, im, kappa }] = far.fields;
  const empty = new Float64Array(rows * columns);
  return spoilt({ fields: [{ kappa, rows, columns, re: empty, im: empty }] }, (_, i, k) => {
    const [row, column] = place(i, k).map((index) => index % 32);
    return [re[32 * row + column], im[32 * row + column]];
  });
}

const fresnel = (...header) => utf8([...header, ...fresnelLines(SET_UPS[2001], [4])].join('\n'));
const weak = (value) => ({ shapes: [disc([0.2, 0.1], 0.4, value)] });
const unscaled = async (data) => ({ ...(await data), scaleIsUnknown: true });

const CASES = {
  'likely-turning-arc': () => misreading(rearranged(32, 32, (i, k) => [i + k + 16, k])),
  'likely-repeated-end': () => misreading(rearranged(33, 33, (i, k) => [i, k])),
  'likely-source-incidence': () => misreading(far, { incidence: 'source' }),
  'likely-angle-offset': () => misreading(far, { firstAngle: [0, 45] }),
  'likely-no-self-pairs': () => (more) =>
    reread(
      rearranged(31, 32, (i, k) => [i, k]),
      { rectangular: true, ...more },
    ),
  'single-direction-repeated': () =>
    reading(utf8('1+1i 2+1i'), { kappa: 1, rectangular: true, repeatedEnd: true }),
  'likely-colton-kress': () => misreading(scaled(far, COLTON_KRESS)),
  'likely-weighted': () => misreading(scaled(far, WEIGHT)),
  'likely-colton-kress-weighted': () => misreading(scaled(far, times(COLTON_KRESS, WEIGHT))),
  'likely-paper': () => misreading(far, { normalisation: 'weighted' }),
  'likely-scale': () => misreading(scaled(far, [30, 20])),
  'odd-scale': () => inverting(born(COMPLETE, weak(1e-5))),
  'likely-time-factor': () => misreading(spoilt(far, faulty.conjugate)),
  'not-passive': async () => {
    const [{ re, im }] = (await born(COMPLETE, { shapes: [disc([0.4, 0], 0.3, [0.1, 0.3])] }))
      .fields;
    const other = await born(COMPLETE, { shapes: [disc([-0.4, 0.2], 0.3, [0.2, 0.3])] });
    return inverting(spoilt(other, ([x, y], i, k) => [x - re[32 * i + k], y - im[32 * i + k]]));
  },

  'incident-mismatch': () => reading(ringFile(ring, { kappa: 20 })),
  async 'reference-not-empty'() {
    const reference = await measure(transceivers(48, 4), {
      scene: { shapes: [disc([0, 0], 1.2, 0.3)] },
    });
    return reading(ringFile(reference, { reference }));
  },
  'uneven-gains': () => searching(spoilt(ring, faulty.unevenPhases(0.3))),
  'background-phase': async () =>
    searching(
      spoilt(await measure(LINE, { kappa: 12 }), ([re, im]) =>
        times([1 + re, im], phase(0.2)).map((x, part) => x - 1 + part),
      ),
    ),
  miscalibrated: async () =>
    searching(scaled(await measure(COMPLETE, { scene: 'three-discs', noise: 0.1 }), [2, 0])),
  'scale-uncertain': () =>
    inverting(unscaled(measure(COMPLETE, { scene: weak(0.1), noise: 0.08 }))),
  'scale-unknown': () => inverting(unscaled(born(COMPLETE, TWO))),

  'no-signal': () => inverting(scaled(far, [0, 0])),
  'real-matrix': () => reading(utf8('1 2\n3 4'), { kappa: 1 }),
  'wild-entries': () =>
    inverting(spoilt(far, (value, i, k) => (i === 4 && k === 9 ? [999, 0] : value))),
  'dead-antennas': () => inverting(spoilt(far, (value, row) => (row === 3 ? [0, 0] : value))),
  'contradicted-wave-number': async () =>
    searching(scaled(await measure(COMPLETE, { kappa: [2, 3, 4] }), phase(2))),
  'inconsistent-data': async () => {
    const near = await measure({ directions: 12, receivers: 96, receiverDistance: 3 });
    return inverting(
      spoilt(near, (value, i, k) => times(value, phase(i * (k % 2 ? 1 : -1) * 1.1))),
    );
  },

  'roi-cuts-scatterer': () => inverting(far, { roi: [0.3, 0.2, 0.4] }),
  'roi-misses-scatterer': () => inverting(far, { roi: [1.5, 0, 0.2] }),
  'roi-too-large': () => inverting(far, { roi: [0, 0, 40] }),
  'roi-holds-antennas': () => inverting(ring, { roi: [0, 0, 4] }),
  'roi-needed': () => inverting(measure(transceivers(6, 3)), { roi: 'auto' }),
  'roi-unfit': () => () => inspect(ring, { roi: [0, 0, 1e-9] }),

  'too-few-directions': () => inverting(measure({ directions: 12 })),
  'no-transmission': () => inverting(measure({ ...COMPLETE, aperture: [-30, 30] })),
  'missing-angles': () => inverting(measure({ ...COMPLETE, incidences: [0, 20] })),
  'estimated-coefficients': () => inverting(measure({ ...COMPLETE, aperture: [60, 300] })),

  'strong-scattering': () => inverting(far),
  'rays-bend': () =>
    inverting(measure({ directions: 48 }, { scene: weak(2), kappa: 14 }), {
      linearisation: 'deflection',
    }),
  'born-data': () => fitting(born(COMPLETE, TWO)),
  'model-unclear': () =>
    searching(
      measure({ ...RING, noise: 0.1 }, { scene: weak([0.3, 0.5]), model: 'born', solver: 'auto' }),
    ),
  metal: () => reading(fresnel('# A metallic cylinder, TM')),
  'likely-te': () => reading(fresnel(), { name: 'rectTE.txt' }),

  unstable: () => inverting(measure(COMPLETE, { noise: 0.1 }), { truncation: 12, cutoff: 'none' }),
  'truncation-small': () => inverting(far, { truncation: 1 }),
  'truncation-large': () => inverting(far, { truncation: 100 }),

  unconverged: () => fitting(measure(COMPLETE, { scene: 'three-discs', kappa: 12 }), { steps: 1 }),
  'wrong-minimum': () => {
    const { truth, data } = discs(28, { directions: 64, noise: 0.05 });
    return fitting(simulate(truth, data), { real: true });
  },
  unexplained: () => fitting(far, { bounds: [-0.5, 0.1] }),
  'little-explained': () => fitting(measure(COMPLETE, { noise: 1.5 })),
  'fit-failed': () => fitting(far, { bounds: [-0.5, 0] }),
  undetermined: () => fitting(measure(COMPLETE, { scene: weak([0, 3]), noise: 0.02 })),

  'few-directions': () => (more) => simulate(TWO, { kappa: 12, directions: 8, ...more }),
  'tolerance-not-met': () => () => {
    const shapes = [0.5, -0.2, -0.3].map((value) => disc([0, 0], 1, value));
    return simulate({ shapes }, { kappa: 5, model: 'full' });
  },
  'coarse-grid': () => () => waveField(TWO, { kappa: 8, grid: 4, directions: 8 }),
  'multipole-unfit': () => (more) =>
    simulate('three-bumps', { kappa: 2, model: 'full', solver: 'multipole', ...more }),
};

/** The warnings of a call, or its refusal, and its verdict if it has one. */
const outcomeOf = (promise) =>
  promise.then(
    ({ summary }) => ({ found: summary.warningDetails, verdict: summary.verdict }),
    (error) => (error.details?.code ? { found: [error.details] } : Promise.reject(error)),
  );

const VERDICTS = ['good', 'doubtful', 'failed'];
const severity = (code) => VERDICTS.indexOf(kinds.find((kind) => kind.code === code).bearing);

for (const { code, numbers } of kinds) {
  test(`${code} is reached, and its remedies lead on`, async () => {
    const run = await CASES[code]();
    const { found, verdict } = await outcomeOf(run());
    const detail = found.find((each) => each.code === code);
    assert.ok(detail, `There is only: ${found.map((each) => each.code)}`);
    for (const name of Object.keys(detail.numbers))
      assert.ok(numbers.split(' ').includes(name), name);
    if (verdict)
      assert.equal(verdict, VERDICTS[Math.max(...found.map((each) => severity(each.code)))]);

    // Some remedies are only the first of two steps, and are refused until the second is taken.
    for (const { options } of detail.remedies) {
      const next = await outcomeOf(run(options)).catch(() => ({ found: [] }));
      const again = next.found.find((each) => each.code === code)?.remedies ?? [];
      // Only a count may be changed again, and then in the same direction.
      for (const [name, value] of again.flatMap((remedy) => Object.entries(remedy.options))) {
        const goesOn = typeof value === 'number' && value > options[name];
        assert.ok(!(name in options) || goesOn, `${name} is changed again`);
      }
    }
  });
}

test('the manual has the table of codes', () =>
  assertManualTable('verdict.md', 'findings', [
    ['Code', 'Verdict', 'Meaning', 'Numbers'],
    ...kinds.map(({ code, bearing, meaning, numbers }) => [
      `\`${code}\``,
      bearing,
      meaning,
      numbers.includes('stalled')
        ? 'Those of a fit'
        : numbers.replace(/\w+/g, '`$&`').replaceAll(' ', ', '),
    ]),
  ]));
