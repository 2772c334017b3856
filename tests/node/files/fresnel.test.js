import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readMeasurement } from 'bornscope';
import {
  SET_UPS,
  fresnelLines,
  hankel,
  kappaAt,
  over,
  place,
  pointField,
  times,
} from './builders.js';
import { OUTSIDE_DATA, assertRefused, withOutsideData } from '../helpers.js';
import { utf8 } from './helpers.js';

const HEADER = ['# Institut Fresnel, TEM.\r', '# Polarization : TM (E //)\r', '#'];
const read = (lines, options) => readMeasurement(utf8(lines.join('\n')), options);
const LINES = fresnelLines(SET_UPS[2001], [2, 4, 8]);

for (const setUp of [SET_UPS[2001], SET_UPS[2005], { ...SET_UPS[2005], views: 18 }]) {
  test(`a point scatterer seen from ${setUp.views} views is calibrated and normalised`, async () => {
    const { views, receivers, sourceDistance, receiverDistance } = setUp;
    const lines = fresnelLines(setUp, [3]);
    const data = await read([...HEADER, ...lines]);
    assert.deepEqual((await read(lines)).fields, data.fields);
    assert.deepEqual([data.lengthUnit, data.roi], ['m', { center: [0, 0], radius: 0.08 }]);
    const [{ re, im, measured, kappa, ...geometry }] = data.fields;
    assert.deepEqual(geometry, {
      rows: receivers,
      columns: views,
      sourceDistance,
      receiverDistance,
    });
    assert.ok(Math.abs(kappa - kappaAt(3)) < 1e-12);
    assert.equal(measured.filter(Boolean).length, lines.length);

    const unit = times(
      [0, 0.25],
      times(hankel(kappa * sourceDistance), hankel(kappa * receiverDistance)),
    );
    measured.forEach((isThere, at) => {
      const source = place(-sourceDistance, (at % views) / views);
      const receiver = place(receiverDistance, Math.floor(at / views) / receivers);
      const expected = isThere ? over(pointField(kappa, source, receiver), unit) : [0, 0];
      assert.ok(Math.hypot(re[at] - expected[0], im[at] - expected[1]) < 1e-5, `entry ${at}`);
    });
  });
}

test('frequencies are picked in GHz', async () => {
  const { fields, summary } = await read(LINES, { frequency: [8, 2] });
  assert.deepEqual(
    fields.map(({ kappa }) => kappa.toFixed(6)),
    [2, 8].map((f) => kappaAt(f).toFixed(6)),
  );
  assert.deepEqual(summary.available.frequency, [2, 4, 8]);
  await assertRefused(read(LINES, { frequency: 3 }), /frequency = 3, only at 2, 4, 8/);
});

test('TE is refused by the header, and suspected from the name', async () => {
  await assertRefused(read(['# Polarization : TE (H //)', ...LINES]), /TE.*another equation/);
  const { summary } = await read(LINES, { name: 'rectTE_8f.exp' });
  assert.deepEqual(summary.warningCodes, ['likely-te']);
});

test('a cut, repeated or foreign line is named', async () => {
  await assertRefused(read(LINES.slice(0, -3)), /view 36, receiver 59 at 2 GHz/);
  await assertRefused(read(LINES.slice(0, 49 * 3 * 18)), /cut off/);
  await assertRefused(read([...LINES, LINES[0]]), /Line 5293 repeats view 1, receiver 13/);
  await assertRefused(read(LINES.with(9, '1 1 2 1 1 1 1')), /line 10 fit neither/);
  await assertRefused(read(LINES, { timeFactor: 'plus' }), /conventions .* are known/);
  assert.equal((await read(LINES.slice(0, -3), { allowMissing: true })).fields.length, 3);
});

test("the laboratory's own files", withOutsideData, async () => {
  const open = (name) => readMeasurement(readFileSync(new URL(`fresnel/${name}`, OUTSIDE_DATA)));
  const foam = await open('FoamDielExtTM.exp');
  assert.deepEqual([foam.fields.length, foam.fields[0].rows, foam.fields[0].columns], [9, 360, 8]);
  assert.deepEqual((await open('FoamDielExtTM_no_header.txt')).fields, foam.fields);
  for (const name of ['dielTM_dec8f.txt', 'twodielTM_8f.txt']) {
    const { fields, summary } = await open(name);
    assert.deepEqual([summary.format, fields.length], ['Institut Fresnel 2001', 8]);
    // A rod takes energy from the wave, so the forward amplitude has a positive imaginary part.
    for (let view = 0; view < 36; view++) assert.ok(fields[3].im[2 * view * 36 + view] > 0);
  }
});
