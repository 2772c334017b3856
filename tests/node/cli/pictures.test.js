import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { rasterise, reconstruct, simulate, writeMeasurement } from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertNear, bornscope, scratchFolder } from '../helpers.js';

const scene = { shapes: [{ type: 'bump', center: [0.9, 0.3], radius: 0.5, value: 0.1 }] };
const roi = { center: [0.6, 0], radius: 1.2 };
const data = { ...(await simulate(scene, { kappa: 3, directions: 24 })), roi };

async function folderWithData(t) {
  const cwd = scratchFolder(t);
  writeFileSync(path.join(cwd, 'data.npz'), await writeMeasurement(data, 'npz'));
  return { cwd };
}

test("a truth of pixels lies on the file's region, and --sample picks it with the data", async (t) => {
  const { cwd } = await folderWithData(t);
  const { re } = await rasterise(scene, { roi, grid: 32 });
  const [{ re: real, im: imaginary }] = data.fields;
  const second = (values, rest) => Float64Array.of(...values.map(() => rest), ...values);
  const batch = {
    data: { shape: [2, 24, 24], re: second(real, 0), im: second(imaginary, 0) },
    kappa: { shape: [], re: Float64Array.of(3) },
    n: {
      shape: [2, 32, 32],
      re: second(
        re.map((q) => 1.333 * Math.sqrt(1 + q)),
        1.333,
      ),
    },
  };
  writeFileSync(path.join(cwd, 'batch.npz'), writeNpz(batch));
  const expected = (await reconstruct(data, { truth: scene, grid: 32 })).summary.relativeError;
  const truth = '--grid 32 --json --truth batch.npz --truth-variable n';
  for (const source of [
    'batch.npz --variable data --sample 2 --roi 0.6,0,1.2',
    'data.npz --truth-sample 2',
  ]) {
    const { stdout, stderr } = await bornscope(
      `reconstruct ${source} ${truth} --truth-holds index`,
      { cwd },
    );
    assertNear(JSON.parse(stdout || assert.fail(stderr)).relativeError, expected, 1e-5);
  }
  const { status, stderr } = await bornscope(`reconstruct data.npz ${truth} --truth-sample 2`, {
    cwd,
  });
  assert.equal(status, 2);
  assert.match(stderr, /--truth-holds index/);
});

test('figures are written as SVG, and their flags are refused for other files', async (t) => {
  const { cwd } = await folderWithData(t);
  await bornscope('reconstruct data.npz --grid 16 --quantity permittivity --bare -o a.svg', {
    cwd,
  });
  await bornscope('simulate three-discs --kappa 2 --directions 8 -o b.svg', { cwd });
  await bornscope('study sampling --bare --format svg --jobs 1 -o .', { cwd });
  const [picture, measurement, study] = ['a', 'b', 'sampling-points'].map((name) =>
    readFileSync(path.join(cwd, `${name}.svg`), 'utf8'),
  );
  assert.match(picture, /^<svg.*Re ε\/ε/);
  assert.match(measurement, /^<svg.*Scattering data/);
  assert.doesNotMatch(picture + study, /Method|sampling pattern/);
  const { status, stderr } = await bornscope('reconstruct data.npz --quantity index -o c.npz', {
    cwd,
  });
  assert.deepEqual([status, existsSync(path.join(cwd, 'c.npz'))], [2, false]);
  assert.match(stderr, /--quantity changes only figures/);
});
