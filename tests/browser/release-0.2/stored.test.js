import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { STORED, assertHolds, assertNoWorse, stored } from '../../node/release-0.2/helpers.js';
import { errorOn, openFile, settle, startPage } from '../release/page.js';

const { open: openPage, close } = await startPage();
after(close);

const { links, sessions, games } = JSON.parse(stored('page.json'));

async function open(t, link) {
  const page = await openPage(link);
  t.after(() => page.close());
  return page;
}

async function openWith(t, name) {
  const page = await open(t, '#kappa=2&v=1');
  await openFile(page, path.join(STORED, name));
  return page;
}

const settingsOf = (link) => Object.fromEntries(new URLSearchParams(link.split('#')[1]));

for (const [kind, verdict, assertError] of [
  ['exact', 'the same error', assertHolds],
  ['fitted', 'no greater error', assertNoWorse],
]) {
  for (const [link, error] of Object.entries(links[kind])) {
    test(`the link …${link.slice(-40)} of 0.2.0 keeps its settings, with ${verdict}`, async (t) => {
      const page = await open(t, link);
      assertError(await errorOn(page), error);
      assertHolds(settingsOf(page.url()), settingsOf(link.replace('&v=1', '')));
    });
  }
  for (const [name, error] of Object.entries(sessions[kind])) {
    test(`the ${name} of 0.2.0 shows ${verdict}`, async (t) => {
      assertError(await errorOn(await openWith(t, name)), error);
    });
  }
}

for (const [name, heading] of [
  ['lesson.txt', 'Can the phase be undone?'],
  ['mystery.bornscope', 'Week 2 for Emmy Noether'],
]) {
  test(`the ${name} of 0.2.0 opens`, async (t) => {
    await (await openWith(t, name)).getByRole('heading', { name: heading }).waitFor();
  });
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function assertWon(page, answer) {
  await page.getByRole('status').filter({ hasText: answer }).waitFor();
  await settle(page);
  assert.equal(await page.locator('[data-figure="points"]').textContent(), '100');
}

test('a game of 0.2.0 is won by picking its name', async (t) => {
  const packed = Buffer.from(settingsOf(games.picked).game, 'base64url');
  const { answer, choices } = JSON.parse(inflateSync(packed));
  const page = await open(t, games.picked);
  for (const name of choices) await button(page, name).waitFor();
  await button(page, answer).click();
  await assertWon(page, answer);
});

test('a game of 0.2.0 is won by typing its word', async (t) => {
  const page = await open(t, games.typed);
  await page.getByRole('textbox').fill('creme brulee');
  await page.keyboard.press('Enter');
  await assertWon(page, 'Crème brûlée');
});

test('a game of 0.2.0 with no word asks for a drawing', async (t) => {
  const page = await open(t, games.drawn);
  assert.ok(await button(page, 'That is my guess').isDisabled());
  assert.equal(await page.getByRole('textbox').count(), 0);
});
