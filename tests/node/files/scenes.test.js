import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseScene, presets, readScene, sceneSupport, writeScene } from 'bornscope';
import { encode } from 'fast-png';
import { assertRefused } from '../helpers.js';
import { fixture, utf8 } from './helpers.js';

const SCENE = {
  name: 'Größe // #1, ]',
  shapes: [{ type: 'disc', center: [0, 0.5], radius: 0.25, value: [1, 0.1] }],
};
const TEXT = JSON.stringify(SCENE, null, 2);

test('every preset comes back from its file', async () => {
  for (const name of Object.keys(presets))
    assert.deepEqual(await readScene(await writeScene(name)), parseScene(name));
});

test('encoding, comments, a title, trailing commas and case make no difference', async () => {
  for (const bytes of [
    utf8(`\ufeff${TEXT.replaceAll('\n', '\r\n\r\n')}`),
    Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    Buffer.from(TEXT, 'latin1'),
    utf8(`My scene\n# for "class"\n${TEXT.replace('0.25,', '0.25, // small\n/* 5 */')}`),
    utf8(TEXT.replace('0.1', '0.1,')),
    utf8(TEXT.replace(/shapes|type|disc|radius/g, (word) => word.toUpperCase())),
    utf8(TEXT.replace(/"([^"]*)"/g, '“$1”')),
  ]) {
    assert.deepEqual(await readScene(bytes), parseScene(SCENE));
  }
});

test('a faulty scene is refused with its file and place', async () => {
  await assertRefused(
    readScene(utf8(TEXT.replace('0.25', '0,25')), { name: 'a.json' }),
    /^a\.json: .*line 10.*decimal point/,
  );
  await assertRefused(readScene(utf8(TEXT.replace('radius', 'raduis'))), /Did you mean "radius"/);
  await assertRefused(readScene(utf8('"three-discs"')), /A scene is an object/);
  await assertRefused(readScene(fixture('scipy/v5.mat')), /looks like data/);
});

for (const name of ['one-bit', 'deep', 'palette', 'transparent']) {
  test(`the ink of ${name}.png becomes contrast, top row first`, async () => {
    const scene = await readScene(fixture(`octave/${name}.png`));
    const isInk = (row, column) => row >= 2 && row < 6 && column >= 2 && column < 10;
    const expected = Array.from({ length: 12 }, (_, row) =>
      Array.from({ length: 20 }, (_, column) => Number(isInk(row, column))),
    );
    assert.deepEqual(scene.shapes[0].pixels, expected);
    assert.ok((await sceneSupport(scene)).radius <= 1);
  });
}

test('a large picture is scaled down, and light on dark is ink too', async () => {
  const data = new Uint8Array(1024 * 512).map((_, at) =>
    Math.hypot((at % 1024) - 512, (at >> 10) - 256) < 100 ? 255 : 0,
  );
  const [{ pixels, size }] = (
    await readScene(encode({ width: 1024, height: 512, channels: 1, data }))
  ).shapes;
  assert.deepEqual(
    [pixels.length, pixels[0].length, pixels[0][0], pixels[64][128]],
    [128, 256, 0, 1],
  );
  assert.ok(Math.abs(size[0] / size[1] - 2) < 1e-3);
  assert.ok(
    Math.abs(pixels.flat().reduce((sum, ink) => sum + ink) / (Math.PI * 25 ** 2) - 1) < 0.01,
  );
});

test('a JPEG in Node and a broken PNG get a remedy', async () => {
  await assertRefused(readScene(fixture('octave/photo.jpg')), /Convert the picture to PNG/);
  await assertRefused(readScene(fixture('octave/deep.png').subarray(0, 90)), /truncated/);
});
