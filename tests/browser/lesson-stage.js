// Looks at a lesson's step on every kind of screen, before and after its try.
import assert from 'node:assert/strict';
import { press, settled } from './helpers.js';

export const heading = (page, name) =>
  page.locator('#lesson').getByRole('heading', { name, exact: true }).waitFor();

const PHONE = { width: 390, height: 844 };
const SCREENS = [{ width: 1440, height: 900 }, PHONE].flatMap((viewport) =>
  ['light', 'dark'].map((colorScheme) => ({ viewport, colorScheme })),
);

/** Runs in the page: the panels that can be seen whole while the question can, with their pictures. */
async function lookAtStage() {
  for (let k = 0; k < 3; k++) await new Promise(requestAnimationFrame);
  const isInView = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const x = (left + right) / 2;
    const isOnTop = (y) => element.contains(document.elementFromPoint(x, y));
    return left >= 0 && right <= innerWidth && isOnTop(top + 2) && isOnTop(bottom - 2);
  };
  const question = document.querySelector('#lesson .question');
  question.scrollIntoView({ block: 'nearest' });
  const areas = [...document.querySelectorAll('.panel .area')].filter(
    (area) => area.offsetWidth && area.getBoundingClientRect().right <= innerWidth,
  );
  const checksum = (canvas) =>
    new Int32Array(
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    ).reduce((sum, pixel) => (Math.imul(31, sum) + pixel) | 0, 0);
  const drawingOf = (part) => part.getAttribute('d') ?? (part.width && checksum(part));
  const hints = document.querySelectorAll(
    '[data-warning], .verdict, .caption, .explanation, .steps',
  );
  return {
    isAllInView: [question, ...areas.map((area) => area.closest('.panel'))].every(isInView),
    widths: areas.map((area) => area.offsetWidth),
    pictures: areas.map((area) => [...area.querySelectorAll('canvas, path')].map(drawingOf).join()),
    hints: [...hints].filter((hint) => hint.offsetWidth).map((hint) => hint.textContent),
  };
}

async function onEveryScreen(page) {
  await settled(page);
  const looks = [];
  for (const { viewport, colorScheme } of SCREENS) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    looks.push(await page.evaluate(lookAtStage));
  }
  return looks;
}

/** Tries the open step. @param {number} count How many panels its stage has room for. */
export async function assertTryIsSeen(page, title, count) {
  await heading(page, title);
  const before = await onEveryScreen(page);
  await press(page, 'Just show me');
  for (const [k, after] of (await onEveryScreen(page)).entries()) {
    const isPhone = SCREENS[k].viewport === PHONE;
    const where = `${title}, ${JSON.stringify(SCREENS[k])}`;
    assert.deepEqual(before[k].hints, [], where);
    assert.ok(before[k].isAllInView && after.isAllInView, where);
    assert.equal(after.widths.length, isPhone ? Math.min(2, count) : count, where);
    assert.ok(Math.min(...after.widths) >= (isPhone ? 120 : 220), `${where}: ${after.widths}`);
    assert.ok(
      after.pictures.some((picture) => !before[k].pictures.includes(picture)),
      where,
    );
  }
}
