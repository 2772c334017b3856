import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import * as hdf5 from 'h5wasm';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertNear, assertRefused } from '../helpers.js';
import { utf8 } from './helpers.js';

const array = (shape, re, im) => ({
  shape,
  re: Float64Array.from(re),
  im: im && Float64Array.from(im),
});
const npz = (variables) => writeNpz(variables);

/** The first row is 0.1, 0.2, 0.3. */
const RAMP = array([2, 3], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
const UPRIGHT = [
  [0.4, 0.5, 0.6],
  [0.1, 0.2, 0.3],
];

/** The scene's one image, with the codes of the warnings. */
async function read(bytes, options) {
  const codes = [];
  const { shapes } = await api.readScene(bytes, {
    ...options,
    onWarning: ({ code }) => codes.push(code),
  });
  return { ...shapes[0], codes };
}

test("an array fills the region's square, bottom row first, in any format", async () => {
  for (const bytes of [
    npz({ a: RAMP }),
    utf8('# {a}\n0.1 0.2 0.3\n0.4 0.5 0.6'),
    utf8('[[0.1,0.2,0.3],[0.4,0.5,0.6]]'),
  ]) {
    const { center, size, pixels, codes } = await read(bytes, { roi: [1, 2, 3] });
    assert.deepEqual([center, size, pixels, codes], [[1, 2], [6, 6], UPRIGHT, []]);
  }
});

test('axes or an extent place the array, and may fall', async () => {
  const bytes = npz({ q: RAMP, x: array([3], [1, 2, 3]), y: array([2], [5, 3]) });
  const placed = await read(bytes, { roi: [0, 0, 9] });
  assert.deepEqual(
    [placed.center, placed.size, placed.pixels],
    [[2, 4], [3, 4], UPRIGHT.toReversed()],
  );
  const { center, pixels } = await read(bytes, { extent: [4, 0, 0, 1] });
  assert.deepEqual([center, pixels], [[2, 0.5], UPRIGHT.map((row) => row.toReversed())]);
  await assertRefused(
    read(npz({ q: RAMP, x: array([3], [1, 2, 5]), y: array([2], [0, 1]) })),
    /x are not evenly/,
  );
  await assertRefused(read(utf8('0 0 0.1\n'.repeat(16))), /more like a table/);
});

test('no array is taken from among several in silence', async () => {
  await assertRefused(read(npz({ a: RAMP, b: RAMP })), /several matrices/);
  assert.deepEqual((await read(npz({ q: RAMP, b: RAMP }))).codes, ['variable-chosen']);
  assert.deepEqual((await read(npz({ a: RAMP, b: RAMP }), { variable: 'b' })).codes, []);
  const stack = (count) =>
    npz({
      q: array(
        [count, 4, 4],
        Array.from({ length: 16 * count }, (_, at) => (at >> 4) / 8),
      ),
    });
  await assertRefused(read(stack(3)), /Choose one from 1 to 3/);
  assert.deepEqual((await read(stack(2))).codes, ['layers-joined']);
  const second = await read(stack(2), { sample: 2 });
  assert.deepEqual([second.pixels[0][0], second.codes], [1 / 8, []]);
  assert.deepEqual((await read(utf8('{"shapes":[]}'), { holds: 'index' })).codes, ['not-an-array']);
});

test('a table with several columns of values needs a name', async () => {
  const table = (headings) =>
    utf8(
      `x,y,${headings}\n${['0,0', '1,0', '0,1', '1,1'].map((at) => `${at},0.25,0.5`).join('\n')}`,
    );
  const first = async (...given) => (await api.readContrast(...given)).re[0];
  await assertRefused(first(table('mine,true')), /several columns.*"mine", "true"/);
  await assertRefused(first(table('re_a,re_b')), /several columns/);
  assert.equal(await first(table('mine,true'), { variable: 'mine' }), 0.25);
  assert.equal(await first(table('q,error')), 0.25);
  assert.deepEqual((await read(table('q,error'))).codes, ['variable-chosen']);
});

test('an index, a permittivity or a speed is converted, and never taken for q', async () => {
  const medium = (rim, middle) => npz({ a: array([3, 3], Array(9).fill(rim).with(4, middle)) });
  await assertRefused(read(medium(1.333, 1.4)), /1\.333 all round its rim.*holds: "index"/);
  for (const [holds, rim, middle] of [
    ['index', 1.5, 3],
    ['permittivity', 2, 8],
    ['speed', 1500, 750],
    ['contrast', 1, 3],
  ]) {
    const { pixels } = await read(medium(rim, middle), { holds });
    assert.deepEqual(pixels[1].slice(0, 2), [holds === 'contrast' ? 1 : 0, 3]);
  }
  const single = await read(medium(Math.fround(1.333), 2), { holds: 'index', background: 1.333 });
  assert.equal(single.pixels[0][0], 0);
  assert.deepEqual((await read(npz({ a: RAMP }), { holds: 'index' })).codes, [
    'background-assumed',
  ]);
  await assertRefused(read(medium(0, 2), { holds: 'index' }), /0 at its rim/);
});

test('our own reconstructions are scenes, without the gain in their ripples', async () => {
  const data = await api.simulate('three-bumps', { kappa: 5, directions: 24, noise: 0.1 });
  const result = await api.reconstruct(data, { grid: 16, roi: [0.1, 0, 1.2] });
  const { re, im, region } = result.contrast;
  for (const format of ['npz', 'mat', 'csv']) {
    const { codes, ...shape } = await read(await api.writeReconstruction(result, format));
    const back = await api.rasterise({ shapes: [shape] }, { roi: region, grid: 16 });
    assert.deepEqual(codes, ['pixels-clipped']);
    re.forEach((value, k) =>
      assertNear(Math.hypot(back.re[k] - value, back.im[k] - Math.max(0, im[k])), 0, 1e-12),
    );
  }
  await assertRefused(read(npz({ q: array([2, 2], [0, 1, 0, 0], [0, -0.01, 0, 0]) })), /conjugate/);
  await assertRefused(read(npz({ q: array([2, 2], [0, 0, -50, 0]) })), /−50 in row 2, column 1/);
});

test('a large array is averaged by area', async () => {
  const { pixels, codes } = await read(
    npz({
      q: array(
        [2, 1536],
        Array.from({ length: 3072 }, (_, k) => (k % 3) / 4),
      ),
    }),
  );
  assert.deepEqual([codes, pixels.length, pixels[0].length], [['pixels-averaged'], 2, 1024]);
  pixels[0].forEach((value, k) => assertNear(value, (k % 2 ? 0.125 + 0.5 : 0.125) / 1.5, 1e-12));
});

test('one unphysical pixel in a large image is found', async () => {
  const scene = (row, column, value, ...others) => {
    const pixels = Array.from({ length: 500 }, () => Array(500).fill(-0.1));
    pixels[row][column] = value;
    return {
      shapes: [{ type: 'image', center: [0, 0], size: [1, 2], rotation: 30, pixels }, ...others],
    };
  };
  await assertRefused(api.sceneSupport(scene(0, 499, -50)), /Re q = -50/);
  await assertRefused(api.sceneSupport(scene(123, 77, [0, -1])), /Im q = -1/);
  await api.sceneSupport(
    scene(123, 77, -50, { type: 'disc', center: [0, 0], radius: 2, value: 50 }),
  );
});

test('a version in quotes is that version', () => {
  assert.equal(api.parseScene({ version: '1', shapes: [] }).version, 1);
  assert.throws(() => api.parseScene({ version: '2', shapes: [] }), /is 2, but 1 is the newest/);
});

test('the cells of a MAT v7.3 file are a stack', async () => {
  const { FS } = await hdf5.ready;
  const file = new hdf5.File('cells.h5', 'w');
  const store = (group, name, kind, data, shape) => {
    const dataset = group.create_dataset({ name, data, shape });
    dataset.create_attribute('MATLAB_class', kind);
    return dataset.create_reference();
  };
  const hidden = file.create_group('#refs#');
  const cells = [
    Float64Array.of(0, 0, 0, 0, 0, 0),
    Float64Array.of(0.1, 0.4, 0.2, 0.5, 0.3, 0.6),
  ].map((data, k) => store(hidden, `${k}`, 'double', data, [3, 2]));
  store(file, 'q', 'cell', cells, [2, 1]);
  store(file, 'mixed', 'cell', [cells[0], hidden.create_reference()], [2, 1]);
  file.close();
  const bytes = FS.readFile('cells.h5');
  assert.deepEqual((await read(bytes, { sample: 2 })).pixels, UPRIGHT);
  await assertRefused(read(bytes, { variable: 'mixed' }), /is a cell array/);
});
