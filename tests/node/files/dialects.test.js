// Valid files in the rarer forms of their formats are read, or refused for what they are.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readMeasurement, readScene } from 'bornscope';
import { zlibSync } from 'fflate';
import * as h5 from 'h5wasm/node';
import { crc32 } from '../../../wasm/files/formats/compression.js';
import { writeNpy } from '../../../wasm/files/formats/npy.js';
import { decodePicture } from '../../../wasm/files/formats/picture.js';
import { pngChunk } from '../../../wasm/files/formats/png-passes.js';
import { assertRefused, scratchFolder } from '../helpers.js';
import { KAPPA, assertGaussian, circle, fixture, gaussian, matrixAt, utf8 } from './helpers.js';

const F = matrixAt(circle(10), circle(10));
const assertReads = async (bytes, options) =>
  assertGaussian((await readMeasurement(bytes, options)).fields[0]);

/** An HDF5 file with the parts of F, to which `finish` adds. */
async function hdf5(t, finish) {
  await h5.ready;
  const name = path.join(scratchFolder(t), 'data.h5');
  const file = new h5.File(name, 'w');
  const [re] = ['re', 'im'].map((part) =>
    file.create_dataset({ name: `F_${part}`, data: F[part], shape: F.shape }),
  );
  finish(file, re);
  file.close();
  return readFileSync(name);
}

test('HDF5 may state kappa in an attribute, and follow a user block', async (t) => {
  const bytes = await hdf5(t, (file) => file.create_attribute('kappa', KAPPA, [], '<d'));
  for (const size of [0, 512, 1024, 8192])
    await assertReads(Buffer.concat([Buffer.alloc(size), bytes]));
  await assertReads(await hdf5(t, (_, re) => re.create_attribute('k0', [KAPPA], [1], '<f')));
});

test("a plug-in's filter is refused by name", async () => {
  const bytes = fixture('h5py/v73.mat');
  // The first layout of a filter has its number, three more shorts and its name.
  for (let at; (at = bytes.indexOf('deflate')) >= 0;) {
    bytes.writeUInt16LE(32000, at - 8);
    bytes.write('lzf\0\0\0\0', at);
  }
  await assertRefused(readMeasurement(bytes, { kappa: KAPPA }), /filter "lzf".*gzip/);
});

test('an archive may be zip64 throughout, with other extras first', async () => {
  /** Little-endian numbers, each as [bytes, value]. */
  const pack = (...fields) =>
    Buffer.concat(
      fields.map(([size, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, size)),
    );
  const [name, data, moved] = [utf8('F.npy'), writeNpy(F), [4, 0xffffffff]];
  const member = Buffer.concat([
    utf8('PK\x03\x04'),
    Buffer.alloc(22),
    pack([2, 5], [2, 0]),
    name,
    data,
  ]);
  const extras = pack(
    [2, 0x5455],
    [2, 1],
    [1, 0],
    [2, 1],
    [2, 24],
    [8, data.length],
    [8, data.length],
    [8, 0],
  );
  const entry = Buffer.concat([
    utf8('PK\x01\x02'),
    Buffer.alloc(12),
    pack([4, crc32(data)], moved, moved, [2, 5], [2, extras.length]),
    Buffer.alloc(10),
    pack(moved),
    name,
    extras,
  ]);
  const end = Buffer.concat([
    utf8('PK\x06\x06'),
    pack([8, 44]),
    Buffer.alloc(12),
    pack([8, 1], [8, 1], [8, entry.length], [8, member.length]),
    utf8('PK\x06\x07'),
    pack([4, 0], [8, member.length + entry.length], [4, 1]),
    utf8('PK\x05\x06'),
    pack([4, 0], moved, moved, moved, [2, 0]),
  ]);
  await assertReads(Buffer.concat([member, entry, end]), { kappa: KAPPA });
});

test('Touchstone is refused by name', async () => {
  for (const line of ['# GHz S RI R 50', '#hz s db', '# MA R 75.0 ! ohms']) {
    await assertRefused(readMeasurement(utf8(`! two ports\r\n${line}\r\n1 2 3\r\n`)), /Touchstone/);
  }
});

test('an interlaced PNG of few bits has every pixel in its place', async () => {
  const ADAM7 = [
    '16462646',
    '77777777',
    '56565656',
    '77777777',
    '36463646',
    '77777777',
    '56565656',
    '77777777',
  ];
  const upTo = (count) => [...Array(count).keys()];
  for (const [depth, width, height] of [
    [1, 37, 29],
    [2, 3, 2],
    [4, 9, 1],
  ]) {
    const level = (x, y) => (x * x + 3 * y + (x >> 2)) % 2 ** depth;
    const lines = [...'1234567'].flatMap((pass) =>
      upTo(height).flatMap((y) => {
        const bits = upTo(width)
          .filter((x) => ADAM7[y % 8][x % 8] === pass)
          .map((x) => level(x, y).toString(2).padStart(depth, '0'))
          .join('');
        return bits
          ? [0, ...bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2))]
          : [];
      }),
    );
    const { pixel } = await decodePicture(
      new Uint8Array(
        Buffer.concat([
          Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
          pngChunk('IHDR', Uint8Array.of(0, 0, 0, width, 0, 0, 0, height, depth, 0, 0, 0, 1)),
          pngChunk('IDAT', zlibSync(Uint8Array.from(lines))),
          pngChunk('IEND', new Uint8Array()),
        ]),
      ),
    );
    for (const y of upTo(height)) {
      for (const x of upTo(width)) assert.equal(pixel(x, y)[0], level(x, y) / (2 ** depth - 1));
    }
  }
});

test("a scene's version may stand in quotes", async () => {
  const scene = (version) => readScene(utf8(`{"version": ${version}, "shapes": []}`));
  assert.deepEqual(await scene('"1"'), await scene('1'));
  await assertRefused(scene('"2"'), /Update Bornscope/);
});

test('a long table may hold modulus and phase', async () => {
  const [same, degrees] = [(value) => value, (value) => (180 * value) / Math.PI];
  for (const [headings, size, angle, codes] of [
    ['magnitude,phase_deg', same, degrees, []],
    ['S21 (dB),Phase [rad]', (value) => 20 * Math.log10(value), same, []],
    ['abs,arg', same, same, ['unit-assumed']],
    ['amplitude,phase', same, degrees, ['unit-assumed']],
  ]) {
    const rows = circle(10).flatMap((x) =>
      circle(10).map((d) => {
        const [re, im] = gaussian(x, d);
        return [x, d, size(Math.hypot(re, im)), angle(Math.atan2(im, re))];
      }),
    );
    const bytes = utf8(`obs,inc,${headings}\n${rows.join('\n')}`);
    const { fields, summary } = await readMeasurement(bytes, { kappa: KAPPA });
    assertGaussian(fields[0]);
    assert.deepEqual(summary.warningCodes, codes);
  }
});
