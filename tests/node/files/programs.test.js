// Files that NumPy, SciPy, h5py and Octave wrote (see tests/fixtures/make.py), and MATLAB's own.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { readContrast, readMeasurement, reconstruct } from 'bornscope';
import { matBuilder } from './builders.js';
import { OUTSIDE_DATA, assertRefused, withOutsideData } from '../helpers.js';
import { KAPPA, assertGaussian, fixture } from './helpers.js';

const WITH_KAPPA = {
  numpy: 'plain.npz compressed.npz parts.npz stack.npz angles.npz long-table.npz matrix.txt',
  scipy: 'v4.mat v5.mat single.mat struct.mat parts.mat',
  h5py: 'v73.mat plain.h5',
  octave: 'v4.mat v6.mat v7.mat hdf5.mat text.mat workspace.mat workspace.txt stack.mat stack.txt',
};
const WITHOUT_KAPPA = {
  numpy: 'plain.npy single-fortran.npy big-endian.npy matrix.csv radians.txt degrees.csv',
  octave: 'dlmwrite.csv display.txt',
};

const paths = (folders) =>
  Object.entries(folders).flatMap(([folder, names]) =>
    names.split(' ').map((name) => `${folder}/${name}`),
  );

const picture = async (data) =>
  (await reconstruct(data, { kappa: KAPPA, cutoff: 'knee', grid: 16 })).contrast;

for (const name of [...paths(WITH_KAPPA), ...paths(WITHOUT_KAPPA)]) {
  test(`${name} gives the far field and its reconstruction`, async () => {
    const lacksKappa = paths(WITHOUT_KAPPA).includes(name);
    if (lacksKappa)
      await assertRefused(
        readMeasurement(fixture(name)),
        /wave number.*option for this is "kappa"/,
      );
    const data = await readMeasurement(fixture(name), lacksKappa ? { kappa: KAPPA } : {});
    assertGaussian(data.fields.at(-1), { tolerance: /single|workspace/.test(name) ? 1e-7 : 1e-13 });
    assert.deepEqual(data.summary.warnings, []);
    const [mine, plain] = [
      await picture(data),
      await picture(await readMeasurement(fixture('numpy/plain.npz'))),
    ];
    assert.ok(plain.re.some((value) => value > 0.01));
    assert.ok(mine.re.every((value, at) => Math.abs(value - plain.re[at]) < 1e-6));
  });
}

test('several candidates are listed, and one can be chosen', async () => {
  const bytes = fixture('scipy/several.mat');
  await assert.rejects(readMeasurement(bytes, { name: 'several.mat' }), ({ message, details }) => {
    assert.match(
      message,
      /^several\.mat: .*"F" \(10 x 10, complex\), "F_noisy".*\{ variable: "F" \}/,
    );
    assert.deepEqual(
      details.candidates.map(({ name }) => name),
      ['F', 'F_noisy'],
    );
    return details.option === 'variable';
  });
  assertGaussian((await readMeasurement(bytes, { variable: 'F' })).fields[0]);
  await assertRefused(readMeasurement(bytes, { variable: 'F_nosy' }), /Did you mean "F_noisy"/);
  await assertRefused(readMeasurement(bytes, { variable: 'S' }), /"S" is a sparse matrix/);
  await assertRefused(readMeasurement(bytes, { variable: 'notes' }), /"notes" is a cell array/);
});

test('a struct or a pair of parts can be named', async () => {
  assertGaussian(
    (await readMeasurement(fixture('scipy/struct.mat'), { variable: 'run' })).fields[0],
  );
  assertGaussian(
    (await readMeasurement(fixture('scipy/parts.mat'), { variable: 'ReF,ImF' })).fields[0],
  );
  const { summary } = await readMeasurement(fixture('scipy/parts.mat'), { variable: 'ReF' });
  assert.deepEqual(summary.warningCodes, ['real-matrix']);
});

