import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  parseScene,
  readContrast,
  readMeasurement,
  readScene,
  reconstruct,
  relativeError,
} from 'bornscope';
import { decode } from 'fast-png';
import { COMMAND, ROOT, scratchFolder } from '../../node/helpers.js';
import {
  assertNear,
  downloaded,
  expectedError,
  figure,
  linkTo,
  openFile,
  press,
  settled,
  type,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

const SCENE = {
  shapes: [
    {
      type: 'ellipse',
      name: "it's $HOME `id`",
      center: [-0.3, 0.1],
      radii: [0.3, 0.15],
      rotation: 20,
      value: [0.2, 0.05],
    },
  ],
};
const SETTINGS = '&kappa=9&noise=0.1&seed=7&roi=-0.2,0,0.7&cutoff=0.05&reciprocity=false';

async function follow(page, link) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve());
        location.hash = hash;
      }),
    link,
  );
}

test('links of version 1 keep their meaning', async (t) => {
  const links = JSON.parse(readFileSync(new URL('links-v1.json', import.meta.url)));
  const page = await open(t, '#kappa=5&v=1');
  for (const { link, scene, simulation, inversion } of links) {
    await follow(page, link);
    assertNear(await figure(page), await expectedError(scene, simulation, inversion));
  }
});

test('the link, the command and the program reproduce the numbers on the screen', async (t) => {
  const page = await open(t, linkTo(SCENE, SETTINGS), {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await type(page, 'Noise, exact value', 15);
  const error = await figure(page);
  await press(page, 'Share');
  async function copy(label) {
    await press(page, label);
    await page.locator('.snippet', { hasText: label }).getByText('Copied').waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  }

  const folder = scratchFolder(t);
  const script = `bornscope() { "$NODE" "$COMMAND" "$@"; }\n${await copy('Copy as command')} --json > result.json`;
  const env = {
    ...process.env,
    NODE: process.execPath,
    COMMAND,
  };
  execFileSync('sh', ['-ec', script], { cwd: folder, env, stdio: 'pipe' });
  assertNear(JSON.parse(readFileSync(path.join(folder, 'result.json'))).relativeError, error);

  const input = await copy('Copy as JavaScript');
  assertNear(
    Number(execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input })),
    error,
  );

  assert.equal(await figure(await open(t, await copy('Copy the link'))), error);
  await page.reload();
  assert.equal(await figure(page), error);
});

test('a damaged link gives a message and a working page', async (t) => {
  const whole = linkTo(SCENE, SETTINGS);
  const page = await open(t, whole.slice(0, -12));
  assert.match(await page.getByRole('alert').textContent(), /end is missing/);
  assert.ok((await figure(page)) < 0.1);
  for (const [link, message] of [
    [whole.slice(0, 40) + whole.slice(41), /garbled/],
    [linkTo({ shapes: [{ type: 'cube' }] }), /cube/],
    ['#kappa=<img src=x>&v=1', /"kappa" cannot be "<img src=x>"/],
    ['#kapa=3&v=1', /no setting "kapa"/],
    ['#preset=nothing&v=1', /no preset/],
    ['#local=elsewhere&v=1', /another browser/],
    ['#v=2', /newer version/],
  ]) {
    await follow(page, link);
    await settled(page);
    assert.match(await page.getByRole('alert').textContent(), message);
  }
  assert.equal(await page.locator('img').count(), 0);
});

test('a scene too large for a link survives a reload, and is offered as a file', async (t) => {
  const pixels = Array.from({ length: 40 }, (_, i) =>
    Array.from({ length: 40 }, (_, k) => Math.sin(i * 41 + k) ** 2),
  );
  const scene = { shapes: [{ type: 'image', center: [0, 0], size: [1, 1], pixels }] };
  const page = await open(t, '#kappa=6&v=1');
  await openFile(page, 'large.json', JSON.stringify(scene));
  const error = await figure(page);
  assertNear(error, await expectedError(scene, { kappa: 6 }));
  assert.ok(page.url().length < 100);
  await page.reload();
  assert.equal(await figure(page), error);

  await press(page, 'Share');
  const { name, bytes } = await downloaded(page, () => press(page, 'Save as a file'));
  const other = await open(t, '#kappa=4&v=1');
  await openFile(other, name, bytes);
  assert.equal(await figure(other), error);
});

test('a saved preset opens as that preset, though its description has been reworded', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const scene = { ...parseScene('chirp'), description: 'As it was once put.' };
  const session = { bornscopeSession: 1, settings: { kappa: 4 }, scene };
  await openFile(page, 'session.json', JSON.stringify(session));
  await page.waitForURL(/preset=chirp/);
  await page.getByText(parseScene('chirp').description).waitFor();
});

test('exports hold what the page shows', async (t) => {
  const page = await open(t, linkTo(SCENE, '&kappa=9&noise=0.1&view=profile'));
  const error = await figure(page);
  const curve = await downloaded(page, () =>
    page.locator('.view .panel').last().getByRole('button').click(),
  );
  assert.match(curve.bytes.toString(), /^<svg.*>reconstruction</s);

  await press(page, 'Export');
  const save = (label) => downloaded(page, () => press(page, label));
  const { width, height } = decode((await save('Figure as PNG')).bytes);
  assert.ok(width > 2 * height && height > 400);
  assert.deepEqual(await readScene((await save('Scene as JSON')).bytes), parseScene(SCENE));

  const { name, bytes } = await save('Data as MAT');
  const { contrast, summary } = await reconstruct(await readMeasurement(bytes, { name }), {
    truth: SCENE,
  });
  assertNear(summary.relativeError, error);
  await page.getByLabel('Quantity').selectOption('index');
  assert.match(String((await save('Figure as SVG')).bytes), /n\/n₀[^]*Method: triangular/);
  await page.getByLabel('No captions').check();
  assert.doesNotMatch(String((await save('Figure as SVG')).bytes), /Method/);
  await settled(page);
  assert.match(await page.locator('[data-panel="result"] .quantity').textContent(), /n\/n₀/);

  const result = await save('Reconstruction as NPZ');
  const { re, im } = await readContrast(result.bytes, { name: result.name });
  assertNear(await relativeError({ ...contrast, re, im }, SCENE), error);
});

test('the embedded page has just the chosen panels and controls', async (t) => {
  const page = await open(t, '#kappa=8&v=1');
  await press(page, 'Share');
  await page.getByText('Embed it').click();
  for (const name of ['Far field', 'Born or full', 'Noise', 'Profile'])
    await page.getByRole('checkbox', { name }).click();
  const frame = await page.getByRole('textbox', { name: 'Frame' }).inputValue();
  const embedded = await open(t, /src="(.*?)"/.exec(frame)[1].replaceAll('&amp;', '&'));
  const visible = (name) =>
    embedded
      .locator(`[data-${name}]:visible`)
      .evaluateAll((all, key) => all.map(({ dataset }) => dataset[key]), name);
  assert.deepEqual(await visible('panel'), ['object', 'result']);
  assert.deepEqual(await visible('control'), ['kappa']);
  assert.deepEqual(await embedded.locator('#tabs button').allTextContents(), [
    'Overview',
    'Profile',
  ]);
  assert.ok(await embedded.locator('.masthead').isHidden());
  assert.equal(await figure(embedded), await figure(page));
});
