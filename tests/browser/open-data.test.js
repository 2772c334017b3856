// Opening other people's data: questions, hints and their remedies, and the inspection.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { optionTable, readContrast, readMeasurement, simulate, writeMeasurement } from 'bornscope';
import { root } from '../../scripts/shell.js';
import { writeNpz } from '../../wasm/files/formats/npz.js';
import { SET_UPS, fresnelLines } from '../node/files/builders.js';
import { fixture, vector } from '../node/files/helpers.js';
import {
  assertAccessible,
  downloaded,
  openFile,
  press,
  settled,
  type,
  useBrowser,
} from './helpers.js';

const open = await useBrowser();

async function give(page, name, content) {
  await openFile(page, name, content);
  await settled(page);
}

/** The text of the dialog once its work is done. */
async function dialogText(page) {
  await page.getByRole('dialog').waitFor();
  await settled(page);
  return page.getByRole('dialog').innerText();
}

async function assertShown(page, name) {
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.locator('option:checked', { hasText: name }).waitFor({ state: 'attached' });
  await settled(page);
}

const answer = (page, label, text) =>
  page.getByRole('dialog').getByLabel(label, { exact: true }).fill(String(text));

/** The questions that stand in front. */
const asked = (page) => page.locator('.raised-questions summary').allInnerTexts();

const discAt = (center, radius) => ({ shapes: [{ type: 'disc', center, radius, value: 0.1 }] });

async function weakDisc(options = { directions: 24 }) {
  const data = await simulate(discAt([0.3, 0.1], 0.4), { kappa: 4, model: 'full', ...options });
  const [{ rows, columns, re, im }] = data.fields;
  return { data, matrix: { shape: [rows, columns], re, im } };
}

const asText = (values, columns) =>
  Array.from(values, (value, k) => `${value}${(k + 1) % columns ? ' ' : '\n'}`).join('');

test('only what a file leaves open is asked', async (t) => {
  const page = await open(t, '#kappa=4&v=1');

  const { matrix } = await weakDisc();
  await give(page, 'whole.npz', writeNpz({ U: matrix, k: vector(4) }));
  await assertShown(page, 'whole.npz');

  await give(page, 'plain.npz', writeNpz({ U: matrix }));
  assert.match(await dialogText(page), /does not state its wave number/);
  assert.deepEqual(await asked(page), ['How long are the waves?']);
  await answer(page, 'Wave number κ', -1);
  assert.match(await dialogText(page), /κ must be a positive number/);
  await type(page.getByRole('dialog'), 'Wave number κ', 4);
  await assertShown(page, 'plain.npz');

  await give(page, 'several.mat', fixture('scipy/several.mat'));
  assert.match(await dialogText(page), /several matrices/);
  await page.getByRole('button', { name: /^F_noisy/ }).click();
  assert.match(await dialogText(page), /variable\s+F_noisy/);
  await assertAccessible(page);
  await press(page, 'Cancel');

  await openFile(page, 'cut.mat', fixture('scipy/v5.mat').subarray(0, 900));
  assert.match(await page.getByRole('alert').innerText(), /cut\.mat: .*truncated.*"F"/);
});

test('a hole and a wrong convention are each mended by a click, and the preview follows', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const [{ re, im }] = (await simulate('three-discs', { kappa: 9, directions: 48, model: 'full' }))
    .fields;
  const conjugated = { shape: [48, 48], re, im: im.map((value) => -value) };
  await give(page, 'other.npz', writeNpz({ U: conjugated, k: vector(9) }));
  assert.match(await dialogText(page), /other time factor/);
  const preview = () =>
    page
      .locator('dialog canvas')
      .last()
      .evaluate((canvas) => canvas.toDataURL());
  const before = await preview();
  await press(page, 'Switch the time factor');
  assert.doesNotMatch(await dialogText(page), /other time factor/);
  assert.notEqual(await preview(), before);
  await press(page, 'Use these data');
  await assertShown(page, 'other.npz');

  await press(page, 'Inspect');
  assert.match(await dialogText(page), /full data without absorption/);
  assert.equal(await page.getByLabel('Time factor').inputValue(), 'plus');
  await press(page, 'Cancel');

  await give(
    page,
    'hole.npz',
    writeNpz({ U: { shape: [48, 48], re: re.with(50, NaN), im }, k: vector(9) }),
  );
  assert.match(await dialogText(page), /row 2, column 3/);
  await press(page, 'Use the entries that exist');
  assert.match(await dialogText(page), /2303 of 2304 entries/);
});

test("simulated data are inspected, and a laboratory file's frequencies picked", async (t) => {
  const page = await open(t, '#noise=0.2&v=1');
  await press(page, 'Inspect');
  assert.match(await dialogText(page), /noise\s+(19|20)(\.\d)?%/);
  await press(page, 'Close');

  await give(page, 'rod.exp', fresnelLines(SET_UPS[2001], [2, 3, 4]).join('\n'));
  await assertShown(page, 'rod.exp');
  await press(page, 'Inspect');
  await page.getByRole('checkbox', { name: '4 GHz' }).uncheck();
  assert.match(await dialogText(page), /frequency\s+2, 3 GHz/);
});

test('the dialog offers every option, and a remedy carries its number', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const [field] = (await simulate('three-discs', { kappa: 9, directions: 48 })).fields;
  // The first incidence is four steps of 7.5° along.
  const [re, im] = [field.re, field.im].map((all) =>
    all.map((_, k) => all[k - (k % 48) + ((k + 4) % 48)]),
  );
  await give(page, 'turned.npz', writeNpz({ U: { shape: [48, 48], re, im }, k: vector(9) }));
  await dialogText(page);
  assert.doesNotMatch(await page.locator('dialog .notes').innerText(), /--|firstAngle/);
  const controls = page.locator('dialog .question :is(input, select)');
  const ofInversion = ['roi', 'real', 'bounds'];
  assert.equal(
    await controls.count(),
    Object.keys(optionTable.reading).length + ofInversion.length,
  );

  await press(page, 'Turn the incidence by 30°');
  await settled(page);
  assert.equal(await page.getByLabel('First angle (°)').inputValue(), '0, 30');
  assert.equal(await page.locator('dialog .note').count(), 0);
});

