import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encode } from 'fast-png';
import {
  assertInView,
  assertNear,
  drag,
  expectedError,
  figure,
  linkTo,
  onScreen,
  openFile,
  press,
  sceneOf,
  settled,
  type,
  useBrowser,
} from '../helpers.js';

const open = await useBrowser();

/** A pixel is about 0.006 wide. */
const PIXEL = 0.012;

const ELLIPSE = { type: 'ellipse', center: [0, 0], radii: [0.4, 0.2], rotation: 0, value: 0.5 };
const start = (...shapes) => linkTo({ shapes }, '&kappa=8');
const firstShape = async (page) => (await sceneOf(page)).shapes[0];

test('the mouse moves, resizes and turns a shape, and each drag is one step to undo', async (t) => {
  const page = await open(t, start(ELLIPSE));
  await drag(page, [0.1, 0], [0.3, 0.1]);
  const moved = await firstShape(page);
  assertNear(moved.center[0], 0.2, PIXEL);
  assertNear(moved.center[1], 0.1, PIXEL);
  await drag(page, [0.6, 0.1], [0.7, 0.1]);
  assertNear((await firstShape(page)).radii[0], 0.5, PIXEL);
  await page.locator('[data-panel="object"] .handle.turn').hover({ force: true });
  await page.mouse.down();
  await page.mouse.move(...(await onScreen(page, [-0.3, 0.6])), { steps: 2 });
  await page.mouse.up();
  const turned = await sceneOf(page);
  assertNear(turned.shapes[0].rotation, 45, 2);
  assertNear(await figure(page), await expectedError(turned, { kappa: 8 }));

  await press(page, 'Undo');
  await page.keyboard.press('Control+z');
  assert.deepEqual(await firstShape(page), moved);
  await press(page, 'Redo');
  await page.keyboard.press('Control+Shift+z');
  assert.deepEqual(await sceneOf(page), turned);

  await drag(page, [0, 1], [0.05, 1], 'result');
  await drag(page, [0.05 + Math.SQRT1_2, -Math.SQRT1_2], [0.85, 0], 'result');
  await settled(page);
  const roi = new URLSearchParams(page.url().split('#')[1]).get('roi').split(',').map(Number);
  assertNear(roi[0], 0.05, PIXEL);
  assertNear(roi[2], 0.8, PIXEL);
});

test('the keyboard edits a shape, and exact values can be typed', async (t) => {
  const page = await open(t, start(ELLIPSE));
  await page.getByRole('button', { name: /^Ellipse 1/ }).focus();
  for (const key of ['ArrowRight', 'Shift+ArrowUp', '+', '[', 'Enter'])
    await page.keyboard.press(key);
  assert.deepEqual(await firstShape(page), {
    ...ELLIPSE,
    center: [0.02, 0.1],
    radii: [0.42, 0.21],
    rotation: 5,
  });

  await type(page, 'Centre x', -0.12345);
  await type(page, 'Im q', 0.25);
  const { center, value } = await firstShape(page);
  assert.deepEqual(
    [center, value],
    [
      [-0.12345, 0.1],
      [0.5, 0.25],
    ],
  );

  await type(page, 'Re q, exact value', -2);
  await settled(page, 'error');
  assert.match(await page.getByRole('alert').textContent(), /Re q/);

  await page.getByRole('button', { name: /^Ellipse 1/ }).press('Delete');
  assert.deepEqual((await sceneOf(page)).shapes, []);
  for (const name of ['Disc', 'Bump', 'Polygon']) await press(page, name);
  await type(page, 'Corners', '0, 0; 0.3, 0; 0.3 0.2; 0, 0.2');
  const { shapes } = await sceneOf(page);
  assert.deepEqual(
    shapes.map((shape) => shape.type),
    ['disc', 'bump', 'polygon'],
  );
  assert.deepEqual(shapes[2].points[2], [0.3, 0.2]);
});

