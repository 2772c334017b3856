// Raw fields from antennas at any places, in arrays and in long tables.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement } from 'bornscope';
import { writeMat5 } from '../../../wasm/files/formats/mat5-writer.js';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertNear, assertRefused } from '../helpers.js';
import { times } from './builders.js';
import { circle, matrixAt, utf8, vector } from './helpers.js';
import { assertDisc, incident, pointsOf, polar, scattered, stacked, total } from './laboratory.js';

const BEARINGS = [0.1, 0.9, 1.3, 2.2, 3, 3.5, 4.4, 5.1, 5.9];
const RADII = BEARINGS.map((angle) => 3 + Math.sin(5 * angle) / 2);
const RECEIVERS = BEARINGS.map((angle, k) => polar(RADII[k], angle));
const SOURCES = [0.4, 1.7, 2.5, 4, 5.5].map((angle) => polar(5, angle));
const PLACES = { receiver_positions: pointsOf(RECEIVERS), source_positions: pointsOf(SOURCES) };

const matrix = (field, kappa = 8, rows = RECEIVERS, columns = SOURCES) =>
  matrixAt(rows, columns, (receiver, source) => field(kappa, receiver, source));
const withGain = (field) => (kappa, receiver, source) =>
  times(source, field(kappa, receiver, source));
const read = (variables, options, write = writeNpz) =>
  readMeasurement(write({ kappa: vector(8), ...variables }), options);

async function assertRight(reading, codes = []) {
  const data = await reading;
  assert.deepEqual(data.summary.warningCodes, codes);
  await assertDisc(data);
  return data;
}

const PAIR = { total_field: matrix(withGain(total)), incident_field: matrix(withGain(incident)) };

test('the documented variables need no flag', async () => {
  const { receiver_positions } = PLACES;
  const both = stacked(matrix(scattered, 5), matrix(scattered));
  const lone = stacked(...[5, 8].map((kappa) => matrix(scattered, kappa, [RECEIVERS[0]])));
  for (const variables of [
    { ...PLACES, ...PAIR },
    { ...PLACES, total_field: matrix(total) },
    { ...PLACES, scattered_field: both, kappa: vector(5, 8) },
    {
      ...PLACES,
      scattered_field: lone,
      kappa: vector(5, 8),
      receiver_positions: pointsOf([RECEIVERS[0]]),
    },
    ...[[0.7], [0, 1, 2], [0, 0.1, 0.2, 0.3]].map((angles) => ({
      receiver_positions,
      incidence_angles: vector(...angles),
      scattered_field: matrix(scattered, 8, RECEIVERS, angles),
    })),
    {
      source_positions: PLACES.source_positions,
      observation_angles: vector(...BEARINGS),
      receiver_distance: vector(...RADII),
      scattered_field: matrix(scattered),
    },
  ]) {
    for (const write of [writeNpz, writeMat5]) await assertRight(read(variables, {}, write));
  }
});

test('self-pairs may be zero, NaN or infinite, but no other entries', async () => {
  const places = { ...PLACES, source_positions: PLACES.receiver_positions };
  const square = (isBlank, blank) =>
    matrix((k, r, s) => (isBlank(r, s) ? blank : total(k, r, s)), 8, RECEIVERS, RECEIVERS);
  for (const blank of [
    [0, 0],
    [NaN, NaN],
    [0, Infinity],
  ]) {
    const { fields } = await assertRight(
      read({ ...places, total_field: square((r, s) => r === s, blank) }),
    );
    assert.equal(fields[0].measured.filter(Boolean).length, 72);
  }
  const deadRow = square((r) => r === RECEIVERS[2], [NaN, NaN]).re.map((x) => x);
  const total_field = { ...square((r, s) => r === s, [0, 0]), re: deadRow };
  await assertRefused(read({ ...places, total_field }), /NaN in row/);
});

test('a second file gives the incident field, if it fits', async () => {
  const readWith = (changes, options = { incident: 'empty.npz' }) => {
    const content = writeNpz({
      ...PLACES,
      total_field: PAIR.incident_field,
      kappa: vector(8),
      ...changes,
    });
    const companions = [{ name: 'empty.npz', content }];
    return read({ ...PLACES, total_field: PAIR.total_field }, { ...options, companions });
  };
  await assertRight(readWith({}));
  await assertRefused(readWith({ kappa: vector(9) }), /kappa = 8, but the incident field at 9/);
  assert.ok((await readWith({}, {})).summary.warningCodes.includes('file-unused'));
});

test('the antennas show which axis holds the samples, and a mask is cut alike', async () => {
  const blank = PAIR.incident_field;
  const total_field = stacked(blank, PAIR.total_field, blank);
  const measured = { shape: total_field.shape, re: new Uint8Array(135).fill(1).fill(0, 45, 46) };
  const variables = { ...PLACES, ...PAIR, total_field, measured };
  const { fields } = await assertRight(read(variables, { sample: 2 }, writeMat5));
  assert.equal(fields[0].measured.lastIndexOf(0), 0);
});