test('a stack of samples asks which one to read', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const [field] = (await simulate('three-discs', { kappa: 9, directions: 48 })).fields;
  const [re, im] = [field.re, field.im].map((all) => Float64Array.from([...all, ...all, ...all]));
  await give(page, 'stack.npz', writeNpz({ U: { shape: [3, 48, 48], re, im }, k: vector(9) }));
  assert.match(await dialogText(page), /Choose one from 1 to 3/);
  assert.doesNotMatch(await dialogText(page), /stack\.npz: /);
  await type(page.getByRole('dialog'), 'Sample', 2);
  await assertShown(page, 'stack.npz');
});

test('raw fields in several files are drawn, and the command gives the same picture', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const receiverPositions = Array.from({ length: 20 }, (_, k) =>
    [Math.cos, Math.sin].map((part, axis) => (0.3 + 0.1 * axis) * part((Math.PI * k) / 10)),
  );
  const scene = discAt([0.02, 0.01], 0.03);
  const data = await simulate(scene, {
    kappa: 50,
    model: 'full',
    directions: 16,
    receiverPositions,
  });
  const [{ re, im }] = data.fields;
  const files = {
    "bob's_real.txt": asText(re, 16),
    "bob's_imag.txt": asText(im, 16),
    'where they are.txt': asText(receiverPositions.flat(), 2),
  };
  const uploads = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
  await page.locator('#menu input[type="file"]').setInputFiles(uploads.slice(0, 2));
  await dialogText(page);
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const transfer = new globalThis.DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files)[2]);
  await page.getByRole('dialog').dispatchEvent('drop', { dataTransfer });
  await dialogText(page);
  await page.getByText('Where do the antennas stand?').click();
  await page.getByRole('button', { name: 'where they are.txt', exact: true }).last().click();
  await dialogText(page);
  await answer(page, 'Wavelength', `${4 * Math.PI}cm`);
  await dialogText(page);
  await press(page, 'The scattered field');
  assert.match(await dialogText(page), /16 plane waves\s+20 receivers at 0.3\sm to 0.4\sm/);
  assert.ok((await asked(page)).includes('Where is the object?'));
  await answer(page, 'Region: x, y, radius', '1cm, 0, 6cm');
  await dialogText(page);
  assert.equal(await page.locator('dialog .note').count(), 0);
  await assertAccessible(page, 'dialog');
  // The farthest antenna, 0.4 m up, sets the scale.
  const ring = await page
    .locator('.set-up path.receivers')
    .evaluate((path) => path.getBBox().height);
  const radius = Number(await page.locator('.set-up circle.region').getAttribute('r'));
  assert.ok(Math.abs(ring / radius / (0.8 / 0.06) - 1) < 0.05);

  const command = await page.getByLabel('The same as a command').inputValue();
  await press(page, 'Use these data');
  await settled(page);
  await press(page, 'Export');
  const row = page.locator('.export-row', { hasText: /reconstruction/i }).first();
  const exported = await downloaded(page, () => row.getByRole('button', { name: /npz/i }).click());

  const cwd = mkdtempSync(path.join(tmpdir(), 'bornscope-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  const env = { NODE: process.execPath, MAIN: path.join(root, 'wasm/cli/bornscope.js') };
  const script = `bornscope() { "$NODE" "$MAIN" "$@"; }; ${command} -o q.npz`;
  execFileSync('/bin/sh', ['-c', script], { cwd, env, stdio: 'pipe' });
  const [ofPage, ofCommand] = await Promise.all(
    [exported.bytes, readFileSync(path.join(cwd, 'q.npz'))].map((bytes) => readContrast(bytes)),
  );
  assert.deepEqual(ofPage, ofCommand);
});

test('every geometry survives a reload and a session file', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const square = [-2, -1, 0, 1].flatMap((x) => [
    [x, -2],
    [2, x],
    [-x, 2],
    [-2, -x],
  ]);
  const geometries = {
    'square.npz': [
      { sourcePositions: square, receiverPositions: square, selfPairs: false },
      { scaleIsUnknown: true },
    ],
    'line.npz': [
      { directions: 16, receivers: 48, pixelSize: 0.2, detectorDistance: 1.5 },
      { background: { speed: 1480, index: 1.33 } },
    ],
  };
  for (const [name, [options, rest]] of Object.entries(geometries)) {
    const bytes = await writeMeasurement({ ...(await weakDisc(options)).data, ...rest }, 'npz');
    await give(page, name, bytes);
    await assertShown(page, name);
    await page.waitForURL(/local=/);
    await page.reload();
    await assertShown(page, name);
    await press(page, 'Inspect');
    assert.match(await dialogText(page), /16 sources at 2 to 2.83|First of 48 pixels/);
    await press(page, 'Close');

    await press(page, 'Share');
    const session = await downloaded(page, () => press(page, 'Save as a file'));
    await press(page, 'Close');
    const stored = Buffer.from(JSON.parse(session.bytes).file.npz, 'base64url');
    const [before, after] = await Promise.all([bytes, stored].map((each) => readMeasurement(each)));
    assert.deepEqual({ ...after, summary: 0 }, { ...before, ...rest, summary: 0 });
  }
});
