// The verdict under the result: what it says, where it stands, and when there is none.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simulate, writeMeasurement } from 'bornscope';
import { SET_UPS, fresnelLines } from '../../node/files/builders.js';
import {
  assertAccessible,
  assertInView,
  downloaded,
  linkTo,
  onScreen,
  openFile,
  press,
  settled,
  type,
  useBrowser,
} from '../helpers.js';
import { DESKTOP, PHONE } from './screen.js';

const open = await useBrowser();

const VERDICT = '#figure .verdict';

async function verdictOf(page, state) {
  await settled(page, state);
  return page.locator(VERDICT).getAttribute('data-verdict');
}

/** Checks the words, and that nothing hides them, wide and on a phone. */
async function assertVerdict(page, verdict, words) {
  assert.equal(await verdictOf(page), verdict);
  assert.match(await page.locator('#figure').getByRole('status').textContent(), words);
  for (const viewport of [DESKTOP, PHONE]) {
    await page.setViewportSize(viewport);
    await assertInView(page, `${VERDICT} strong`, `${VERDICT} .icon`);
    const isOnTop = await page.locator(`${VERDICT} strong`).evaluate((element) => {
      const { left, bottom } = element.getBoundingClientRect();
      return document.elementFromPoint(left + 2, bottom - 2) === element;
    });
    assert.ok(isOnTop, `The verdict is covered at ${viewport.width} pixels`);
  }
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await assertAccessible(page, VERDICT);
  }
  await page.setViewportSize(DESKTOP);
}

/** Opens data as they are first read, whatever the dialog asks. */
async function useFile(page, name, content, shownName = name) {
  await openFile(page, name, content);
  const shown = page.locator('option:checked', { hasText: shownName });
  await shown.or(page.getByRole('dialog')).first().waitFor({ state: 'attached' });
  await settled(page);
  if (await page.getByRole('dialog').isVisible()) await press(page, 'Use these data');
  await shown.waitFor({ state: 'attached' });
}

test('a good verdict claims no proof, and stays beside a view', async (t) => {
  const page = await open(t, '#kappa=8&v=1');
  await assertVerdict(page, 'good', /No sign of trouble.*no proof/);
  await press(page, 'Profile');
  await assertVerdict(page, 'good', /No sign of trouble/);
});

test("Born's picture of strong data is doubtful, and each step has its own verdict", async (t) => {
  const page = await open(t, '#kappa=8&model=full&v=1');
  await assertVerdict(page, 'doubtful', /May be wrong/);
  const steps = await open(t, '#kappa=8&model=full&view=refine&climb=false&v=1');
  const verdictIn = (plot) =>
    steps.locator(`[data-plot="${plot}"] .verdict`).getAttribute('data-verdict');
  assert.deepEqual([await verdictIn('born'), await verdictIn('newton')], ['doubtful', 'good']);
});

test('a fit that cannot explain the data has failed', async (t) => {
  const disc = { shapes: [{ type: 'disc', center: [0, 0], radius: 0.5, value: 0.5 }] };
  const page = await open(t, linkTo(disc, '&kappa=4&model=full&method=newton&bounds=-0.1,0'));
  await assertVerdict(page, 'failed', /Do not trust it/);
  assert.equal(await page.locator('[data-warning="fit-failed"]').count(), 1);
});

test('a picture that is unfinished or out of date has no verdict, nor has a blank page', async (t) => {
  const page = await open(t, '#kappa=8&directions=40&v=1');
  await page.mouse.move(...(await onScreen(page, [0.45, 0.1])));
  await page.mouse.down();
  await page.mouse.move(...(await onScreen(page, [0.45, -0.1])));
  assert.equal(await verdictOf(page), null);
  await page.mouse.up();
  assert.equal(await verdictOf(page), 'good');

  await type(page, 'Wave number κ, exact value', 30);
  assert.equal(await verdictOf(page, 'error'), null);
  await type(page, 'Wave number κ, exact value', 8);
  assert.equal(await verdictOf(page), 'good');

  await page.evaluate((selector) => {
    const [bar, verdict] = ['#progress', selector].map((each) => document.querySelector(each));
    globalThis.seen = [];
    new MutationObserver(() => bar.hidden || globalThis.seen.push(verdict.textContent)).observe(
      document.querySelector('#figure'),
      { attributes: true, subtree: true },
    );
  }, VERDICT);
  await page.getByLabel('Method', { exact: true }).selectOption('auto');
  assert.equal(await verdictOf(page), 'good');
  assert.deepEqual([...new Set(await page.evaluate(() => globalThis.seen))], ['']);

  assert.equal(await verdictOf(await open(t, linkTo({ shapes: [] }, '&kappa=4'))), null);
});

test("a reader's warning counts and shows once, also after a reload and in a session", async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const lines = ['# A metal rod', ...fresnelLines(SET_UPS[2001], [2])];
  await useFile(page, 'rod.exp', lines.join('\n'));
  async function assertDoubted(shown) {
    assert.equal(await verdictOf(shown), 'doubtful');
    assert.equal(await shown.locator('#notes [data-warning="metal"]').count(), 1);
  }
  await assertDoubted(page);
  await page.reload();
  await assertDoubted(page);

  await press(page, 'Export');
  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: /session/i }).click(),
  );
  const other = await open(t, '#kappa=4&v=1');
  await useFile(other, 'session.json', bytes, 'rod.exp');
  await assertDoubted(other);
});

test('a session that holds no findings opens, and is judged', async (t) => {
  const page = await open(t, '#kappa=4&model=full&v=1');
  const npz = await writeMeasurement(await simulate('three-discs', { kappa: 8 }), 'npz');
  const session = {
    bornscopeSession: 1,
    settings: { kappa: 8 },
    scene: 'three-discs',
    file: { name: 'old.npz', npz: Buffer.from(npz).toString('base64url') },
  };
  await useFile(page, 'session.json', JSON.stringify(session), 'old.npz');
  assert.equal(await verdictOf(page), 'good');
});