test('a batch of two is told from its two true pictures', async () => {
  const truth = { shape: [2, 12, 12], re: new Float64Array(288) };
  const E = stacked(matrix(total), matrix(scattered));
  await assertRight(read({ ...PLACES, E, truth }, { sample: 2, field: 'scattered' }));
});

test('what is passed over or overruled is named', async () => {
  const codes = async (...input) => (await read(...input)).summary.warningCodes;
  const ring = { scattered_field: matrixAt(circle(9), circle(9)), receiver_distance: vector(3) };
  assert.deepEqual(await codes({ ...ring, incidence_angles: vector(0.1, 0.2) }), ['angles-unused']);
  assert.deepEqual(await codes({ ...ring, incidence_angles: vector(...BEARINGS) }), [
    'angles-shared',
  ]);
  assert.deepEqual(await codes({ ...PLACES, ...PAIR }, { field: 'scattered' }), [
    'field-overruled',
  ]);
  assert.deepEqual(await codes({ ...PLACES, ...PAIR }, { incidence: 'source' }), ['option-unfit']);
  await assertRefused(read(ring, { aperture: [0, 720] }), /at most 360°/);
});

/** A line for each pair and wave number, from the last to the first. */
const table = (headings, line, [rows, columns] = [RECEIVERS, SOURCES]) =>
  utf8(
    [
      headings,
      ...[5, 8]
        .flatMap((k) => rows.flatMap((r) => columns.map((s) => line(k, r, s))))
        .filter(Boolean)
        .reverse(),
    ].join('\n'),
  );
const kilohertz = (kappa) => (1.5 * kappa) / (2 * Math.PI);

test('a long table may hold positions, frequencies and both fields', async () => {
  const line = (k, r, s) => [
    s,
    r,
    kilohertz(k),
    withGain(total)(k, r, s),
    withGain(incident)(k, r, s),
  ];
  for (const places of ['tx_x,tx_y,rx_x,rx_y', 'xs,ys,xr,yr', 'source x [m],source y [m],rx,ry']) {
    const bytes = table(`${places},Frequency (kHz),Re(Etot),Im(Etot),Re(Einc),Im(Einc)`, line);
    await assertRefused(readMeasurement(bytes), /speed/);
    const { fields, lengthUnit } = await assertRight(readMeasurement(bytes, { speed: 1500 }));
    assertNear(fields[1].kappa, 8, 1e-12);
    assert.equal(lengthUnit, 'm');
  }
});

test("a table's lengths may have units, and its self-pairs may be absent", async () => {
  const inMm = (point) => point.map((metres) => 1000 * metres);
  const bytes = table(
    'tx_x_mm,tx_y_mm,rx_x_mm,rx_y_mm,tx,wavelength_cm,scattered_re,scattered_im',
    (k, r, s) =>
      r !== s && [inMm(s), inMm(r), RECEIVERS.indexOf(s), (200 * Math.PI) / k, scattered(k, r, s)],
    [RECEIVERS, RECEIVERS],
  );
  assert.equal((await assertRight(readMeasurement(bytes))).fields.length, 2);
});

test("a table's columns can be named, and its angles may be uneven whole degrees", async () => {
  const at = (radius, degrees) => polar(radius, (Math.PI * degrees) / 180);
  const bytes = table(
    'rx_deg,tx_deg,kappa,a_re,a_im,b_re,b_im',
    (k, r, s) => [r, s, k, ...[total, incident].map((field) => field(k, at(3, r), at(5, s)))],
    [
      [3, 41, 77, 130, 200],
      [10, 95, 251],
    ],
  );
  const ring = { receiverDistance: 3, sourceDistance: 5, incidence: 'source' };
  await assertRight(
    readMeasurement(bytes, {
      ...ring,
      field: 'total',
      variable: 'a_re,a_im',
      incident: 'b_re,b_im',
    }),
  );
});

test('a sinogram may have any views, and one line for its incident field', async () => {
  const x = Array.from({ length: 40 }, (_, k) => (k - 19.5) / 8);
  const lighting = (position) => [2 + Math.cos(position), 1];
  const sinogram = matrixAt(BEARINGS, x, (view, position) => {
    const pair = [20, times([1.5, position], polar(1, view)), view];
    const [re, im] = incident(...pair);
    return times(lighting(position), times(total(...pair), [re, -im]));
  });
  const variables = {
    sinogram,
    incident_field: matrixAt([0], x, (_, position) => lighting(position)),
    kappa: vector(20),
    angles: vector(...BEARINGS),
    detector_x: vector(...x),
    detector_distance: vector(1.5),
  };
  await assertDisc(await read(variables), 0.05);
  await assertRefused(read({ ...variables, detector_distance: vector(...RADII) }), /one number/);
  await assertRefused(
    read({ ...variables, sinogram: { ...sinogram, re: sinogram.re.with(42, NaN) } }),
    /pixel 3 of view 2/,
  );
});
