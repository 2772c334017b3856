import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reconstruct, simulate } from 'bornscope';
import { austria } from '../../bench/families/strong.js';
import { judge, surveyCase } from '../../bench/families/survey.js';
import { assertAtMost, assertRefused } from '../helpers.js';

/** Without their provenance, so that the data must speak for themselves. */
async function automatically(truth, simulation, options) {
  const { fields } = await simulate(truth, { directions: 64, tolerance: 1e-3, ...simulation });
  const reports = [];
  const onProgress = ({ report }) => report && reports.push(report);
  const { summary } = await reconstruct(
    { fields },
    { method: 'auto', truth, grid: 96, onProgress, ...options },
  );
  return { ...summary, reports, fields };
}

test('Born data are told from full data, complete or not, and real or not', async () => {
  for (const [truth, more] of [
    ['three-discs', {}],
    ['three-discs', { aperture: [60, 300] }],
    ['absorber', { kappa: 28 }],
  ]) {
    const born = await automatically(truth, { kappa: 14, noise: 0.02, ...more });
    const real = truth !== 'absorber';
    assert.deepEqual(born.chosen, { method: 'triangular', linearisation: 'born', real });
    const direct = await reconstruct({ fields: born.fields }, { ...born.chosen, truth, grid: 96 });
    assert.equal(born.relativeError, direct.summary.relativeError);

    const full = await automatically(truth, { kappa: 14, noise: 0.02, model: 'full', ...more });
    assert.deepEqual([full.chosen, full.warnings], [{ method: 'newton', real }, []]);
    assertAtMost(full.relativeError, born.relativeError + 0.03);
    assert.ok(full.reasonCodes.includes(real ? 'lossless' : 'absorbing'));
    assert.equal(full.reasons.length, full.reasonCodes.length);
  }
});

test('the corrected direct picture comes first, and the result last', async () => {
  const truth = 'three-discs';
  const { reports, relativeError, fields } = await automatically(truth, {
    kappa: 14,
    model: 'full',
  });
  const corrected = { linearisation: 'deflection', real: true, truth, grid: 96 };
  const first = (await reconstruct({ fields }, corrected)).summary.relativeError;
  assert.deepEqual([reports[0].relativeError, reports[0].misfit], [first, undefined]);
  assert.equal(reports.at(-1).relativeError, relativeError);
  assert.ok(reports.length > 2 && reports.slice(1).every((report) => report.relativeError < first));
});

test('after a stall it finds the Austria profile at permittivity 3, and says how', async () => {
  const { truth, data } = austria(3);
  const summary = await automatically(truth, data);
  assertAtMost(summary.relativeError, 0.3);
  assert.deepEqual([summary.start, summary.chosen.bounds[0], summary.warnings], ['restart', 0, []]);
});

test('a disc that lacks a turn of phase is raised', async () => {
  const summary = await automatically('three-discs', {
    kappa: 28,
    model: 'full',
    directions: 100,
    noise: 0.05,
  });
  assertAtMost(summary.relativeError, 0.22);
  assert.ok(summary.reasonCodes.includes('raised'));
});

test("past the limit of Newton's method it corrects the data", async () => {
  const summary = await automatically('born-fails', { kappa: 202, model: 'full', directions: 408 });
  assert.deepEqual(summary.chosen, {
    method: 'triangular',
    linearisation: 'deflection',
    real: true,
  });
  assertAtMost(summary.relativeError, 0.07);
});

test('empty data and bad options end with a word, not a picture of NaN', async () => {
  const zeros = {
    kappa: 5,
    rows: 16,
    columns: 16,
    re: new Float64Array(256),
    im: new Float64Array(256),
  };
  for (const field of [zeros, { ...zeros, receiverDistance: 3 }]) {
    const { contrast, summary } = await reconstruct({ fields: [field] }, { method: 'auto' });
    assert.ok(contrast.re.every((value) => value === 0));
    assert.deepEqual(summary.warningCodes, ['no-signal']);
  }
  await assertRefused(
    reconstruct({ fields: [zeros] }, { method: 'auto', bounds: [1, 2] }),
    /background/,
  );
});

test('on a few random problems, no picture is wrong in silence and most are right', async () => {
  const results = [];
  for (let seed = 1; seed <= 24; seed++) {
    const result = await judge(await surveyCase(seed, { mostKappa: 11 }));
    assert.ok(result.isRight || !result.isGood, `The seed ${seed} has the error ${result.error}.`);
    results.push(result);
  }
  assert.ok(results.filter(({ isRight, isGood }) => isRight && isGood).length >= 16);
});

test('it is not silent about a narrow view, a wrong scale or an option that it leaves unused', async () => {
  const narrow = await automatically('three-discs', { kappa: 12, aperture: [-30, 30] });
  assert.deepEqual(narrow.warningCodes, ['no-transmission']);

  const [field] = (await simulate('three-discs', { kappa: 8, model: 'full', directions: 32 }))
    .fields;
  const doubled = { ...field, re: field.re.map((x) => 2 * x), im: field.im.map((x) => 2 * x) };
  const { warningCodes } = (await reconstruct({ fields: [doubled] }, { method: 'auto' })).summary;
  assert.ok(warningCodes.includes('miscalibrated') && !warningCodes.includes('born-data'));

  const born = await automatically('three-discs', { kappa: 8 }, { penalty: 'tv' });
  assert.deepEqual(
    born.warningDetails.map(({ option }) => option),
    ['penalty'],
  );
});
