// Files that are too large, too deep or mutated at random: a refusal, never a hang or a crash.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BornscopeError, readContrast, readMeasurement, readScene, writeScene } from 'bornscope';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { writeNpy } from '../../../wasm/files/formats/npy.js';
import { assertRefused } from '../helpers.js';
import { SET_UPS, fresnelLines, matBuilder } from './builders.js';
import { fixture, utf8 } from './helpers.js';

const { compressed, doubles, file, pack, struct } = matBuilder();
const refuses = (bytes, message) => assertRefused(readMeasurement(bytes, { kappa: 1 }), message);

test('a file beyond the size limit', () => refuses(new Uint8Array(500e6 + 1), /limit is 500 MB/));

test('archives that unpack to too much, or to more than they say', async () => {
  const zeros = Buffer.alloc(1e6);
  const claiming = (length) =>
    file(
      compressed(
        Buffer.concat([
          pack('Uint32', [14, length]),
          doubles('F', [8, 8], 'Uint8', []).subarray(8),
          zeros,
        ]),
      ),
    );
  await refuses(claiming(2e9), /unpacks to more/);
  await refuses(claiming(640), /longer than it claims/);
  const zip = Buffer.from(zipSync({ 'F.npy': writeNpy({ shape: [8, 8], re: zeros }) }));
  const sizeAt = zip.indexOf('PK\x01\x02') + 24;
  zip.writeUInt32LE(2e9, sizeAt);
  await refuses(zip, /unpacks to more/);
  zip.writeUInt32LE(640, sizeAt);
  await refuses(zip, /longer than it claims/);
  await refuses(fixture('h5py/huge.h5'), /limit/);
});

test('too many directions are seen in the header, before anything is unpacked', async () => {
  // Unpacking would find these arrays damaged.
  await refuses(file(compressed(doubles('F', [5000, 5000], 'Uint8', []))), /4096 directions/);
  const zip = Buffer.from(
    zipSync({ 'F.npy': writeNpy({ shape: [5000, 5000], re: new Uint8Array() }) }),
  );
  zip.writeUInt32LE(3e7, zip.indexOf('PK\x01\x02') + 24);
  await refuses(zip, /4096 directions/);
});

test('a picture that claims too many pixels', async () => {
  const png = fixture('octave/deep.png');
  png.writeUInt32BE(1e9, 16);
  await assertRefused(readScene(png), /25 million/);
});

test('too deep, too many variables, too many directions', async () => {
  let nested = doubles('', [1, 1], 'Uint8', [1]);
  for (let depth = 0; depth < 20; depth++) nested = struct('s', 's', nested);
  await refuses(file(nested), /limit of 16 levels/);
  await refuses(
    utf8('# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 1\n'.repeat(20)),
    /16 levels/,
  );
  await refuses(file(...Array(10001).fill(doubles('x', [1, 1], 'Uint8', [1]))), /10000 variables/);
  await refuses(
    writeNpy({ shape: [20, 5000], re: new Uint8Array(1e5) }),
    /limit is 4096 directions/,
  );
  await refuses(utf8(`${'1+2i,'.repeat(1e6)}\n`), /4096 directions/);
  await refuses(
    utf8('# name: F\n# type: matrix\n# rows: 4000\n# columns: 4000\n1\n'),
    /ends at row 1, column 2/,
  );
});

test('2048 directions are read', async () => {
  const re = new Float64Array(2048 ** 2).fill(1, -1);
  const [field] = (
    await readMeasurement(writeNpy({ shape: [2048, 2048], re, im: re }), { kappa: 1 })
  ).fields;
  assert.deepEqual([field.rows, field.im.at(-1)], [2048, 1]);
});

test('long runs of one character do not stall the text readers', { timeout: 120_000 }, async () => {
  for (const run of [
    ' ',
    '1',
    '(',
    '"',
    ',',
    '\n',
    '#',
    '1 ',
    '/*',
    '\\"',
    'k=',
    ' +',
    '# name: ',
  ]) {
    for (const start of ['', '1,2\n', '{"', '# name: F\n# type: matrix\n']) {
      const bytes = utf8(`${start}${run.repeat(1e5)}x`);
      await assert.rejects(readMeasurement(bytes), BornscopeError);
      await assert.rejects(readScene(bytes), BornscopeError);
    }
  }
});

const edit = fc.record({
  kind: fc.constantFrom('set', 'set', 'insert', 'remove', 'cut'),
  // Headers lie at the start, and a zip's directory at the end.
  at: fc.oneof(fc.nat(300), fc.integer({ min: -200, max: -1 }), fc.nat(1e6)),
  bytes: fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 4 }),
    fc.constantFrom([0], [255, 255, 255, 127], [255, 255, 255, 255]),
    fc.constantFrom('\n', ',', '"', '-', '9999999999', 'e308', 'nan', ' ').map(utf8),
  ),
});

function mutate(original, { kind, at, bytes }) {
  const place = ((at % (original.length + 1)) + original.length + 1) % (original.length + 1);
  const resume = kind === 'cut' ? original.length : place + (kind === 'insert' ? 0 : bytes.length);
  const added = kind === 'set' || kind === 'insert' ? bytes : [];
  return Buffer.concat([
    original.subarray(0, place),
    Buffer.from(added),
    original.subarray(resume),
  ]);
}

async function readFinite(bytes) {
  const { fields } = await readMeasurement(bytes, { kappa: 2.5 });
  assert.ok(fields.every(({ re, im }) => re.every(Number.isFinite) && im.every(Number.isFinite)));
}

const SAMPLES = [
  ...`numpy/plain.npy numpy/angles.npz numpy/compressed.npz numpy/matrix.txt numpy/degrees.csv
    scipy/v4.mat scipy/struct.mat octave/v6.mat octave/workspace.mat octave/workspace.txt
    octave/stack.txt bornscope/data.mat bornscope/data.csv`
    .split(/\s+/)
    .map((name) => [name, fixture(name), readFinite]),
  ['bornscope/picture.csv', fixture('bornscope/picture.csv'), readContrast],
  ['octave/palette.png', fixture('octave/palette.png'), readScene],
  ['a scene', await writeScene('three-discs'), readScene],
  [
    'a Fresnel file',
    utf8(fresnelLines({ ...SET_UPS[2001], views: 2 }, [2]).join('\n')),
    readMeasurement,
  ],
];

for (const [name, original, read] of SAMPLES) {
  test(`mutations of ${name} are read or refused`, { timeout: 300_000 }, async () => {
    await read(original);
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (edits) => {
        await read(edits.reduce(mutate, original)).catch((error) => {
          if (error.kind !== 'input') throw error;
        });
      },
    );
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.MUTATIONS ?? 120) });
  });
}