test('a finger drags a shape, and elsewhere scrolls the page', async (t) => {
  const page = await open(t, start(ELLIPSE), {
    hasTouch: true,
    isMobile: true,
    viewport: { width: 390, height: 600 },
  });
  const session = await page.context().newCDPSession(page);
  async function swipe(x, ys) {
    const points = [];
    for (const y of ys) points.push(await onScreen(page, [x, y]));
    for (const [k, [x, y]] of points.entries()) {
      await session.send('Input.dispatchTouchEvent', {
        type: k ? 'touchMove' : 'touchStart',
        touchPoints: [{ x, y }],
      });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await swipe(0, [0, 0.3, 0.5]);
  assertNear((await firstShape(page)).center[1], 0.5, 0.03);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await swipe(0, [-0.5, 0, 0.5, 1]);
  await page.waitForFunction(() => scrollY > 0);
});

test('the brush paints and erases', async (t) => {
  const page = await open(t, start());
  await press(page, 'Draw');
  await drag(page, [-0.5, 0.5], [0.5, 0.5]);
  await page.getByRole('radio', { name: 'Eraser' }).check();
  await drag(page, [0, 0.7], [0, 0.3]);
  const { pixels } = await firstShape(page);
  const at = (x, y) => pixels[Math.floor(48 * (1 - y))][Math.floor(48 * (1 + x))];
  assert.deepEqual([at(-0.3, 0.5), at(0, 0.5), at(0.3, 0.5), at(0.3, -0.5)], [0.2, 0, 0.2, 0]);
});

test('a fault in a formula is marked in place, and markup stays text', async (t) => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await open(t, linkTo({ name: markup, description: markup, shapes: [] }, '&kappa=8'));
  await press(page, 'Edit');
  await press(page, 'Formula');
  const box = page.getByRole('textbox', { name: 'Formula' });
  await box.fill('0.5 - x^2 / 4');
  assert.equal((await firstShape(page)).expression, '0.5 - x^2 / 4');
  await box.fill('1 + sine(x)');
  await settled(page);
  assert.equal(await page.locator('.formula-box mark').textContent(), 'sine');
  await assertInView(page, '.formula-note.fault', '[data-panel="result"] .area');
  await box.fill(markup);
  await type(page, 'Name', markup);
  assert.equal((await firstShape(page)).expression, '0.5 - x^2 / 4');
  await press(page, 'Share');
  await settled(page);
  assert.ok((await page.locator('[data-panel="object"] .caption').textContent()).includes(markup));
  assert.equal(await page.locator('img').count(), 0);
});

test('a PNG or a JPEG becomes a contrast, the right way up', async (t) => {
  const page = await open(t, start());
  // Black in the top left quarter, and white elsewhere.
  const data = new Uint8Array(400 * 200).map((_, k) => (k % 400 < 200 && k < 400 * 100 ? 0 : 255));
  const png = encode({ width: 400, height: 200, channels: 1, data });
  const jpeg = await page.evaluate(
    async (bytes) => {
      const canvas = new OffscreenCanvas(400, 200);
      canvas
        .getContext('2d')
        .drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return [
        ...new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer()),
      ];
    },
    [...png],
  );

  for (const [name, bytes] of [
    ['corner.png', png],
    ['corner.JPG', jpeg],
  ]) {
    await openFile(page, name, bytes);
    const { pixels, size } = (await sceneOf(page)).shapes.at(-1);
    assertNear(size[0] / size[1], 2, 0.01);
    assert.ok(Math.hypot(...size) < 2, 'It fits into the unit disc');
    assertNear(Math.abs(pixels[5][5] - pixels.at(-5)[5]), 1, 0.05);
    assertNear(pixels[5].at(-5), pixels.at(-5)[5], 0.05);
  }
  await openFile(page, 'broken.png', 'not a picture');
  assert.match(await page.getByRole('alert').textContent(), /broken\.png cannot be read/);
});
