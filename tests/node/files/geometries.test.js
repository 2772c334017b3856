// Every geometry survives a file, and gives the same picture however it is written.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement, reconstruct, simulate, writeMeasurement } from 'bornscope';
import { writeMat5 } from '../../../wasm/files/formats/mat5-writer.js';
import { readNpz, writeNpz } from '../../../wasm/files/formats/npz.js';
import { Budget } from '../../../wasm/core/limits.js';
import { assertAtMost, assertNear, assertRefused } from '../helpers.js';
import { times } from './builders.js';
import { circle, matrixAt, utf8, vector } from './helpers.js';
import { DISC, incident, pointsOf, polar, scattered, total } from './laboratory.js';

const POINTS = [
  [2, 0],
  [0, 2.5],
  [-2, 1],
];
const GEOMETRIES = [
  [1, { directions: 6, receivers: 8, sourceDistance: 3, receiverDistance: 2, selfPairs: true }],
  [1, { directions: 8, aperture: [60, 300], incidences: [0, 180] }],
  [2, { incidenceAngles: [10, 800], observationAngles: [0, 1, 2] }],
  [2, { sourcePositions: POINTS, receiverPositions: POINTS, selfPairs: false }],
  [2, { sourcePositions: [POINTS[0]], receivers: 5 }],
  [2, { receiverPositions: POINTS, directions: 4, sourceDistance: 3 }],
  [2, { detectorDistance: 1, directions: 12, receivers: 12 }],
  [2, { detectorDistance: 0, incidenceAngles: [30] }],
  [2, { detectorDistance: 0, incidenceAngles: [30, 900] }],
];

for (const [version, geometry] of GEOMETRIES) {
  test(`${JSON.stringify(geometry)} comes back from each format, as version ${version}`, async () => {
    for (const kappa of [4, [3, 4]]) {
      const { fields, provenance } = await simulate(DISC, { kappa, ...geometry });
      for (const format of ['npz', 'mat', 'csv']) {
        const bytes = await writeMeasurement({ fields, provenance }, format);
        const back = await readMeasurement(bytes);
        assert.deepEqual([back.provenance, back.summary.warnings], [provenance, []]);
        fields.forEach(({ re, ...rest }, k) => {
          assert.deepEqual({ ...back.fields[k], re }, { ...rest, re });
          re.forEach((value, at) =>
            assertNear(back.fields[k].re[at], value, rest.detector ? 1e-15 : 0),
          );
        });
        if (format !== 'npz') continue;
        const stated = readNpz(bytes, new Budget()).find(({ name }) => name.endsWith('version'));
        assert.equal(stated.load().re[0], version);
      }
    }
  });
}

test('what a sinogram cannot have, and what exceeds the limits, is refused', async () => {
  const sinogram = (options) => simulate(DISC, { kappa: 5, detectorDistance: 1, ...options });
  for (const options of [{ selfPairs: false }, { aperture: [0, 90] }, { sourceDistance: 3 }]) {
    await assertRefused(sinogram(options), /contradict/);
  }
  await assertRefused(sinogram({ pixelSize: 1e-4 }), /limit is 4096/);
  const onProgress = () => assert.fail('The work has begun.');
  await assertRefused(
    sinogram({ kappa: [1, 200], pixelSize: 1, receivers: 99, onProgress }),
    /650/,
  );
  await assertRefused(simulate(DISC, { kappa: 5, incidenceAngles: Array(4097).fill(0) }), /4096/);
  const many = {
    receiver_positions: pointsOf(Array(4097).fill([2, 0])),
    F: matrixAt([0, 1], [0, 1]),
  };
  await assertRefused(readMeasurement(writeNpz(many)), /4096 antennas/);
  const companions = Array(16).fill({ name: 'more.txt', content: utf8('1 2') });
  await assertRefused(readMeasurement(writeNpz(many), { companions }), /At most 16 files/);
});

test('one scene in random geometries, formats and conventions gives one picture', async () => {
  let state = 2024;
  const random = () => (state = (48271 * state) % 2147483647) / 2147483647;
  const oneOf = (...choices) => choices[Math.floor(random() * choices.length)];
  const kappa = 6;
  const pictureOf = async (data) =>
    (
      await reconstruct(
        { ...data, provenance: { model: 'born' } },
        { method: 'auto', grid: 32, roi: [0, 0, 0.8] },
      )
    ).contrast;
  const reference = await pictureOf(await simulate(DISC, { kappa, directions: 32 }));

  for (let trial = 0; trial < 16; trial++) {
    const around = (count) => circle(count).map((angle) => angle + (3 * random()) / count);
    const onSquare = (angle) => polar(2.4 / Math.max(...polar(1, angle).map(Math.abs)), angle);
    const receivers = around(oneOf(22, 25, 30)).map(
      oneOf(onSquare, (angle) => polar(2.5 + random(), angle)),
    );
    const sources = oneOf(
      around(19),
      around(24).map((angle) => polar(5, angle)),
      receivers,
    );
    const [isTotal, transpose, sign] = [oneOf(true, false), oneOf(true, false), oneOf(1, -1)];
    const gains = new Map(
      sources.map((source) => [source, isTotal ? polar(1 + random(), 6 * random()) : [1, 0]]),
    );
    const fields = isTotal
      ? { total_field: total, incident_field: incident }
      : { scattered_field: scattered };
    const entry = (field, receiver, source) => {
      const [re, im] = times(gains.get(source), field(kappa, receiver, source));
      return receiver === source ? [NaN, NaN] : [re, sign * im];
    };
    const arePlaced = Array.isArray(sources[0]);
    const format = oneOf('npz', 'mat', 'csv');
    const options = {
      timeFactor: sign < 0 ? 'plus' : 'minus',
      ...oneOf(
        { kappa },
        { wavelength: `${(200 * Math.PI) / kappa}cm` },
        { frequency: '1kHz', speed: (2000 * Math.PI) / kappa },
      ),
    };
    let bytes;
    if (format === 'csv') {
      const values = Object.keys(fields).map((name) => `${name}_re,${name}_im`);
      const lines = receivers.flatMap((receiver) =>
        sources.map((source) => [
          receiver,
          source,
          ...Object.values(fields).map((field) => entry(field, receiver, source)),
        ]),
      );
      bytes = utf8(
        [`rx_x,rx_y,${arePlaced ? 'tx_x,tx_y' : 'incidence_rad'},${values}`, ...lines].join('\n'),
      );
    } else {
      const arrays = Object.entries(fields).map(([name, field]) => [
        name,
        transpose
          ? matrixAt(sources, receivers, (s, r) => entry(field, r, s))
          : matrixAt(receivers, sources, (r, s) => entry(field, r, s)),
      ]);
      bytes = (format === 'npz' ? writeNpz : writeMat5)({
        ...Object.fromEntries(arrays),
        receiver_positions: pointsOf(receivers),
        ...(arePlaced
          ? { source_positions: pointsOf(sources) }
          : { incidence_angles: vector(...sources) }),
      });
      options.transpose = transpose;
    }
    const data = await readMeasurement(bytes, options);
    assert.deepEqual(data.summary.warnings, [], `trial ${trial}`);
    const { re, im } = await pictureOf(data);
    const gaps = re.map((_, at) =>
      Math.hypot(re[at] - reference.re[at], im[at] - reference.im[at]),
    );
    assertAtMost(Math.hypot(...gaps) / Math.hypot(...reference.re), 0.15);
  }
});
