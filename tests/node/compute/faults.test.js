// What the method `auto` makes of an instrument's faults. A mended picture must be about as good as
// that of the same instrument without the fault.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement, reconstruct } from 'bornscope';
import { transceivers } from '../../bench/families/antennas.js';
import { WRONG_MARGIN } from '../../bench/families/survey.js';
import { times } from '../files/builders.js';
import { assertAtMost, assertNear, bornscope, scratchFolder } from '../helpers.js';
import * as faulty from './faulty.js';

const { COMPLETE, LINE, RING, TWO, disc, measure, phase, spoilt } = faulty;

const auto = async (data, options) =>
  (await reconstruct(data, { method: 'auto', truth: TWO, grid: 64, ...options })).summary;

async function assertMended(data, control, codes) {
  const summary = await auto(data);
  assert.deepEqual([summary.verdict, summary.warningCodes], ['good', codes]);
  assertAtMost(summary.relativeError, (await auto(control)).relativeError + 0.03);
  return summary;
}

test('uneven gains are named and removed', async () => {
  const data = await measure(RING, { noise: 0.01 });
  await assertMended(spoilt(data, faulty.unevenPhases(0.3)), data, ['uneven-gains']);
});

test("a sinogram's tilted background is named and removed", async () => {
  const data = await measure(LINE, { kappa: 12, noise: 0.01 });
  const tilted = spoilt(data, ([re, im], row) => {
    const total = times([1 + re, im], phase(0.1 + row / 200));
    return [total[0] - 1, total[1]];
  });
  await assertMended(tilted, data, ['background-phase']);
});

test('an axis that is out of place is found', async () => {
  const data = await measure(LINE, { kappa: 12, noise: 0.01 });
  const [{ detector, ...field }] = data.fields;
  const moved = { ...field, detector: { ...detector, x: detector.x.map((x) => x + 0.1) } };
  const { reasons, reasonCodes } = await assertMended({ fields: [moved] }, data, []);
  const shift = /axis moved by (\S+),/.exec(reasons[reasonCodes.indexOf('refocused')])[1];
  assertNear(Math.abs(shift), 0.1, 0.02);
});

test("a sinogram's white noise is known for noise", async () => {
  const summary = await auto(await measure(LINE, { kappa: 12, noise: 0.3 }));
  assert.equal(summary.verdict, 'good');
  assertNear(summary.misfit, summary.noise / Math.hypot(1, summary.noise), 0.02);
});

test('a wave number that the others contradict is named and left out, wherever it stands', async () => {
  const { fields } = await measure(RING, { kappa: [3, 5, 7, 9], noise: 0.01 });
  for (const index of [1, 3]) {
    const wrong = faulty.changed(fields[index], (value) => times(value, phase(2)));
    const others = fields.toSpliced(index, 1);
    const summary = await assertMended({ fields: fields.with(index, wrong) }, { fields: others }, [
      'contradicted-wave-number',
    ]);
    assert.equal(summary.warningDetails[0].numbers.kappa, wrong.kappa);
    assert.deepEqual(
      summary.chosen.kappa,
      others.map(({ kappa }) => kappa),
    );
  }
});

test('the other time factor is named, at any wave number and beside a dead antenna', async () => {
  const noisy = spoilt(await measure(RING, { noise: 0.05 }), faulty.conjugate);
  const sinogram = spoilt(await measure(LINE), faulty.conjugate);
  const dead = spoilt(await measure(COMPLETE), (value, row) =>
    row === 3 ? [0, 0] : faulty.conjugate(value),
  );
  for (const data of [noisy, sinogram, dead]) {
    const { verdict, warningCodes } = await auto(data);
    assert.ok(verdict !== 'good' && warningCodes.includes('likely-time-factor'), `${warningCodes}`);
    assert.ok(!warningCodes.includes('wrong-minimum'));
    assert.equal(warningCodes.includes('dead-antennas'), data === dead);
  }
  const { fields } = await measure(COMPLETE, { kappa: [4, 8] });
  const lower = { fields: fields.with(0, faulty.changed(fields[0], faulty.conjugate)) };
  assert.ok((await auto(lower, { method: 'newton' })).warningCodes.includes('likely-time-factor'));
});

