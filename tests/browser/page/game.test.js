// A hidden object, a link to send, a guess and the reveal.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import {
  assertAccessible,
  assertInView,
  figure,
  linkTo,
  press,
  settled,
  type,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

const PHONE = { width: 390, height: 844 };
const PICTURES = ['object', 'data', 'result'].map((name) => `[data-picture="${name}"] .area`);

/** A bar as wide as the game's brush, from (-0.5, 0.3) to (0.5, 0.3). */
const BAR = {
  version: 1,
  name: 'Telltale',
  shapes: [
    {
      type: 'polygon',
      points: [
        [-0.56, 0.22],
        [0.56, 0.22],
        [0.56, 0.38],
        [-0.56, 0.38],
      ],
      value: 0.1,
    },
  ],
};

async function points(page) {
  await page.locator('[data-figure="points"]').waitFor();
  await settled(page);
  return Number(await page.locator('[data-figure="points"]').textContent());
}

/** How many colours the canvases of a picture have in its middle half. */
const coloursInside = (page, selector) =>
  page.locator(`${selector} canvas`).evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const [start, side] = [0.32, 0.36].map((share) => Math.ceil(share * canvas.width));
      const { data } = canvas.getContext('2d').getImageData(start, start, side, side);
      return new Set(new Uint32Array(data.buffer)).size;
    }),
  );

test('"Play" hides an object, and each hint or wrong name costs points', async (t) => {
  const page = await open(t, '#kappa=4&v=1', { viewport: PHONE, colorScheme: 'dark' });
  const error = await figure(page);
  await press(page, 'Play');
  assert.equal(await points(page), 100);
  await assertInView(page, ...PICTURES, '#game .moves');
  await assertAccessible(page);

  const packed = new URLSearchParams(new URL(page.url()).hash.slice(1)).get('game');
  const { answer, choices } = JSON.parse(inflateSync(Buffer.from(packed, 'base64url')));
  await press(page, 'Shorter waves');
  await press(
    page,
    choices.find((name) => name !== answer),
  );
  assert.equal(await points(page), 60);
  assert.deepEqual(await coloursInside(page, PICTURES[0]), [1, 1]);
  await press(page, answer);
  assert.equal(await points(page), 60);
  assert.ok((await coloursInside(page, PICTURES[0])).every((count) => count > 1));
  await assertInView(page, ...PICTURES, '#game .moves');

  await page.goBack();
  await page.locator('#game').waitFor({ state: 'hidden' });
  assert.equal(await figure(page), error);
});

test("a friend's link gives nothing away, and is solved by typing or by drawing", async (t) => {
  const page = await open(t, linkTo(BAR, '&kappa=4'));
  const word = '<b>Crème</b> bar';
  async function link() {
    await settled(page);
    return page.getByLabel('Link to send').inputValue();
  }
  await press(page, 'Edit');
  await press(page, 'Hide it for a friend');
  const drawn = await link();
  await page.getByLabel('The word to guess').fill(word);
  const typed = await link();
  assert.match(typed, /\/#game=[\w-]+&v=1$/);
  await press(page, 'Close');

  await page.goto(typed);
  assert.equal(await points(page), 100);
  assert.doesNotMatch(await page.content(), /Crème|Telltale/);
  for (const name of ['Export', 'Share', 'Profile'])
    assert.equal(await page.getByRole('button', { name }).count(), 0);
  await assertAccessible(page);
  await type(page, 'Your guess', 'rod');
  await type(page, 'Your guess', '<B>creme</B>-bar');
  assert.equal(await points(page), 80);
  assert.equal(await page.locator('#game [role="status"]').textContent(), `Yes! It is “${word}”.`);

  for (const [y, least, most] of [
    [0.3, 85, 100],
    [-0.3, 0, 0],
  ]) {
    await press(page, 'Leave the game');
    await settled(page);
    await page.goto(drawn);
    await points(page);
    const box = await page.locator(PICTURES[2]).boundingBox();
    const at = (x) => [box.x + (box.width * (1 + x)) / 2, box.y + (box.height * (1 - y)) / 2];
    await page.mouse.move(...at(-0.5));
    await page.mouse.down();
    await page.mouse.move(...at(0.5));
    await page.mouse.up();
    await press(page, 'That is my guess');
    const won = await points(page);
    assert.ok(least <= won && won <= most, `${won} points`);
  }

  for (const [bad, message] of [
    [typed.slice(0, -20), /Its end is missing/],
    [`${typed.slice(0, -20)}&v=1`, /This game's link is damaged/],
  ]) {
    await page.goto(bad);
    await page.getByRole('alert').filter({ hasText: message }).waitFor();
  }
});
