import path from 'node:path';
import { after, test } from 'node:test';
import { STORED, assertHolds, stored } from '../../node/release/helpers.js';
import { errorOn, openFile, startPage } from './page.js';

const { open, close } = await startPage();
after(close);

const { links, sessions } = JSON.parse(stored('page.json'));

async function openWith(t, name) {
  const page = await open('#kappa=2&v=1');
  t.after(() => page.close());
  await openFile(page, path.join(STORED, name));
  return page;
}

for (const [link, error] of Object.entries(links)) {
  test(`the released link ${link.slice(0, 40)}… shows the same error`, async (t) => {
    const page = await open(link);
    t.after(() => page.close());
    assertHolds(await errorOn(page), error);
  });
}

for (const [name, error] of Object.entries(sessions)) {
  test(`the released ${name} shows the same error`, async (t) => {
    assertHolds(await errorOn(await openWith(t, name)), error);
  });
}

for (const [name, heading] of [
  ['lesson.txt', 'Can we tell them apart?'],
  ['mystery.bornscope', 'Week 1 for Emmy Noether'],
]) {
  test(`the released ${name} opens`, async (t) => {
    await (await openWith(t, name)).getByRole('heading', { name: heading }).waitFor();
  });
}