test('a small disc seen by few antennas is no speckle, and the picture keeps its frame', async () => {
  const scene = { shapes: [disc([-0.3, 0.4], 0.16, 0.4)] };
  const data = await measure(transceivers(20, 3), { scene, kappa: 24, noise: 0.01 });
  const summary = await auto(data, { truth: scene, grid: 128 });
  const told = await auto(data, { truth: scene, roi: [-0.3, 0.4, 0.25] });
  assertAtMost(summary.relativeError, told.relativeError + 0.05);
  assert.deepEqual([summary.verdict, summary.roi], ['good', { center: [0, 0], radius: 1 }]);
  assertAtMost(summary.chosen.roi.radius, 0.5);
  assert.equal((await auto(data, { truth: scene, method: 'newton' })).verdict, 'doubtful');
});

test('a default region that cuts the object grows, and one that holds the antennas is replaced', async () => {
  const beyond = { shapes: [disc([0.9, 0], 0.4, 0.3)] };
  const grown = await auto(await measure(transceivers(36, 4), { scene: beyond }), {
    truth: beyond,
  });
  assert.equal(grown.verdict, 'good');
  assert.ok(grown.roi.radius > 1.25 && grown.relativeError < 0.35);

  const small = { shapes: [disc([0.004, -0.002], 0.006, 0.3)] };
  const tank = await measure(transceivers(28, 0.05), { scene: small, kappa: 500 });
  const found = await auto(tank, { truth: small });
  assert.equal(found.verdict, 'good');
  assert.ok(found.roi.radius < 0.05 && found.relativeError < 0.4);
});

test('a picture that a given region cuts is not good, wherever the fit found room', async () => {
  const scene = { shapes: [disc([0.9, 0], 0.4, 0.4)] };
  const data = await measure({ directions: 14, aperture: [10, 350] }, { scene });
  const { verdict, warningCodes } = await auto(data, { roi: [0, 0, 1] });
  assert.ok(verdict !== 'good' && warningCodes.includes('roi-cuts-scatterer'), `${warningCodes}`);
});

test('a wave number with no signal is left out', async () => {
  const { fields } = await measure(COMPLETE, { kappa: [2, 3, 4, 5] });
  const data = {
    fields: fields.with(
      0,
      faulty.changed(fields[0], () => [0, 0]),
    ),
  };
  await assertMended(data, { fields }, ['contradicted-wave-number']);
});

test('a dense disc gets its lost turn of phase back, and no more', async () => {
  const scene = { shapes: [disc([0.2, -0.1], 0.3, 2)] };
  const data = await measure({ directions: 48 }, { scene, kappa: 18, noise: 0.05 });
  assert.ok((await auto(data, { truth: scene, method: 'newton', real: true })).relativeError > 0.6);
  const summary = await auto(data, { truth: scene });
  const linear = await measure(
    { directions: 48 },
    { scene, kappa: 18, noise: 0.05, model: 'born' },
  );
  assertAtMost(
    summary.relativeError,
    (await auto(linear, { truth: scene })).relativeError + WRONG_MARGIN,
  );
  assert.equal(summary.verdict, 'good');
});

test('data that no fit explains fail, and the picture is no wilder than the direct one', async () => {
  const data = spoilt(await measure(RING), faulty.unevenPhases(3));
  const peak = ({ contrast }) => Math.max(...contrast.re.map(Math.abs));
  const result = await reconstruct(data, { method: 'auto', grid: 64 });
  assert.equal(result.summary.verdict, 'failed');
  const direct = await reconstruct(data, { linearisation: 'deflection', grid: 64 });
  assertAtMost(peak(result), 1.5 * peak(direct));
});

test('a reference scan that holds a body is called so', async () => {
  const body = { shapes: [disc([0, 0], 1.2, 0.3)] };
  const antennas = transceivers(48, 4);
  const reference = await measure(antennas, { scene: body });
  const bytes = faulty.ringFile(reference, { reference });
  const data = await readMeasurement(bytes);
  assert.deepEqual(data.summary.warningCodes, ['reference-not-empty']);
  assert.deepEqual(data.summary.warningDetails[0].remedies, []);
});

test('the command prints the verdict', async (t) => {
  const cwd = scratchFolder(t);
  await bornscope('simulate three-discs --kappa 6 --model full --directions 24 -o a.npz', { cwd });
  const verdictOf = async (method) =>
    /^verdict +(\w+)$/m.exec(
      (await bornscope(`reconstruct a.npz --method ${method}`, { cwd })).stdout,
    )[1];
  assert.deepEqual([await verdictOf('triangular'), await verdictOf('auto')], ['doubtful', 'good']);
});
