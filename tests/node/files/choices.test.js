// Where a file can be read in several ways, the reader takes the right one, asks, or says so.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readContrast, readMeasurement } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertRefused } from '../helpers.js';
import { KAPPA, assertGaussian, circle, gaussian, matrixAt, utf8, vector } from './helpers.js';

const F = matrixAt(circle(10), circle(10));
const read = (variables, options) => readMeasurement(writeNpz({ F, ...variables }), options);
const csv = (rows) => utf8(rows.map((row) => `${row.join(',')}\n`).join(''));
const readRows = (rows, options) => readMeasurement(csv(rows), { kappa: KAPPA, ...options });

test("distances and a mask are read without the format's version", async () => {
  const measured = { shape: F.shape, re: new Uint8Array(100).fill(1).fill(0, 90) };
  const [near, far] = [vector(1.5), vector(3)];
  const variables = { kappa: vector(KAPPA), source_distance: near, receiver_distance: far };
  const [field] = (await read({ ...variables, measured })).fields;
  assertGaussian(field);
  assert.deepEqual([field.sourceDistance, field.receiverDistance], [1.5, 3]);
  assert.deepEqual(field.measured, measured.re);
});

test('a wave number among several is asked for, or named', async () => {
  const counter = { kappa: vector(2, 4, 8), k: vector(3) };
  await assertRefused(read(counter), /"kappa" = 2, 4, 8 and "k" = 3.*Give the wave number/);
  assertGaussian((await read(counter, { kappa: KAPPA })).fields[0]);
  for (const variables of [
    { kappa: vector(KAPPA), k: vector(3) },
    { kappas: vector(1, KAPPA), k: vector(KAPPA) },
  ]) {
    const { fields, summary } = await read(variables);
    assertGaussian(fields[0]);
    assert.deepEqual(summary.warningCodes, ['kappa-chosen']);
  }
});

test('a complex wave number is refused as a lossy background', async () => {
  const kappa = { ...vector(KAPPA), im: Float64Array.of(0.5) };
  await assertRefused(read({ kappa }), /lossy background/);
  const { summary } = await read({ kappa }, { kappa: KAPPA });
  assert.deepEqual(summary.warningCodes, ['lossy-background']);
});

test('of two pairs of columns, the scattered or the named one is read', async () => {
  const rows = circle(10).flatMap((x) => circle(10).map((d) => [x, d, 1, 0, ...gaussian(x, d)]));
  const headed = (a, b) => [['obs', 'inc', `re_${a}`, `im_${a}`, `re_${b}`, `im_${b}`], ...rows];
  const { fields, summary } = await readRows(headed('incident', 'scattered'));
  assertGaussian(fields[0]);
  assert.match(summary.warnings[0], /"im_scattered" are read, and not "re_incident"/);
  await assertRefused(readRows(headed('a', 'b')), /variable: "re_b,im_b"/);
  assertGaussian((await readRows(headed('a', 'b'), { variable: 're_b,im_b' })).fields[0]);
  await assertRefused(readRows(headed('a', 'b'), { variable: 're_c,im_b' }), /no two columns/);
});

const cell = (x, d) => `${gaussian(x, d).join('+')}i`;

test('empty rows and columns of a matrix are missing entries', async () => {
  for (const exists of [
    (i) => i < 7,
    (i, k) => i < 7 && k < 7,
    (i, k) => i > 2 && k > 2,
    (i, k) => k < 7,
    (i) => i !== 4,
  ]) {
    const rows = circle(10).map((x, i) =>
      circle(10).map((d, k) => (exists(i, k) ? cell(x, d) : '')),
    );
    await assertRefused(readRows(rows), /empty or NaN/);
    const [field] = (await readRows(rows, { allowMissing: true })).fields;
    assertGaussian(field);
    assert.deepEqual(
      [...field.measured],
      rows.flat().map((each) => Number(each !== '')),
    );
  }
});

test("a sheet's margin is passed over, with a warning", async () => {
  const rows = circle(10).map((x) => ['', ...circle(10).map((d) => cell(x, d))]);
  const { fields, summary } = await readRows([Array(11).fill(''), ...rows]);
  assertGaussian(fields[0]);
  assert.deepEqual(summary.warningCodes, ['empty-lines']);
});

test('a contrast keeps its grid, however the outside of the disc is left blank', async () => {
  for (const [count, reach] of [
    [32, 31 / 32],
    [32, 1],
    [33, 1],
    [32, 1.3],
  ]) {
    const axis = Array.from({ length: count }, (_, k) => reach * ((2 * k) / (count - 1) - 1));
    const values = axis.map((y) => axis.map((x) => (Math.hypot(x, y) <= 1 ? 4 + x * x + y : NaN)));
    for (const blank of ['', 'NA', '#N/A', 'NaN']) {
      const rows = values.map((row) => row.map((value) => value || blank));
      const { re, columns } = await readContrast(csv(rows), { allowMissing: true });
      assert.deepEqual([columns, [...re]], [count, values.flat()], `${count} ${reach} ${blank}`);
    }
  }
});

test("an error holds the file's name apart from the finding", async () => {
  for (const bytes of [writeNpz({ F }), new Uint8Array()]) {
    const { message, details } = await readMeasurement(bytes, { name: 'a.npz' }).catch((e) => e);
    assert.equal(details.file, 'a.npz');
    assert.match(details.finding, /^The file/);
    assert.ok(message.startsWith(`a.npz: ${details.finding}`));
  }
});

test('error bars and a second field do not hide the values', async () => {
  const rows = circle(10).flatMap((x) => circle(10).map((d) => [x, d, ...gaussian(x, d), 1, 0]));
  for (const headings of ['re_u,im_u,re_err,im_err', 're,im,re_total,im_total']) {
    const { fields, summary } = await readRows([['obs', 'inc', headings], ...rows]);
    assertGaussian(fields[0]);
    assert.deepEqual(summary.warningCodes, ['columns-chosen']);
  }
});

test('an infinite distance means the far field', async () => {
  const [field] = (await read({ kappa: vector(KAPPA), source_distance: vector(Infinity) })).fields;
  assertGaussian(field);
  assert.equal(field.sourceDistance, undefined);
});

test('a contrast may stand anywhere in its sheet', async () => {
  const values = circle(16).map((y) => circle(16).map((x) => x + y / 1000));
  const rows = [...Array(3).fill(Array(19).fill('')), ...values.map((row) => ['', '', '', ...row])];
  const { re, columns } = await readContrast(csv(rows), { allowMissing: true });
  assert.deepEqual([columns, [...re]], [16, values.flat()]);
});
