import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTable, simulate, writeMeasurement } from 'bornscope';
import { workspace } from '../node/course/workspace.js';
import {
  assertAccessible,
  downloaded,
  openFile,
  press,
  settled,
  useBrowser,
} from '../browser/helpers.js';

const open = await useBrowser();
const { bornscope, read, write } = workspace();
const run = async (line) => assert.equal((await bornscope(...line.split(' '))).status, 0);

test('a mystery opens without its truth, and a submission holds the result that is shown', async (t) => {
  const spec = { title: '<b>Week 1</b>', kappa: [4, 8], contrast: 0.4, baseline: 'auto' };
  write('spec.json', JSON.stringify({ ...spec, noise: '5%' }));
  write('class.csv', 'name\nEmmy Noether');
  await run('assignment create spec.json --students class.csv --secret s -o week');
  const [{ stem }] = JSON.parse(read('week/private/key.json')).students;

  const page = await open(t, '#kappa=4&v=1');
  await openFile(page, `${stem}.bornscope`, read(`week/students/${stem}/${stem}.bornscope`));
  const title = page.getByRole('heading', { name: '<b>Week 1</b> for Emmy Noether' });
  await title.waitFor();
  await settled(page);
  await page.reload();
  await title.waitFor();
  await settled(page);
  assert.ok(await page.locator('[data-panel="object"]').isHidden());
  assert.ok(await page.locator('[data-figure="relative-error"]').isHidden());
  await assertAccessible(page);

  async function gradedRatio() {
    await settled(page);
    const { name, bytes } = await downloaded(page, () => press(page, 'Export submission'));
    assert.equal(name, `${stem}-submission.npz`);
    write('in/renamed.npz', bytes);
    await run('assignment grade week in -o grades.csv');
    const [headings, row] = readTable(read('grades.csv'));
    return Number(row[headings.indexOf('error_ratio')]);
  }
  assert.equal(await gradedRatio(), 1);
  const choose = (label) => page.getByLabel('Method', { exact: true }).selectOption({ label });
  await choose('Triangular');
  assert.ok((await gradedRatio()) > 1.2);
  await choose('Newton');
  await press(page, 'More settings');
  await page.getByLabel('Total variation').check();
  assert.ok((await gradedRatio()) < 0.9);
});

test('other data under that extension are refused', async (t) => {
  const page = await open(t, '#kappa=4&v=1');
  const data = await simulate('three-discs', { kappa: 3, directions: 16 });
  await openFile(page, 'data.bornscope', await writeMeasurement(data, 'npz'));
  assert.match(await page.getByRole('alert').textContent(), /data\.bornscope is not an assignment/);
});