test('what is no far field is named', async () => {
  for (const [name, message] of [
    ['numpy/pickled.npz', /"far_field" is a pickle/],
    ['numpy/pickle.pkl', /a pickle/],
    ['octave/binary.mat', /Octave's binary format.*-v7/],
    ['octave/deep.png', /a picture/],
    ['bornscope/picture.npz', /a reconstruction/],
    ['bornscope/picture.csv', /a reconstruction/],
  ]) {
    await assertRefused(readMeasurement(fixture(name)), message);
  }
  await assertRefused(readMeasurement(new Uint8Array()), /empty/);
  await assertRefused(readMeasurement('data.mat'), /Uint8Array/);
});

test('a truncated file is reported with its variable, or its row and column', async () => {
  for (const [name, message] of [
    ['numpy/plain.npz', /truncated.*"far_field.npy"/],
    ['numpy/plain.npy', /truncated.*"array" has \d+ of its 1600 bytes/],
    ['numpy/matrix.csv', /Row 6 \(line 6\) ends at column \d/],
    ['scipy/v4.mat', /truncated.*"F"/],
    ['scipy/v5.mat', /truncated.*"F"/],
    ['octave/v7.mat', /truncated.*"F"/],
    ['octave/text.mat', /truncated.*"F" ends at row 6, column \d/],
    ['h5py/v73.mat', /truncated.*HDF5/],
  ]) {
    const bytes = fixture(name);
    await assertRefused(
      readMeasurement(bytes.subarray(0, 0.55 * bytes.length), { kappa: KAPPA }),
      message,
    );
  }
});

test('a flipped bit fails the checksum', async () => {
  for (const name of ['numpy/plain.npz', 'numpy/compressed.npz', 'octave/v7.mat']) {
    const bytes = fixture(name);
    bytes[700] ^= 1;
    await assertRefused(readMeasurement(bytes), /damaged/);
  }
});

test('both byte orders, and doubles stored as small integers', async () => {
  const expected = {
    rows: 2,
    columns: 3,
    re: Float64Array.of(1, 3, 5, 2, 4, 6),
    im: Float64Array.of(7, 9, 0, 8, 0, 0),
  };
  const [re, im] = [
    [1, 2, 3, 4, 5, 6],
    [7, 8, 9, 0, 0, 0],
  ];
  for (const isLittle of [true, false]) {
    const { file, doubles, pack } = matBuilder(isLittle);
    for (const storage of ['Uint8', 'Int16', 'Float64']) {
      assert.deepEqual(await readContrast(file(doubles('q', [2, 3], storage, re, im))), expected);
    }
    const header = pack('Int32', [isLittle ? 30 : 1030, 2, 3, 1, 2]);
    assert.deepEqual(
      await readContrast(
        Buffer.concat([header, Buffer.from('q\0'), pack('Int16', [...re, ...im])]),
      ),
      expected,
    );
  }
});

test("MATLAB's files from version 4 to 7.3", withOutsideData, async () => {
  const theta = Array.from({ length: 9 }, (_, l) => (l * Math.PI) / 4);
  const matrix = [3, [1, 2, 3, 4, 5, 2, 0, 0, 0, 0, 3, 0, 0, 0, 0]];
  const roots = [Math.SQRT2, Math.E, Math.PI];
  const cases = [
    [/^test(double|hdf5)/, 'testdouble', 1, theta],
    [/^testcomplex/, 'testcomplex', 1, theta.map(Math.cos), theta.map(Math.sin)],
    [/^testmatrix/, 'testmatrix', ...matrix],
    [/^testmulti/, 'a', ...matrix],
    [/^teststruct/, 'teststruct.complexfield', 1, roots, roots],
    [/endian/, 'floats', 2, [2, 3, 3, 4]],
    [/^mat73/, 'data.arr_two_three', 3, [1, 2, 3, 4, 5, 6]],
    [/^mat73/, 'data.complex_', 1, [2], [3]],
  ];
  const refusals = {
    testcell: /a cell array/,
    testsparsecomplex: /a sparse matrix/,
    teststring: /is text/,
    test3dmatrix: /2 x 3 x 4/,
  };
  for (const name of readdirSync(new URL('mat/', OUTSIDE_DATA))) {
    const bytes = readFileSync(new URL(`mat/${name}`, OUTSIDE_DATA));
    const [stem] = name.split('_');
    const mine = cases.filter(([pattern]) => pattern.test(name));
    if (mine.length === 0)
      await assertRefused(readContrast(bytes, { variable: stem }), refusals[stem]);
    for (const [, variable, rows, re, im = re.map(() => 0)] of mine) {
      const read = await readContrast(bytes, { variable });
      assert.deepEqual([read.rows, read.re.length], [rows, re.length], name);
      assert.ok(
        re.every((_, at) => Math.hypot(read.re[at] - re[at], read.im[at] - im[at]) < 1e-15),
        name,
      );
    }
  }
});
